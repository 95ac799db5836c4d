package rfcheck.rulebook.lint;

import java.util.List;
import rfcheck.device.Body;
import rfcheck.device.Exposure;
import rfcheck.rulebook.Heading;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;

/** Checks that the public is allowed no more than workers, and the head and trunk no more than a limb. */
final class TierChecks {
    private TierChecks() {}

    /**
     * Reports rows of {@code table} that are looser than {@code other} but should be stricter. Rows of {@code other}
     * are not reported, since this mistake cannot make them give a false pass.
     */
    static void check(Table table, Table other, TableFaults faults) {
        Heading own = table.heading();
        Heading theirs = other.heading();
        if (!own.clause().equals(theirs.clause()) || table.kind() == Table.Kind.ESTIMATE) {
            return;
        }
        boolean byTier = own.exposure() == Exposure.GENERAL
                && theirs.exposure() == Exposure.OCCUPATIONAL
                && (own.bodies().isEmpty() || own.bodies().stream().anyMatch(theirs::isFor));
        boolean byBody = own.exposure() == theirs.exposure() && !own.isFor(Body.LIMB) && theirs.isFor(Body.LIMB);
        if (!byTier && !byBody) {
            return;
        }
        String advice = byTier
                ? "the general tier cannot be allowed more than the occupational, so correct the wrong one, or its 'exposure'"
                : "the head and trunk cannot be allowed more than a limb, so correct the wrong one, or its 'body'";
        for (Row row : table.rows().stream().filter(faults::isUnfaulted).toList()) {
            other.rows().stream()
                    .flatMap(theirRow -> Samples.excess(table, row, other, theirRow, Rounding.COARSE)
                            .map(excess ->
                                    excess + " in '" + theirs.id() + "' (" + theirRow.position() + "); " + advice)
                            .stream())
                    .findFirst()
                    .ifPresent(message -> faults.add(LintFinding.Kind.TIERS, row.position(), List.of(row), message));
        }
    }
}
