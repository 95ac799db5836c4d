package rfcheck.web;

import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import rfcheck.audit.replay.RecordWriter;
import rfcheck.device.DeviceFile;
import rfcheck.finding.Evaluation;
import rfcheck.report.exhibit.ExhibitFormat;
import rfcheck.source.BadInputException;

/** The Check page and its downloads. */
final class CheckRoutes {
    private final LiveRulebook rulebook;

    CheckRoutes(LiveRulebook rulebook) {
        this.rulebook = rulebook;
    }

    void open(Context ctx) {
        show(ctx, CheckForm.ofExample(Objects.requireNonNullElse(ctx.queryParam("example"), Examples.NAMES.get(0))));
    }

    void submit(Context ctx) throws IOException {
        show(ctx, CheckForm.of(ctx));
    }

    void download(Context ctx) throws IOException {
        CheckForm form = CheckForm.of(ctx);
        DeviceFile file = form.file();
        String kind = ctx.pathParam("kind");
        String stem = file.device()
                .name()
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\.\\w+$", "")
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        if (kind.equals("device")) {
            attach(ctx, stem, "yaml", "application/yaml", file.toYaml().getBytes(StandardCharsets.UTF_8));
        } else if (kind.equals("record")) {
            byte[] record = rulebook.using(checker ->
                    RecordWriter.write(file, checker.check(file.device(), form.checkOptions()), checker.rulebook()));
            attach(ctx, stem, "record.json", "application/json", record);
        } else {
            ExhibitFormat format =
                    ExhibitFormat.forEnding(kind).orElseThrow(() -> new NotFoundResponse("there is no such download"));
            Evaluation evaluation = rulebook.using(checker -> checker.check(file.device(), form.checkOptions()));
            attach(ctx, stem, format.ending(), format.mediaType(), format.render(evaluation));
        }
    }

    // Whatever goes wrong, the page comes back with the user's text in it.
    private void show(Context ctx, CheckForm form) {
        CheckPage page = new CheckPage(form);
        try {
            rulebook.using(page::evaluate);
        } catch (BadInputException e) {
            page.refuse(e.problems());
        } catch (LiveRulebook.BrokenException e) {
            page.refuseRulebook(e.lines());
            ctx.status(500);
        }
        Replies.page(ctx, "check", page);
    }

    private static void attach(Context ctx, String stem, String ending, String mediaType, byte[] content) {
        String name = (stem.isEmpty() ? "device" : stem.substring(0, Math.min(stem.length(), 60))) + "." + ending;
        ctx.header("Content-Disposition", "attachment; filename=\"" + name + "\"")
                .contentType(mediaType)
                .result(content);
    }
}
