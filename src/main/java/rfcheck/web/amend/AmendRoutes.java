package rfcheck.web.amend;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.BadRequestResponse;
import io.javalin.http.ConflictResponse;
import io.javalin.http.Context;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import rfcheck.device.ReadOptions;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;
import rfcheck.source.BadInputException;
import rfcheck.web.http.LabAccess;
import rfcheck.web.http.LiveRulebook;
import rfcheck.web.http.PageWords;
import rfcheck.web.http.Replies;
import rfcheck.web.http.Requests;
import rfcheck.web.http.Workload;
import rfcheck.web.rules.RulesRoutes;

/** The page on which an edition is amended. */
public final class AmendRoutes {
    private final LiveRulebook rulebook;
    private final LabAccess access;

    /** What the page starts from. */
    public record AmendPage(Edition parent, boolean canSave) {}

    public AmendRoutes(LiveRulebook rulebook, LabAccess access) {
        this.rulebook = rulebook;
        this.access = access;
    }

    public void open(Context ctx) {
        Edition parent = RulesRoutes.find(rulebook.checker().rulebook(), ctx.pathParam("id"));
        Replies.page(ctx, "amend/page", new AmendPage(parent, access.isOpen()));
    }

    /** Answers each edit. An amendment that does not load is an ordinary state of the page, and no error. */
    public void preview(Context ctx) throws IOException {
        AmendmentRequest request = Requests.json(ctx, AmendmentRequest.class);
        ReadOptions reading = rulebook.reading();
        ObjectNode answer = Replies.object().put("missing", String.join(", ", request.missing()));
        try {
            Amendment amendment = amendment(ctx, request);
            Consequences consequences = Consequences.of(
                    amendment,
                    checker -> request.works().stream()
                            .map(work -> DeviceEffect.of(
                                    work,
                                    reading,
                                    checker,
                                    amendment,
                                    device -> Workload.weigh(ctx, device, Workload.SMALL_CHECK)))
                            .toList());
            answer.put("loads", true).put("html", Replies.render("amend/consequences", consequences));
        } catch (BadInputException e) {
            List<String> problems = e.problems().stream()
                    .map(problem -> PageWords.plain(problem.message()))
                    .toList();
            answer.put("loads", false).put("html", Replies.render("amend/problems", problems));
        }
        Replies.json(ctx, answer);
    }

    public void download(Context ctx) throws IOException {
        Amendment amendment = complete(ctx, Requests.json(ctx, AmendmentRequest.class));
        Replies.file(
                ctx, "edition", "yaml", "application/yaml", amendment.text().getBytes(StandardCharsets.UTF_8));
    }

    public void save(Context ctx) throws IOException {
        AmendmentRequest request = Requests.json(ctx, AmendmentRequest.class);
        Amendment amendment = complete(ctx, request);
        Path file = AmendmentFile.save(rulebook.lab().requireFolder(), amendment, request.saved());
        Replies.json(
                ctx,
                Replies.object()
                        .put("message", "Saved as a draft in " + file + ".")
                        .put("version", Amendment.digest(amendment.text())));
    }

    private Amendment complete(Context ctx, AmendmentRequest request) {
        if (!request.missing().isEmpty()) {
            throw new BadRequestResponse("the amendment still needs " + String.join(", ", request.missing()));
        }
        Amendment amendment = amendment(ctx, request);
        Rulebook.of(amendment.files());
        return amendment;
    }

    private Amendment amendment(Context ctx, AmendmentRequest request) {
        Rulebook served = rulebook.checker().rulebook();
        Edition parent = RulesRoutes.find(served, ctx.pathParam("id"));
        if (!parent.digest().equals(request.parentDigest())) {
            throw new ConflictResponse(
                    "the edition has changed since the page showed it; reload the page and look over your cells");
        }
        return Amendment.of(served, parent, request);
    }
}
