package rfcheck.web.rules;

import io.javalin.http.BadRequestResponse;
import io.javalin.http.ConflictResponse;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;
import rfcheck.authoring.Confirming;
import rfcheck.authoring.lint.Lint;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.lab.NumbersDigest;
import rfcheck.web.http.LabAccess;
import rfcheck.web.http.LiveRulebook;
import rfcheck.web.http.Replies;
import rfcheck.web.http.Requests;

/** The Rules page, and confirming a value on it. A request names editions of the served rulebook and nothing else. */
public final class RulesRoutes {
    private final LiveRulebook rulebook;
    private final LabAccess access;

    /**
     * A request to confirm a provision's values.
     *
     * @param numbers the digest of the numbers that the user saw
     */
    record ConfirmRequest(String edition, String provision, String numbers, String by, String source) {
        ConfirmRequest {
            Stream.of(edition, provision, numbers, by, source).forEach(Objects::requireNonNull);
        }
    }

    public RulesRoutes(LiveRulebook rulebook, LabAccess access) {
        this.rulebook = rulebook;
        this.access = access;
    }

    public void edition(Context ctx) {
        Replies.page(ctx, "rules/page", rulebook.using(checker -> {
            Rulebook book = checker.rulebook();
            String id = ctx.pathParamMap().get("id");
            Edition edition = id == null ? newest(book) : find(book, id);
            return new RulesPage(
                    book,
                    edition,
                    checker.compile(edition),
                    Lint.of(book, edition.id()).findings(),
                    LookupForm.of(checker, edition, LookupForm.Point.of(ctx)),
                    rulebook.approvals().orElse(null),
                    access.isOpen());
        }));
    }

    public void confirm(Context ctx) throws IOException {
        ConfirmRequest request = Requests.json(ctx, ConfirmRequest.class);
        if (request.by().isBlank() || request.source().isBlank()) {
            throw new BadRequestResponse("say who checked it, and against what");
        }
        Rulebook book = rulebook.checker().rulebook();
        if (find(book, request.edition())
                .provision(request.provision())
                .map(NumbersDigest::of)
                .filter(request.numbers()::equals)
                .isEmpty()) {
            throw new ConflictResponse(
                    "these numbers have changed since the page showed them; reload it and check again");
        }
        Confirming.confirm(
                rulebook.lab(),
                book,
                request.edition(),
                request.provision(),
                request.by().strip(),
                request.source().strip(),
                LocalDate.now(ZoneId.systemDefault()));
        Replies.message(ctx, "Confirmed in the lab.");
    }

    public static Edition find(Rulebook book, String id) {
        return book.find(id).orElseThrow(() -> new NotFoundResponse("there is no edition '" + id + "'"));
    }

    public static Edition newest(Rulebook book) {
        return Collections.max(
                book.editions(),
                Comparator.comparing(Edition::chosenByDate)
                        .thenComparing(edition -> Objects.requireNonNullElse(edition.effective(), LocalDate.MIN)));
    }
}
