package rfcheck.report.audit;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rfcheck.audit.product.InputChange;
import rfcheck.audit.product.ProductDiff;
import rfcheck.audit.product.ProductRevision;
import rfcheck.audit.product.ResultChange;
import rfcheck.audit.product.StatedResult;
import rfcheck.report.Json;
import rfcheck.report.exhibit.sheet.DataSheet;
import rfcheck.source.wording.English;

/** The inputs and results that changed between two revisions of a product. */
public final class ProductDiffReport {
    private static final String ABSENT = "-";

    private ProductDiffReport() {}

    public static TabularReport of(ProductDiff diff) {
        List<String> paragraphs = new ArrayList<>(List.of(summary(diff)));
        diff.rules()
                .forEach(rules -> paragraphs.add(
                        "The old side was checked with " + rules.from() + ", and the new with " + rules.to() + "."));
        List<List<Object>> inputs = diff.inputs().stream()
                .map(input -> List.<Object>of(
                        subject(input.subject()),
                        input.key().isEmpty() ? (input.from() == null ? "(added)" : "(removed)") : input.key(),
                        Objects.toString(input.from(), ABSENT),
                        Objects.toString(input.to(), ABSENT)))
                .toList();
        List<List<Object>> results = diff.results().stream()
                .sorted(Comparator.comparing(result -> !result.changesVerdict()))
                .map(result -> List.<Object>of(
                        result.regulation(), subject(result.subject()), inWords(result.from()), inWords(result.to())))
                .toList();
        return new TabularReport(
                "Changes to a product",
                "From " + diff.before().name() + " to " + diff.after().name(),
                paragraphs,
                List.of(
                        new DataSheet("Inputs", List.of("Subject", "Key", "From", "To"), inputs),
                        new DataSheet("Results", List.of("Edition", "Subject", "From", "To"), results)));
    }

    public static ObjectNode json(ProductDiff diff) {
        ObjectNode root = Json.document();
        write(diff.before(), root.putObject("from"));
        write(diff.after(), root.putObject("to"));
        ArrayNode inputs = root.putArray("inputs");
        for (InputChange input : diff.inputs()) {
            ObjectNode node = inputs.addObject().put("subject", input.subject()).put("key", input.key());
            Optional.ofNullable(input.from()).ifPresent(text -> node.put("from", text));
            Optional.ofNullable(input.to()).ifPresent(text -> node.put("to", text));
        }
        ArrayNode results = root.putArray("results");
        for (ResultChange result : diff.results()) {
            ObjectNode node =
                    results.addObject().put("regulation", result.regulation()).put("subject", result.subject());
            write(result.from(), "from", node);
            write(result.to(), "to", node);
        }
        ArrayNode rules = root.putArray("rules");
        diff.rules()
                .forEach(change -> rules.addObject().put("from", change.from()).put("to", change.to()));
        return root;
    }

    private static void write(ProductRevision side, ObjectNode node) {
        node.put("file", side.name()).put("date", side.date().toString()).put("verdict", side.verdict());
    }

    private static void write(@Nullable StatedResult result, String side, ObjectNode node) {
        if (result != null) {
            node.put(side, result.verdict().label());
            if (result.ratio() != null) {
                node.put(side + "_check", result.check()).put(side + "_ratio", result.ratio());
            }
        }
    }

    private static String summary(ProductDiff diff) {
        String was = diff.before().verdict();
        String is = diff.after().verdict();
        long verdicts =
                diff.results().stream().filter(ResultChange::changesVerdict).count();
        String changed = "Changed: " + English.count(diff.inputs().size(), "input") + " and "
                + English.count(diff.results().size(), "result") + ", with " + English.count(verdicts, "verdict") + ".";
        return (diff.isEmpty() ? "No input and no result changed." : changed)
                + " The device's verdict " + (was.equals(is) ? "stays " + is : "changes from " + was + " to " + is)
                + ".";
    }

    private static String subject(String id) {
        return id.isEmpty() ? "the device" : id;
    }

    private static String inWords(@Nullable StatedResult result) {
        return result == null ? ABSENT : result.inWords();
    }
}
