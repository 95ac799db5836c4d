package rfcheck.audit.history;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.audit.Places;
import rfcheck.audit.diff.Change;
import rfcheck.audit.diff.Change.Kind;
import rfcheck.device.Body;
import rfcheck.device.Exposure;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Heading;
import rfcheck.rulebook.Provision;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;
import rfcheck.source.Spelling;

/** Narrows a log to an edition and a clause, and remembers whether any revision had them. */
final class LogFilter {
    private final @Nullable String edition;
    private final @Nullable String clause;
    private final Set<String> editionsSeen = new TreeSet<>();
    private final Set<String> namesSeen = new TreeSet<>();
    private final Set<Heading> named = new HashSet<>();

    LogFilter(@Nullable String edition, @Nullable String clause) {
        this.edition = Places.ALL.equals(edition) ? null : edition;
        this.clause = clause;
    }

    /** Tells whether an id is of interest; the empty one stands for the lab's settings. */
    boolean wants(String id) {
        editionsSeen.add(id);
        return edition == null || edition.equals(id);
    }

    /** Records the provision ids, clause names and rule names that occur in a revision of a wanted edition. */
    void see(Edition revision) {
        for (Provision provision : revision.provisions()) {
            Heading heading = provision.heading();
            namesSeen.addAll(List.of(heading.id(), heading.clause()));
            if (heading.id().equals(clause) || heading.clause().equals(clause)) {
                named.add(heading);
            }
        }
        if (clause != null
                && revision.rules().stream().anyMatch(file -> file.text().contains("rule \"" + clause + "\""))) {
            namesSeen.add(clause);
        }
    }

    /** Keeps changes to the clause, changes to rules that name the clause, and changes to a whole edition. */
    boolean keeps(Change change) {
        return clause == null
                || change.kind() == Kind.EDITION
                || change.clause().equals(clause)
                || named.stream().anyMatch(heading -> isAbout(heading, change));
    }

    private static boolean isAbout(Heading heading, Change change) {
        return change.textDiff().stream().anyMatch(line -> line.contains("\"" + heading.clause() + "\""))
                || (change.clause().equals(heading.clause())
                        && Stream.of(Exposure.values()).filter(heading::isFor).anyMatch(change.audience()::includes)
                        && Stream.of(Body.values()).filter(heading::isFor).anyMatch(change.audience()::includes));
    }

    /** Refuses a misspelt name, whose empty log would read as "never changed". */
    void requireSeen() {
        editionsSeen.remove("");
        if (edition != null && !editionsSeen.contains(edition)) {
            throw new BadInputException(
                    Position.of("EDITION"),
                    "no revision has an edition '" + edition + "'; " + Spelling.advice(edition, editionsSeen));
        }
        if (clause != null && !namesSeen.contains(clause)) {
            throw new BadInputException(
                    Position.of("CLAUSE"),
                    "no revision has a clause '" + clause + "'; " + Spelling.advice(clause, namesSeen));
        }
    }
}
