package rfcheck.report.explain;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.device.Claim;
import rfcheck.explain.Review;
import rfcheck.explain.filed.Remark;
import rfcheck.explain.filed.ReportReview;
import rfcheck.report.Ink;
import rfcheck.report.Json;
import rfcheck.report.TextTable;
import rfcheck.report.marked.Mark;
import rfcheck.source.Problem;
import rfcheck.source.wording.English;

/** A review as text and as JSON. Findings that reverse the report's conclusion come first. */
public final class ReviewReport {
    private ReviewReport() {}

    /** Returns each difference and remark as a sentence for the report's author. */
    public static List<Mark> comments(ReportReview review) {
        return Stream.concat(
                        remarks(review),
                        review.differences().stream()
                                .map(one -> new Mark(
                                        one.claim().position(),
                                        one.claim().text().split(" ", -1)[0],
                                        sentence(one),
                                        one.reverses())))
                .toList();
    }

    public static String text(ReportReview review) {
        StringBuilder out = new StringBuilder(Ink.inert(outcome(review) + ": " + review.device() + ", as of "
                + review.date() + " (" + String.join(", ", review.editions()) + ")"));
        out.append("\n" + English.count(review.reviewed(), "printed figure") + " checked, " + review.notReviewed()
                + " not checked.\n");
        list(out, "Reverses the report's conclusion", comments(review).stream().filter(Mark::reverses));
        TextTable table =
                new TextTable("Subject", "Figure", ">Printed", ">Computed", "Known slip that gives it", "Where");
        for (Review.Difference difference : review.differences()) {
            Claim claim = difference.claim();
            table.row(List.of(
                    difference.subject(),
                    claim.kind().key() + (difference.edition().isEmpty() ? "" : " (" + difference.edition() + ")"),
                    claim.text(),
                    computed(difference),
                    difference.cause(),
                    claim.position().toString()));
        }
        out.append(table.isEmpty() ? "" : "\n" + table.render("  "));
        list(out, "Other remarks", remarks(review).filter(one -> !one.reverses()));
        out.append(review.notes().isEmpty() ? "" : "\n");
        review.notes().forEach(note -> out.append(Ink.inert(note)).append('\n'));
        return out.toString();
    }

    /** Returns a summary table of a folder's reviews, followed by the full text of each review that found a fault. */
    public static String summary(List<ReportReview> reviews, List<String> unreadable) {
        TextTable table = new TextTable("Report", ">Checked", ">Not checked", ">Differences", ">Remarks", ">Reversing");
        reviews.forEach(review -> table.row(Stream.of(
                        review.file(),
                        review.reviewed(),
                        review.notReviewed(),
                        review.differences().size(),
                        review.remarks().size(),
                        review.reversals())
                .map(String::valueOf)
                .toList()));
        ToLongFunction<Predicate<ReportReview>> count =
                kind -> reviews.stream().filter(kind).count();
        long reversed = count.applyAsLong(review -> review.reversals() > 0);
        long faulty = count.applyAsLong(review -> review.reversals() == 0 && review.foundFaults());
        long clean = count.applyAsLong(review -> !review.foundFaults() && review.results() > 0);
        long empty = count.applyAsLong(review -> !review.foundFaults() && review.results() == 0);
        return English.count(reviews.size() + unreadable.size(), "report") + ": " + reversed
                + " with the conclusion reversed, " + faulty + " with other findings, " + clean + " clean, " + empty
                + " with no result reviewed, "
                + unreadable.size() + " not read\n" + (table.isEmpty() ? "" : "\n" + table.render("  "))
                + unreadable.stream()
                        .map(file -> Ink.inert("  not read: " + file) + "\n")
                        .collect(Collectors.joining())
                + reviews.stream()
                        .filter(ReportReview::foundFaults)
                        .sorted(Comparator.comparing(review -> review.reversals() == 0))
                        .map(review -> "\n" + text(review))
                        .collect(Collectors.joining());
    }

