package rfcheck.device.table;

import java.util.Optional;
import java.util.Set;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Unit;
import rfcheck.quantity.UnitSpellings;

/**
 * What a column's heading says.
 *
 * @param unit the unit as it was spelled, or empty
 * @param at a distance named in the heading, as in "Field strength at 3 m", or empty
 * @param authority whose limit a printed figure refers to, or empty
 * @param includes what the figures already have applied: tolerance, duty or loss
 * @param averaged whether the heading speaks of an average without saying over what
 */
record Heading(Field field, String unit, String at, String authority, Set<Field> includes, boolean averaged) {
    /** Finds a unit that a device's figures can have. */
    static Optional<Unit> unit(String spelling) {
        return UnitSpellings.find(spelling).filter(unit -> unit.dimension() != Dimension.TIME);
    }

    Heading as(Field other) {
        return new Heading(other, unit, at, authority, includes, averaged);
    }
}
