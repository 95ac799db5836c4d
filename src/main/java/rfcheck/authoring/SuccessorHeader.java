package rfcheck.authoring;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rfcheck.rulebook.Edition;

/** Turns the text of an edition file into its successor's, changing only the lines that say which edition it is. */
final class SuccessorHeader {
    private static final Pattern TRAILING_COMMENT = Pattern.compile("\\s+#.*");

    private SuccessorHeader() {}

    /** With no date, the three keys that would end the predecessor are left as comments, ready to be switched on. */
    static String rewrite(Outline outline, Edition from, String id, @Nullable LocalDate effective) {
        Map<String, String> values = new LinkedHashMap<>();
        values.put("id", id);
        values.put("revision", "1");
        values.put("effective", effective == null ? "YYYY-MM-DD" : effective.toString());
        if (from.chosenByDate()) {
            values.put("chosen_by_date", "true");
        }
        values.put("supersedes", "{edition: " + from.id() + "}");
        Function<String, String> line = key -> {
            boolean waits = effective == null && !key.equals("id") && !key.equals("revision");
            return (waits ? "# " : "") + key + ": " + values.get(key);
        };

        List<Outline.Block> present = outline.blocks().stream()
                .filter(block -> values.containsKey(block.key()))
                .toList();
        List<String> lines = new ArrayList<>();
        int copied = 0;
        for (Outline.Block block : present) {
            lines.addAll(outline.lines().subList(Math.min(copied, block.first() - 1), block.first() - 1));
            Matcher comment = TRAILING_COMMENT.matcher(outline.lines().get(block.first() - 1));
            lines.add(line.apply(block.key()) + (comment.find() ? comment.group() : ""));
            copied = block.last();
        }
        values.keySet().stream()
                .filter(key -> present.stream().noneMatch(block -> block.key().equals(key)))
                .map(line)
                .forEach(lines::add);
        lines.addAll(outline.lines().subList(copied, outline.lines().size()));
        return String.join("\n", lines) + "\n";
    }
}
