package rfcheck.web.amend;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.BadRequestResponse;
import io.javalin.http.ConflictResponse;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.authoring.Locking;
import rfcheck.device.Device;
import rfcheck.device.ReadOptions;
import rfcheck.engine.Checker;
import rfcheck.report.Json;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.rulebook.lint.LintFinding;
import rfcheck.rulebook.lock.Revision;
import rfcheck.source.BadInputException;
import rfcheck.web.http.LabAccess;
import rfcheck.web.http.LiveRulebook;
import rfcheck.web.http.Replies;
import rfcheck.web.http.Requests;
import rfcheck.web.http.Titles;
import rfcheck.web.http.Workload;
import rfcheck.web.rules.RulesRoutes;

/** The routes that edit, preview, save, delete and release an amendment or erratum. */
public final class AmendRoutes {
    private final LiveRulebook rulebook;
    private final LabAccess access;

    /**
     * The initial state of the amendment page.
     *
     * @param parent the edition to amend, without the erratum that is being edited
     * @param saved null for a new amendment
     * @param form the saved draft's form fields and cells, as JSON
     */
    public record AmendPage(
            Edition parent, boolean erratum, @Nullable SavedDraft saved, String form, boolean canSave) {
        /** Returns the titles of the parent's provisions by their ids, as JSON. */
        public String titles() {
            ObjectNode titles = Replies.object();
            parent.provisions()
                    .forEach(provision ->
                            titles.put(provision.id(), provision.heading().title()));
            return titles.toString();
        }
    }

    public AmendRoutes(LiveRulebook rulebook, LabAccess access) {
        this.rulebook = rulebook;
        this.access = access;
    }

    public void open(Context ctx) {
        Rulebook served = rulebook.checker().rulebook();
        String parentId = ctx.pathParam("id");
        String id = Requests.query(ctx, "draft");
        SavedDraft saved = id.isEmpty()
                ? null
                : SavedDraft.find(served, parentId, id)
                        .orElseThrow(() -> new NotFoundResponse(
                                "the lab has no amendment or erratum '" + id + "' of that edition"));
        Edition parent = RulesRoutes.find(Amendment.without(served, saved), parentId);
        DraftForm form = new DraftForm(parent, saved == null ? "" : saved.text());
        ObjectNode json = Replies.object();
        ObjectNode about = json.putObject("about").put("id", id.replace(RulebookFiles.ERRATA, ""));
        form.about().forEach(about.put("cases", saved == null ? "" : saved.cases())::put);
        json.set("cells", Replies.tree(form.cells()));
        boolean erratum = id.startsWith(RulebookFiles.ERRATA)
                || !Requests.query(ctx, "erratum").isEmpty();
        Replies.page(ctx, "amend/page", new AmendPage(parent, erratum, saved, json.toString(), access.isOpen()));
    }

    /**
     * Previews the amendment after each edit. If it does not load, the problems are a normal reply, not an HTTP error.
     */
    public void preview(Context ctx) throws IOException {
        AmendmentRequest request = Requests.json(ctx, AmendmentRequest.class);
        ReadOptions reading = rulebook.reading();
        ObjectNode answer = Replies.object().put("missing", String.join(", ", request.missing()));
        try {
            Amendment amendment = amendment(ctx, request);
            Checker before = amendment.isErratum() && amendment.saved() != null
                    ? new Checker(amendment.before())
                    : rulebook.checker();
            Consumer<Device> weigh = device -> Workload.weigh(ctx, device, Workload.SMALL_CHECK);
            Consequences consequences = Consequences.of(
                    amendment,
                    after -> request.devices().stream()
                            .map(work -> DeviceEffect.of(work, reading, before, after, amendment, weigh))
                            .toList());
            answer.put("loads", true)
                    .put("unsaved", !amendment.isSaved())
                    .put("releasable", consequences.isReleasable())
                    .put("standing", consequences.standing())
                    .put("starter", consequences.starter())
                    .put("html", Replies.render("amend/consequences", consequences));
            Json.putTexts(answer, "looser", consequences.looser());
        } catch (BadInputException e) {
            Titles titles = Titles.of(rulebook.checker().rulebook().find(ctx.pathParam("id")).stream()
                    .toList());
            List<String> problems = e.problems().stream()
                    .map(problem -> titles.in(problem.message()))
                    .toList();
            answer.put("loads", false).put("html", Replies.render("amend/problems", problems));
        }
        Replies.json(ctx, answer);
    }

    public void download(Context ctx) throws IOException {
        Amendment amendment = complete(ctx);
        String name = amendment.isErratum() ? amendment.id().substring(RulebookFiles.ERRATA.length()) : "edition";
        Replies.yaml(ctx, name, amendment.text());
    }

    public void save(Context ctx) throws IOException {
        Amendment amendment = complete(ctx);
        Path file = AmendmentFile.save(rulebook.lab().requireFolder(), amendment);
        Replies.json(
                ctx,
                Replies.object()
                        .put("message", "Saved as a draft in " + file + ".")
                        .put("id", amendment.id())
                        .put("version", amendment.digest()));
    }

    public void delete(Context ctx) throws IOException {
        AmendmentRequest request = Requests.json(ctx, AmendmentRequest.class);
        Rulebook served = rulebook.checker().rulebook();
        SavedDraft saved = SavedDraft.find(served, ctx.pathParam("id"), request.opened())
                .filter(found -> found.digest().equals(request.saved()))
                .orElseThrow(() -> new ConflictResponse(
                        "the lab's file has changed since this page opened it, and is left as it is"));
        if (saved.everReleased()) {
            throw new ConflictResponse("it cannot be deleted: it has been released, and records may refer to it");
        }
        // Load the rulebook without the draft. This throws if another edition extends the draft.
        Rulebook.of(Amendment.without(served, saved).files());
        List<String> paths =
                served.files().texts().keySet().stream().filter(saved::owns).toList();
        AmendmentFile.delete(rulebook.lab().requireFolder(), saved, paths);
        Replies.message(ctx, "Deleted.");
    }

    /** Releases the amendment by adding it to the lock. The saved files must match what the page shows. */
    public void release(Context ctx) throws IOException {
        Amendment amendment = complete(ctx);
        if (!amendment.isSaved()) {
            throw new ConflictResponse("save it first");
        }
        Locking locking = Locking.prepare(amendment.files(), List.of(amendment.id()), Checker::new);
        if (locking.isBlocked()) {
            throw new ConflictResponse(Stream.concat(
                            Stream.of(
                                    "it cannot be released while it, or an edition that it builds on, has a likely slip or a failing case"),
                            locking.lint().findings().stream().map(LintFinding::message))
                    .collect(Collectors.joining("\n")));
        }
        String released = locking.release().stream().map(Revision::text).collect(Collectors.joining(" and "));
        String signing = rulebook.lab().signers().isEmpty()
                ? ""
                : " It still needs its signature, which is given on the command line.";
        Replies.message(ctx, released.isEmpty() ? "It is released already." : "Released " + released + "." + signing);
    }

    private Amendment complete(Context ctx) throws IOException {
        AmendmentRequest request = Requests.json(ctx, AmendmentRequest.class);
        if (!request.missing().isEmpty()) {
            throw new BadRequestResponse("the amendment still needs " + String.join(", ", request.missing()));
        }
        Amendment amendment = amendment(ctx, request);
        Rulebook.of(amendment.files());
        return amendment;
    }

    private Amendment amendment(Context ctx, AmendmentRequest request) {
        return Amendment.of(rulebook.checker().rulebook(), ctx.pathParam("id"), request);
    }
}
