package rfcheck.web.check;

import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.zip.Deflater;
import rfcheck.audit.replay.CheckRecord;
import rfcheck.audit.replay.IssuedExhibit;
import rfcheck.audit.replay.RecordWriter;
import rfcheck.device.DeviceFile;
import rfcheck.device.table.grid.ZipParts;
import rfcheck.engine.CheckOptions;
import rfcheck.engine.Checker;
import rfcheck.explain.Explainer;
import rfcheck.explain.gain.GainTable;
import rfcheck.finding.Evaluation;
import rfcheck.report.exhibit.ExhibitFormat;
import rfcheck.report.exhibit.ExhibitOptions;
import rfcheck.report.exhibit.document.WritingProgress;
import rfcheck.source.BadInputException;
import rfcheck.web.http.LiveRulebook;
import rfcheck.web.http.Replies;
import rfcheck.web.http.Requests;
import rfcheck.web.http.Workload;

/** The Check page, its panels and its downloads. */
public final class CheckRoutes {
    private static final String WITH_RECORD = "-record";

    private final LiveRulebook rulebook;

    public CheckRoutes(LiveRulebook rulebook) {
        this.rulebook = rulebook;
    }

    public void open(Context ctx) {
        String example = Requests.query(ctx, "example");
        Work work = example.isEmpty()
                ? new Work("device.yaml", "", null, List.of())
                : new Work(example + ".yaml", Examples.text(example), null, List.of());
        Replies.page(ctx, "check/page", page(ctx, work, false));
    }

    public void submit(Context ctx) throws IOException {
        CheckForm form = CheckForm.of(ctx);
        CheckPage page = page(ctx, form.work(), form.showAll());
        Evaluation evaluation = page.evaluation();
        if (evaluation != null
                && evaluation.results().get(0).subject(form.opened()).isPresent()) {
            page.showPanel(panel(ctx, "why", page.device().orElseThrow(), form.opened()));
        }
        Replies.page(ctx, "check/page", page);
    }

    /** Answers the page's script after each edit. */
    public void work(Context ctx) throws IOException {
        Work work = Requests.json(ctx, Work.class);
        if (work.edits().isEmpty() && work.content() != null && CheckRecord.isRecord(work.bytes())) {
            Replies.json(ctx, Replies.object().put("record", true));
            return;
        }
        CheckPage page = page(ctx, work, !Requests.query(ctx, "all").isEmpty());
        // A broken rulebook is shown in place of the result.
        Replies.json(ctx.status(200), PageJson.of(page));
    }

    public void panel(Context ctx) throws IOException {
        OpenDevice device = new OpenDevice(Requests.json(ctx, Work.class), rulebook.reading());
        String html = panel(ctx, ctx.pathParam("panel"), device, Requests.query(ctx, "subject"));
        Replies.json(ctx, Replies.object().put("html", html));
    }

    public void download(Context ctx) throws IOException {
        Work work = Requests.isFromScript(ctx)
                ? Requests.json(ctx, Work.class)
                : CheckForm.of(ctx).work();
        OpenDevice device = new OpenDevice(work, rulebook.reading());
        String kind = ctx.pathParam("kind");
        if (kind.equals("device") && !device.isUnreadTable()) {
            // Download the device even if it has errors, so that the user can save unfinished work.
            Replies.yaml(ctx, device.title(), device.text());
            return;
        }
        DeviceFile file = device.file();
        String name = file.device().name();
        if (kind.equals("record")) {
            byte[] record =
                    checked(ctx, file, (checker, result) -> RecordWriter.write(file, result, checker.rulebook()));
            Replies.file(ctx, name, "record.json", "application/json", record);
            return;
        }
        ExhibitFormat format = ExhibitFormat.forEnding(kind.replace(WITH_RECORD, ""))
                .orElseThrow(() -> new NotFoundResponse("there is no such download"));
        if (!kind.endsWith(WITH_RECORD)) {
            byte[] exhibit = checked(ctx, file, (checker, result) -> render(format, checker, result));
            Replies.file(ctx, name, format.ending(), format.mediaType(), exhibit);
            return;
        }
        Map<String, byte[]> files = checked(ctx, file, (checker, result) -> {
            String issued = "exhibit." + format.ending();
            byte[] exhibit = render(format, checker, result);
            byte[] record = RecordWriter.write(file, result, checker.rulebook(), IssuedExhibit.of(issued, exhibit));
            return new TreeMap<>(Map.of(issued, exhibit, "record.json", record));
        });
        Replies.file(ctx, name, "zip", "application/zip", ZipParts.pack(files, Deflater.DEFAULT_COMPRESSION));
    }

    private byte[] render(ExhibitFormat format, Checker checker, Evaluation result) {
        WritingProgress progress = percent -> Workload.stopIfAbandoned();
        return format.render(result, new ExhibitOptions(rulebook.lab(), checker, null, null, null, progress));
    }

    /** Builds the page. Input and rulebook errors are shown on it, so that the user's text is not lost. */
    private CheckPage page(Context ctx, Work work, boolean showAll) {
        CheckPage page = new CheckPage(work, showAll);
        try {
            page.open(rulebook.reading());
            rulebook.using(
                    checker -> page.evaluate(checker, device -> Workload.weigh(ctx, device, Workload.SMALL_CHECK)));
        } catch (BadInputException e) {
            page.refuse(e.problems(), rulebook.checker());
        } catch (LiveRulebook.BrokenException e) {
            page.refuseRulebook(e.lines());
            ctx.status(500);
        }
        return page;
    }

    private String panel(Context ctx, String kind, OpenDevice device, String subject) {
        DeviceFile file = device.file();
        return checked(ctx, file, (checker, evaluation) -> {
            Object content = switch (kind) {
                case "why" -> new Explainer(checker, file, evaluation).explain(subject);
                case "remedies" -> new Explainer(checker, file, evaluation);

                case "gains" -> GainTable.of(checker, evaluation);
                default -> throw new NotFoundResponse("there is no such panel");
            };
            return Replies.render("check/" + kind, new Panel<>(content, evaluation, new ResultWords(evaluation)));
        });
    }

    private <T> T checked(Context ctx, DeviceFile file, BiFunction<Checker, Evaluation, T> use) {
        Workload.weigh(ctx, file.device(), Workload.SMALL_SEARCH);
        return rulebook.using(checker -> use.apply(checker, checker.check(file.device(), CheckOptions.DEFAULT)));
    }
}
