package rfcheck.rulebook.lint;

import java.util.List;
import rfcheck.device.Body;
import rfcheck.device.Exposure;
import rfcheck.rulebook.Heading;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;

/** The public is never allowed more than workers, nor the head and trunk more than a limb. */
final class TierChecks {
    private TierChecks() {}

    /** Reports the rows of the table that should be the stricter of the two, since only those can give a false pass. */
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
        for (Row row : table.rows().stream().filter(faults::isUnfaulted).toList()) {
            other.rows().stream()
                    .flatMap(theirRow -> Samples.excess(table, row, other, theirRow, Rounding.COARSE)
                            .map(excess -> excess + " in '" + theirs.id() + "' (" + theirRow.position() + ")")
                            .stream())
                    .findFirst()
                    .ifPresent(excess -> faults.add(
                            TableFault.Kind.TIERS,
                            row.position(),
                            List.of(row),
                            excess + "; "
                                    + (byTier
                                            ? "the general tier cannot be allowed more than the occupational"
                                            : "the head and trunk cannot be allowed more than a limb")
                                    + ", so correct the wrong one, or its '" + (byTier ? "exposure" : "body") + "'"));
        }
    }
}
