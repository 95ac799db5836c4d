package rfcheck.web.rules;

import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import rfcheck.audit.PlacedEdition;
import rfcheck.audit.diff.EditionDiff;
import rfcheck.report.compare.ComparePage;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;
import rfcheck.web.http.LiveRulebook;
import rfcheck.web.http.Replies;

/** The Rules and Compare pages. A request names editions of the served rulebook and nothing else. */
public final class RulebookRoutes {
    private final LiveRulebook rulebook;

    public RulebookRoutes(LiveRulebook rulebook) {
        this.rulebook = rulebook;
    }

    public void edition(Context ctx) {
        Replies.page(ctx, "rules", rulebook.using(checker -> {
            Rulebook book = checker.rulebook();
            String id = ctx.pathParamMap().get("id");
            Edition edition = id == null
                    ? newest(book)
                    : book.find(id).orElseThrow(() -> new NotFoundResponse("there is no edition '" + id + "'"));
            return RulesPage.of(book, edition, checker.compile(edition));
        }));
    }

    public void compare(Context ctx) {
        Replies.page(ctx, "compare", rulebook.using(checker -> {
            Rulebook book = checker.rulebook();
            Edition newest = newest(book);
            String earlier = Optional.ofNullable(newest.supersedes())
                    .flatMap(old -> book.find(old.edition()))
                    .orElse(newest)
                    .id();
            PlacedEdition before = PlacedEdition.in(book, Objects.requireNonNullElse(ctx.queryParam("a"), earlier));
            PlacedEdition after = PlacedEdition.in(book, Objects.requireNonNullElse(ctx.queryParam("b"), newest.id()));
            return ComparePage.of(EditionDiff.between(before, after));
        }));
    }

    private static Edition newest(Rulebook book) {
        return Collections.max(
                book.editions(),
                Comparator.comparing(Edition::chosenByDate)
                        .thenComparing(edition -> Objects.requireNonNullElse(edition.effective(), LocalDate.MIN)));
    }
}
