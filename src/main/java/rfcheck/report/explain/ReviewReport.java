package rfcheck.report.explain;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Collectors;
import rfcheck.device.Claim;
import rfcheck.explain.Review;
import rfcheck.finding.Evaluation;
import rfcheck.report.Ink;
import rfcheck.report.Json;
import rfcheck.report.TextTable;
import rfcheck.source.Problem;
import rfcheck.source.wording.English;

/** A review as text and as JSON. */
public final class ReviewReport {
    private ReviewReport() {}

    public static String text(Review review) {
        Evaluation evaluation = review.evaluation();
        String editions = evaluation.results().stream()
                .map(result -> result.edition().id())
                .collect(Collectors.joining(", "));
        int count = review.differences().size();
        String figures = English.count(review.reviewed(), "printed figure");
        String outcome = review.reviewed() == 0
                ? "Nothing was reviewed"
                : count == 0
                        ? "No difference in " + figures
                        : count + " of " + figures + " " + (count == 1 ? "differs" : "differ");
        if (!review.skipped().isEmpty() && review.reviewed() > 0) {
            outcome += ", and " + review.skipped().size() + " more could not be reviewed";
        }
        String headline = Ink.inert(outcome + ": " + evaluation.device().name() + ", as of " + evaluation.date() + " ("
                        + editions + ")")
                + "\n";
        TextTable table =
                new TextTable("Subject", "Figure", ">Printed", ">Computed", "Known slip that gives it", "Where");
        for (Review.Difference difference : review.differences()) {
            Claim claim = difference.claim();
            // As many decimals as were printed, unless that would hide the size of a small figure.
            String computed = Math.abs(difference.computed()) < 10 * claim.lastDigit()
                    ? claim.unit().show(difference.computed())
                    : new Claim(
                                    claim.kind(),
                                    null,
                                    difference.computed(),
                                    claim.unit(),
                                    claim.lastDigit(),
                                    claim.position())
                            .text();
            table.row(List.of(
                    difference.subject(),
                    claim.kind().key() + (difference.edition().isEmpty() ? "" : " (" + difference.edition() + ")"),
                    claim.text(),
                    computed,
                    difference.cause(),
                    claim.position().toString()));
        }
        String notes =
                review.notes().stream().map(note -> Ink.inert(note) + "\n").collect(Collectors.joining());
        return headline + (table.isEmpty() ? "" : "\n" + table.render("  ")) + (notes.isEmpty() ? "" : "\n" + notes);
    }

    public static ObjectNode json(Review review) {
        ObjectNode root = Json.document()
                .put("device", review.evaluation().device().name())
                .put("date", review.evaluation().date().toString())
                .put("reviewed", review.reviewed());
        ArrayNode differences = root.putArray("differences");
        for (Review.Difference difference : review.differences()) {
            Claim claim = difference.claim();
            ObjectNode node = differences
                    .addObject()
                    .put("subject", difference.subject())
                    .put("figure", claim.kind().key())
                    .put("claimed", claim.value())
                    .put("computed", difference.computed())
                    .put("unit", claim.unit().symbol());
            if (!difference.edition().isEmpty()) {
                node.put("regulation", difference.edition());
            }
            Json.putTexts(node, "slips", difference.slips());
            if (!difference.followsFrom().isEmpty()) {
                Json.putTexts(
                        node,
                        "follows_from",
                        difference.followsFrom().stream()
                                .map(one -> one.kind().key())
                                .distinct()
                                .toList());
            }
            node.put("where", claim.position().toString());
        }
        Json.putTexts(
                root,
                "skipped",
                review.skipped().stream().map(Problem::toString).toList());
        Json.putTexts(root, "notes", review.notes());
        return root;
    }
}
