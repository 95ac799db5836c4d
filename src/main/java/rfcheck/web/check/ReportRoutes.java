package rfcheck.web.check;

import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import rfcheck.device.Device;
import rfcheck.device.DeviceKeys;
import rfcheck.device.read.Nodes;
import rfcheck.device.table.TableView;
import rfcheck.engine.CheckOptions;
import rfcheck.explain.Review;
import rfcheck.explain.filed.ReportReview;
import rfcheck.explain.filed.ReportReviewer;
import rfcheck.report.exhibit.ExhibitFormat;
import rfcheck.report.explain.ReviewReport;
import rfcheck.report.marked.Mark;
import rfcheck.report.marked.MarkedCopy;
import rfcheck.rulebook.Rulebook;
import rfcheck.source.BadInputException;
import rfcheck.source.Fields;
import rfcheck.source.Node;
import rfcheck.source.Problem;
import rfcheck.source.Problems;
import rfcheck.web.http.LabAccess;
import rfcheck.web.http.LiveRulebook;
import rfcheck.web.http.PageWords;
import rfcheck.web.http.Replies;
import rfcheck.web.http.Requests;
import rfcheck.web.http.Titles;
import rfcheck.web.http.Workload;
import rfcheck.web.source.SourcePage;
import rfcheck.web.source.SourcePage.CellMark;

/**
 * The routes for the source table or report: its cells, its review and its column meanings. They concern the file
 * itself, not the edited device.
 */
public final class ReportRoutes {
    private final LiveRulebook rulebook;
    private final LabAccess access;

    /**
     * A review, with the comments that reverse the report's conclusion first.
     *
     * @param canMark whether a marked copy can be made
     * @param edited whether the device differs from the table that was reviewed
     */
    public record ReviewPage(
            ReportReview review,
            List<Mark> comments,
            Titles titles,
            boolean inSource,
            boolean canMark,
            boolean edited) {}

    public ReportRoutes(LiveRulebook rulebook, LabAccess access) {
        this.rulebook = rulebook;
        this.access = access;
    }

    /** Shows part of the file, marking the cells that have problems, wrong printed results or edited values. */
    public void source(Context ctx) throws IOException {
        OpenDevice device = open(ctx);
        TableView view = device.view();
        Map<String, CellMark> marks = new HashMap<>();
        BiConsumer<String, Problem> mark = (kind, problem) ->
                marks.put(problem.position().cell(), new CellMark(kind, PageWords.plain(problem.message())));
        String figuresAt = "";
        try {
            Device read = device.source().device();
            figuresAt = read.transmitters().get(0).position().cell();
            read.warnings().forEach(warning -> mark.accept("warning", warning));
            ReportReview review = review(ctx, device);
            review.remarks().forEach(remark -> mark.accept("slip", new Problem(remark.where(), remark.text())));
            for (Review.Difference slip : review.differences()) {
                String right = "The inputs give " + slip.claim().unit().show(slip.computed());
                mark.accept("slip", new Problem(slip.claim().position(), right));
            }
        } catch (BadInputException e) {
            e.problems().forEach(problem -> mark.accept("problem", problem));
        }
        device.tableEdits().forEach(edit -> mark.accept("changed", new Problem(edit.place(), edit.instead())));
        boolean remembered = view.headers().stream().anyMatch(this::isRemembered);
        String at = Requests.query(ctx, "at");
        int first = SourcePage.lineAt(view, at.isEmpty() && view.headers().isEmpty() ? figuresAt : at);
        Replies.part(
                ctx,
                "check/source",
                new SourcePage(view, device.choices(), marks, first, figuresAt, access.isOpen(), remembered));
    }

    public void review(Context ctx) throws IOException {
        OpenDevice device = open(ctx);
        ReportReview review = review(ctx, device);
        Rulebook book = rulebook.checker().rulebook();
        List<Mark> comments = ReviewReport.comments(review).stream()
                .sorted(Comparator.comparing(comment -> !comment.reverses()))
                .toList();
        Titles titles = Titles.ofEditions(
                review.editions().stream().flatMap(id -> book.find(id).stream()).toList());
        boolean canMark = MarkedCopy.canMark(device.bytes());
        boolean edited = !device.tableEdits().isEmpty();
        Replies.part(ctx, "check/review", new ReviewPage(review, comments, titles, device.isTable(), canMark, edited));
    }

    public void marked(Context ctx) throws IOException {
        OpenDevice device = open(ctx);
        ReportReview review = review(ctx, device);
        byte[] copy = MarkedCopy.of(review.file(), device.bytes(), ReviewReport.comments(review));
        String ending = MarkedCopy.ending(device.bytes());
        String mediaType = ExhibitFormat.forEnding(ending).orElseThrow().mediaType();
        Replies.file(ctx, "marked " + review.file(), ending, mediaType, copy);
    }

    /** Stores the meanings that the user gave a table's columns, for the next table with its headings, or forgets them. */
    public void remember(Context ctx) throws IOException {
        OpenDevice device = open(ctx);
        List<TableView.Header> headers = device.view().headers();
        if (!Requests.query(ctx, "forget").isEmpty()) {
            headers.stream()
                    .filter(this::isRemembered)
                    .forEach(header -> rulebook.lab().remember(header.key(), List.of()));
            Replies.message(ctx, "The lab has forgotten these columns.");
            return;
        }
        List<TableView.Header> answered =
                headers.stream().filter(header -> !header.answers().isEmpty()).toList();
        if (answered.isEmpty()) {
            throw new BadRequestResponse("no column's meaning has been changed, so there is nothing to remember");
        }
        device.file().device();
        answered.forEach(header -> rulebook.lab().remember(header.key(), header.answers()));
        Replies.message(ctx, "Remembered for every table with these headings.");
    }

    private OpenDevice open(Context ctx) throws IOException {
        return new OpenDevice(Requests.json(ctx, Work.class), rulebook.reading());
    }

    /** Reviews the report. Uses the page's editions and date if it states them, and otherwise the report's. */
    private ReportReview review(Context ctx, OpenDevice device) {
        Node.Mapping stated = WrittenKeys.DEVICE.plain(device.written().orElse(WrittenKeys.EMPTY));
        if (Nodes.items(stated, "transmitters").size() > Workload.SMALL_SEARCH) {
            Workload.large(ctx);
        }
        Problems problems = new Problems();
        LocalDate date = Fields.of(stated, "a device file", DeviceKeys.DEVICE, problems)
                .date("date")
                .orElse(null);
        CheckOptions options = new CheckOptions(Nodes.texts(stated, "regulations"), date, false);
        return rulebook.using(checker -> ReportReviewer.review(checker, device.printed(), options));
    }

    private boolean isRemembered(TableView.Header header) {
        return !rulebook.lab().columns().getOrDefault(header.key(), List.of()).isEmpty();
    }
}
