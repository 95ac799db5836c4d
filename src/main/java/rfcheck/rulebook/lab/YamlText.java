package rfcheck.rulebook.lab;

import java.util.Locale;
import java.util.regex.Pattern;

/** Writes a user's text into YAML so that it is read back as it was. */
public final class YamlText {
    private static final Pattern PLAIN =
            Pattern.compile("(?!(?i:null)$)[A-Za-z0-9]([A-Za-z0-9 ._/()-]*[A-Za-z0-9.)])?");

    private YamlText() {}

    public static String scalar(String text) {
        if (PLAIN.matcher(text).matches()) {
            return text;
        }
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            if (c == '"' || c == '\\') {
                quoted.append('\\').appendCodePoint(c);
            } else if (Character.isISOControl(c)
                    || c == 0x2028
                    || c == 0x2029
                    || c == 0xFEFF
                    || (c >= 0xD800 && c <= 0xDFFF)
                    || c == 0xFFFE
                    || c == 0xFFFF) {
                quoted.append(String.format(Locale.ROOT, "\\u%04x", c));
            } else {
                quoted.appendCodePoint(c);
            }
        });
        return quoted.append('"').toString();
    }
}
