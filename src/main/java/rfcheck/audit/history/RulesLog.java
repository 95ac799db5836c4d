package rfcheck.audit.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rfcheck.audit.Places;
import rfcheck.audit.RulebookHistory;
import rfcheck.audit.diff.runs.RunnableRules;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;

/**
 * The commits that changed what the rules mean, newest first.
 *
 * @param warnings the reasons why the log may be incomplete
 */
public record RulesLog(List<LogEntry> entries, List<String> warnings) {
    /**
     * Reads the histories of the lab and of the rulebook.
     *
     * @param edition null for all
     * @param clause a clause's name, a provision's id or a DRL rule's name; null for all
     * @throws BadInputException if there is no readable history, or it never had that edition or clause
     */
    public static RulesLog of(
            Places places, @Nullable String edition, @Nullable String clause, RunnableRules runnable) {
        List<RulebookHistory> repositories = places.repositories();
        if (repositories.isEmpty()) {
            throw new BadInputException(
                    Position.of("rules log"),
                    (places.hasLab() ? "neither the lab nor the rulebook is in a" : "the rulebook is in no")
                            + " git repository, so there is no history; name a checkout with --rulebook or --lab");
        }
        LogFilter filter = new LogFilter(edition, clause);
        List<LogEntry> entries = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (RulebookHistory history : repositories) {
            history.git().shallowness().ifPresent(warnings::add);
            entries.addAll(history.git()
                    .reading(repository ->
                            new CommitReader(history, repository, filter, runnable).entries(warnings::add)));
        }
        if (repositories.size() > 1) {
            entries.sort(Comparator.comparing((LogEntry entry) -> entry.date().toInstant())
                    .reversed());
        }
        if (repositories.stream().allMatch(history -> history.rulebook() == null)) {
            warnings.add(
                    "the rulebook is in no git repository, so what an upgrade of rfcheck changed is not listed; 'rfcheck diff all@FOLDER all' compares with an older installation");
        }
        if (places.hasLab() && repositories.stream().allMatch(history -> history.lab() == null)) {
            warnings.add("the lab is in no git repository, so its own changes are not listed");
        }
        filter.requireSeen();
        return new RulesLog(entries, warnings);
    }
}
