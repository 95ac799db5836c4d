package rfcheck.authoring.clauses;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import rfcheck.rulebook.Edition;
import rfcheck.source.Position;
import rfcheck.source.wording.Labelled;

/**
 * A clause of a standard, and what an edition does about it.
 *
 * @param says what it demands, in the list's own words
 * @param reason what is left out and why, or how the clause is read; empty only if it is evaluated or demands nothing
 * @param provisions the ids of the tables, constants and statements that stand for it
 */
public record StandardClause(
        String citation, String says, Treatment status, String reason, List<String> provisions, Position position) {

    /** What rfcheck does about a clause. */
    public enum Treatment implements Labelled {
        EVALUATED,
        PARTLY,
        NOT_EVALUATED,
        NO_REQUIREMENT
    }

    /**
     * Returns this clause for an edition that inherits it, with a lower status if some of its provisions are missing.
     */
    StandardClause in(Edition edition) {
        Map<Boolean, List<String>> kept = provisions.stream()
                .collect(Collectors.partitioningBy(id -> edition.provision(id).isPresent()));
        List<String> left = Objects.requireNonNull(kept.get(true));
        if (left.equals(provisions) || status == Treatment.NOT_EVALUATED) {
            return new StandardClause(citation, says, status, reason, left, position);
        }
        String lacks = "This edition leaves out " + String.join(", ", Objects.requireNonNull(kept.get(false))) + ".";
        return left.isEmpty()
                ? new StandardClause(citation, says, Treatment.NOT_EVALUATED, lacks, left, position)
                : new StandardClause(citation, says, Treatment.PARTLY, (reason + " " + lacks).strip(), left, position);
    }
}
