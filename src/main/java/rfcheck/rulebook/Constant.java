package rfcheck.rulebook;

import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;

/**
 * A single regulatory number, such as a boundary or a factor.
 *
 * @param value the number, in {@code unit}
 * @param largerIsStricter whether raising it makes a pass harder to get
 */
public record Constant(Heading heading, double value, Unit unit, boolean largerIsStricter) implements Provision {
    public double baseValue() {
        return unit.toBase(value);
    }

    public String text() {
        return (Numbers.exact(value) + " " + unit.symbol()).strip();
    }
}
