package rfcheck.web.check;

import io.javalin.http.Context;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import rfcheck.device.Device;
import rfcheck.device.DeviceFile;
import rfcheck.device.ReadOptions;
import rfcheck.engine.CheckOptions;
import rfcheck.finding.Evaluation;
import rfcheck.finding.EvaluationJson;
import rfcheck.source.Fields;
import rfcheck.source.InputFiles;
import rfcheck.source.Node;
import rfcheck.source.Position;
import rfcheck.source.Problems;
import rfcheck.web.http.LiveRulebook;
import rfcheck.web.http.Replies;
import rfcheck.web.http.Requests;
import rfcheck.web.http.Workload;

/** {@code POST /api/check}: a device file in, the JSON of {@code check} out. */
public final class Api {
    private static final List<String> REPEATABLE = List.of("regulation", "set", "column");
    private static final List<String> PARAMETERS =
            List.of("regulation", "as-of", "confirmed-only", "distance", "set", "column", "sheet");

    private static final Pattern STRAY_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");

    private final LiveRulebook rulebook;

    public Api(LiveRulebook rulebook) {
        this.rulebook = rulebook;
    }

    public void check(Context ctx) throws IOException {
        byte[] body = Requests.body(ctx, InputFiles.MAX_BYTES);
        Fields query = query(ctx);
        CheckOptions options = new CheckOptions(
                ctx.queryParams("regulation"),
                query.date("as-of").orElse(null),
                query.flag("confirmed-only").orElse(false));
        ReadOptions reading = new ReadOptions(
                ctx.queryParam("distance"),
                ctx.queryParams("set"),
                ctx.queryParams("column"),
                ctx.queryParam("sheet"),
                rulebook.lab().columns());
        Device device = DeviceFile.of("request", body, reading).device();
        Workload.weigh(ctx, device, Workload.SMALL_CHECK);
        Evaluation evaluation = rulebook.using(checker -> checker.check(device, options));
        Replies.json(ctx, EvaluationJson.of(evaluation));
    }

    /** A parameter that is misspelt, malformed or given twice is refused: ignoring it would check something else. */
    private static Fields query(Context ctx) {
        Position at = Position.of("query");
        Problems problems = new Problems();
        // The server would drop such a parameter without a word.
        if (STRAY_PERCENT
                .matcher(Objects.requireNonNullElse(ctx.queryString(), ""))
                .find()) {
            problems.add(at, "a percent sign must be written as %25");
        }
        List<Node.Entry> entries = new ArrayList<>();
        ctx.queryParamMap().forEach((name, values) -> {
            if (values.size() != 1 && !REPEATABLE.contains(name)) {
                problems.add(at, "give '" + name + "' once");
            }
            entries.add(new Node.Entry(name, at, new Node.Scalar(String.join("", values), at)));
        });
        Fields query = Fields.of(new Node.Mapping(entries, at), "the query", PARAMETERS, problems);
        query.date("as-of");
        query.flag("confirmed-only");
        problems.throwIfAny();
        return query;
    }
}
