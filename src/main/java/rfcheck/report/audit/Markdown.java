package rfcheck.report.audit;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.report.Ink;

/** Escapes users' text so that Markdown does not read it as markup. */
final class Markdown {
    /** Whatever could start emphasis, code, HTML, an entity, a table, mathematics or a link, bare addresses included. */
    private static final Pattern MARKUP =
            Pattern.compile("[\\\\`*_\\[\\]<>&|~#$@]|:(?=\\S)|(?i:(?<=www)\\.)|^[-+]|(?<=^\\d{1,9})[.)](?!\\d)");

    private Markdown() {}

    static String escaped(String text) {
        return MARKUP.matcher(Ink.inert(text)).replaceAll("\\\\$0");
    }

    static String paragraph(String text) {
        return "\n" + escaped(text) + "\n";
    }

    static String item(String text) {
        return "- " + escaped(text) + "\n";
    }

    static String row(Stream<String> cells) {
        return cells.collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    /** Returns lines as a block of code inside a list's item; nothing if there are none. */
    static String fenced(String language, List<String> lines) {
        if (lines.isEmpty()) {
            return "";
        }
        String code = lines.stream().map(line -> "  " + line + "\n").collect(Collectors.joining());
        int longest = Pattern.compile("`+")
                .matcher(code)
                .results()
                .mapToInt(run -> run.group().length())
                .max()
                .orElse(0);
        String fence = "  " + "`".repeat(Math.max(3, longest + 1));
        return fence + language + "\n" + code + fence + "\n";
    }
}
