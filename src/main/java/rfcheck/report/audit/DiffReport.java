package rfcheck.report.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.audit.diff.Change;
import rfcheck.audit.diff.EditionDiff;
import rfcheck.report.Ink;

/** The differences between two editions, for a terminal or as Markdown. */
public final class DiffReport {
    /** Whatever could start emphasis, code, HTML, an entity, a table, mathematics or a link, bare addresses included. */
    private static final Pattern MARKUP =
            Pattern.compile("[\\\\`*_\\[\\]<>&|~#$@]|:(?=\\S)|(?i:(?<=www)\\.)|^[-+]|(?<=^\\d{1,9})[.)]");

    private DiffReport() {}

    public static String text(EditionDiff diff, Ink ink) {
        StringBuilder out = new StringBuilder(Sides.header(diff.before(), diff.after()));
        diff.byKind().forEach((kind, changes) -> {
            out.append('\n').append(ink.bold(kind.heading())).append('\n');
            for (int i = 0; i < changes.size(); i++) {
                out.append("  ").append(Ink.inert(changes.get(i).description())).append('\n');
                Stream.concat(evidence(changes, i).stream().map(Ink::inert), diffLines(changes.get(i)))
                        .forEach(line -> out.append("      ").append(line).append('\n'));
            }
        });
        return out.append('\n').append(diff.summary()).append('\n').toString();
    }

    public static String markdown(EditionDiff diff) {
        StringBuilder out = new StringBuilder("# Changes from %s to %s\n\n- From: %s\n- To: %s\n\n%s\n"
                .formatted(
                        escaped(diff.before().label()),
                        escaped(diff.after().label()),
                        escaped(Sides.inWords(diff.before())),
                        escaped(Sides.inWords(diff.after())),
                        diff.summary()));
        diff.byKind().forEach((kind, changes) -> {
            out.append("\n## ").append(kind.heading()).append("\n\n");
            for (int i = 0; i < changes.size(); i++) {
                out.append("- ").append(escaped(changes.get(i).description())).append('\n');
                evidence(changes, i)
                        .forEach(
                                line -> out.append("  - ").append(escaped(line)).append('\n'));
                out.append(fenced(diffLines(changes.get(i)).toList()));
            }
        });
        return out.toString();
    }

    /** Returns both formulas, and both citations at the end of each run of changes that share them. */
    private static List<String> evidence(List<Change> changes, int index) {
        Change change = changes.get(index);
        List<String> lines = new ArrayList<>();
        quote("was: ", change.before(), lines);
        quote("now: ", change.after(), lines);
        boolean endsRun = index + 1 == changes.size()
                || !citations(changes.get(index + 1)).equals(citations(change));
        if (endsRun
                && change.kind() != Change.Kind.CITATION
                && !citations(change).isEmpty()) {
            lines.add(citations(change));
        }
        return lines;
    }

    private static void quote(String when, Change.Wording wording, List<String> lines) {
        if (!wording.fromGrid()) {
            wording.formulas().forEach(formula -> lines.add(when + formula));
        }
    }

    private static String citations(Change change) {
        return Stream.of(change.before().citation(), change.after().citation())
                .filter(citation -> !citation.isEmpty())
                .distinct()
                .map(citation -> "[" + citation + "]")
                .collect(Collectors.joining(" then "));
    }

    private static Stream<String> diffLines(Change change) {
        return change.textDiff().stream().map(line -> Ink.inert(line.replace("\t", "    ")));
    }

    private static String escaped(String text) {
        return MARKUP.matcher(Ink.inert(text)).replaceAll("\\\\$0");
    }

    private static String fenced(List<String> lines) {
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
        return fence + "diff\n" + code + fence + "\n";
    }
}