    public static ObjectNode json(List<ReportReview> reviews, List<String> unreadable) {
        ObjectNode root = Json.document();
        ArrayNode reports = root.putArray("reports");
        reviews.forEach(review -> reports.add(json(review)));
        Json.putTexts(root, "unchecked", unreadable);
        return root;
    }

    public static ObjectNode json(ReportReview review) {
        ObjectNode root = Json.document()
                .put("file", review.file())
                .put("device", review.device())
                .put("date", review.date().toString())
                .put("reviewed", review.reviewed())
                .put("not_reviewed", review.notReviewed());
        Json.putTexts(root, "regulations", review.editions());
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
            node.put("where", claim.position().toString())
                    .put("reverses", difference.reverses())
                    .put("text", sentence(difference));
        }
        ArrayNode remarks = root.putArray("remarks");
        for (Remark remark : review.remarks()) {
            remarks.addObject()
                    .put("kind", remark.kind().label())
                    .put("text", remark.text())
                    .put("where", remark.where().toString())
                    .put("reverses", remark.reverses());
        }
        Json.putTexts(
                root,
                "skipped",
                review.skipped().stream().map(Problem::toString).toList());
        Json.putTexts(root, "notes", review.notes());
        return root;
    }

    private static String outcome(ReportReview review) {
        int count = review.differences().size();
        String figures = English.count(review.reviewed(), "printed figure");
        List<String> parts = new ArrayList<>();
        if (count > 0) {
            parts.add(count + " of " + figures + " " + (count == 1 ? "differs" : "differ"));
        } else {
            parts.add(
                    review.results() > 0
                            ? "No difference in " + figures
                            : review.reviewed() > 0 ? "No result was reviewed" : "Nothing was reviewed");
        }
        if (!review.remarks().isEmpty()) {
            parts.add(English.count(review.remarks().size(), "remark"));
        }
        if (review.reversals() > 0) {
            parts.add("the conclusion is reversed");
        }
        return String.join("; ", parts);
    }

    private static Stream<Mark> remarks(ReportReview review) {
        return review.remarks().stream().map(one -> new Mark(one.where(), "", one.text(), one.reverses()));
    }

    private static void list(StringBuilder out, String heading, Stream<Mark> marks) {
        List<Mark> comments = marks.toList();
        out.append(comments.isEmpty() ? "" : "\n" + heading + "\n");
        comments.forEach(one -> out.append("  - " + Ink.inert(one.text()) + "\n    "
                + Ink.inert(one.where().toString()) + "\n"));
    }

    private static String sentence(Review.Difference difference) {
        String cause = difference.followsFrom().isEmpty()
                ? difference.slips().isEmpty()
                        ? ""
                        : " The printed figure would result from: " + difference.cause() + "."
                : " It " + difference.cause().replace('_', ' ') + ".";
        return "The " + name(difference.claim().kind()) + " of " + difference.subject() + " is printed as "
                + difference.claim().text()
                + ", but the report's own figures give " + computed(difference)
                + (difference.edition().isEmpty() ? "" : " under " + difference.edition()) + "." + cause;
    }

    private static String name(Claim.Kind kind) {
        return switch (kind) {
            case EIRP, ERP -> kind.name();
            case SAR -> "reported SAR";
            case MIN_DISTANCE -> "least distance";
            case MAX_GAIN -> "largest gain";
            case E_FIELD, H_FIELD, E_LIMIT, H_LIMIT ->
                English.capitalised(kind.key().replace('_', ' '));
            default -> kind.key().replace('_', ' ');
        };
    }

    /** Formats the computed value with as many decimals as the report printed, unless it is too small to show so. */
    private static String computed(Review.Difference difference) {
        Claim claim = difference.claim();
        return Math.abs(difference.computed()) < 10 * claim.lastDigit()
                ? claim.unit().show(difference.computed()).strip()
                : new Claim(
                                claim.kind(),
                                null,
                                difference.computed(),
                                claim.unit(),
                                claim.lastDigit(),
                                claim.position())
                        .text();
    }
}
