package rfcheck.device.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rounds a workbook's number to the digits that its format displays. */
final class NumberFormats {
    /** The number formats that ECMA-376 builds in, which a workbook names only by these ids. */
    private static final Map<Integer, String> BUILT_IN =
            Map.of(1, "0", 2, "0.00", 3, "0", 4, "0.00", 9, "0", 10, "0.00", 37, "0", 38, "0", 39, "0.00", 40, "0.00");

    private static final int BUILT_IN_SCIENTIFIC = 11;
    private static final Pattern DIGITS =
            Pattern.compile("[^#0?.]*+[#0?,]*+(?<!,)(?:\\.(0{0,30})([#?]{0,30}))?([Ee][+-]0+)?[^#0?,/]*+");

    private NumberFormats() {}

    /** Returns nothing if the format, given without its literal text, fixes no digits. */
    static Optional<String> shown(BigDecimal number, int formatId, String codes) {
        String builtIn = formatId == BUILT_IN_SCIENTIFIC ? "0.00E+00" : BUILT_IN.getOrDefault(formatId, "");
        if (codes.isBlank() && builtIn.isEmpty()) {
            return Optional.empty();
        }
        String[] sections = (codes.isBlank() ? builtIn : codes).split(";", -1);
        String section = sections[number.signum() < 0 && sections.length > 1 ? 1 : 0];
        Matcher digits = DIGITS.matcher(section);
        if (!digits.matches() || !(section.contains("0") || section.contains("#"))) {
            return Optional.empty();
        }
        int exponent = digits.group(3) == null ? 0 : number.precision() - number.scale() - 1;
        int fewest = Objects.toString(digits.group(1), "").length() - exponent;
        int most = fewest + Objects.toString(digits.group(2), "").length();
        BigDecimal rounded = number.setScale(most, RoundingMode.HALF_UP).stripTrailingZeros();
        BigDecimal padded = rounded.setScale(Math.max(fewest, rounded.scale()), RoundingMode.HALF_UP);
        return Optional.of(padded.scale() < 0 ? padded.toString() : padded.toPlainString());
    }
}
