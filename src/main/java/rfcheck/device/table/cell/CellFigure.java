package rfcheck.device.table.cell;

import java.util.List;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.quantity.Figure;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.source.Node;
import rfcheck.source.Position;

/**
 * The value of one cell under one meaning.
 *
 * @param text the figure with its unit, as a device file would state it
 * @param value in the base unit; for a tolerance, loss or duty, the ratio of powers
 * @param step how far rounding to the written digits can have moved the value
 * @param aside the ± part of a power, or the distance of a field strength; else empty
 * @param parts one figure for each antenna, if the cell lists several; {@code value} is then the highest
 * @param fault why the cell cannot be read; else empty
 */
public record CellFigure(
        String text,
        double value,
        double step,
        Unit unit,
        List<CellFigure> aside,
        List<CellFigure> parts,
        String fault,
        Position position) {
    /** Enough digits that scaling a figure here and back in the check changes it by less than one part in 10^9. */
    private static final int DIGITS = 12;

    /** The relative error allowed for a lab's intermediate rounding: a gain to 1.58, pi to 3.14, 95.23 dB to 95.2. */
    private static final double SLACK = 0.02;

    public static CellFigure of(String text, Figure figure, Position position) {
        double step = Math.abs(figure.unit().toBase(figure.value() + figure.lastDigit() / 2) - figure.base());
        return new CellFigure(text, figure.base(), step, figure.unit(), List.of(), List.of(), "", position);
    }

    public static CellFigure exact(String text, double value, Position position) {
        return new CellFigure(text, value, 0, Unit.NUMBER, List.of(), List.of(), "", position);
    }

    public static CellFigure unreadable(String text, String fault, Position position) {
        return new CellFigure(text, Double.NaN, 0, Unit.NUMBER, List.of(), List.of(), fault, position);
    }

    /** Formats a value in a unit, with enough digits that no relevant precision is lost. */
    public static String show(Unit unit, double base) {
        double value = unit.fromBase(base);
        // Near 0 dB, significant digits would show the logarithm's floating-point error, so round to 10 decimals.
        double kept = unit.isLogarithmic() ? Math.rint(value * 1e10) / 1e10 : value;
        return (Numbers.show(kept, DIGITS) + " " + unit.symbol()).strip();
    }

    public CellFigure with(List<CellFigure> otherAside, List<CellFigure> otherParts) {
        return new CellFigure(text, value, step, unit, otherAside, otherParts, fault, position);
    }

    public CellFigure knownWithin(double otherStep) {
        return new CellFigure(text, value, otherStep, unit, aside, parts, fault, position);
    }

    public CellFigure at(Position other) {
        return new CellFigure(text, value, step, unit, aside, parts, fault, other);
    }

    public boolean isReadable() {
        return fault.isEmpty();
    }

    /** Tells whether it is one figure, with no tolerance, distance or list of antennas. */
    public boolean isSingle() {
        return aside.isEmpty() && parts.isEmpty();
    }

    /**
     * Returns the figure that gives more exposure in a role, or the more precise one if they are equal. If either is
     * unreadable, that one is returned.
     */
    public CellFigure orWorse(CellFigure other, ColumnRole role) {
        if (!isReadable() || !other.isReadable()) {
            return isReadable() ? other : this;
        } else if (Numbers.same(value, other.value)) {
            return other.step < step ? other : this;
        }
        return (other.value > value) == role.isWorseIfLower() ? this : other;
    }

    /** Tells whether this figure equals a computed value, allowing for a lab's rounding. */
    public boolean prints(double computed) {
        return Math.abs(value - computed) <= step + SLACK * computed;
    }

    /** Returns the factor by which this figure lies above a value even when its rounding is allowed for. */
    public double excessOver(double computed) {
        return (value - step) / computed;
    }

    /** Returns the figure multiplied by a ratio. The original text is kept if the ratio is 1. */
    public Node.Scalar times(double ratio) {
        return new Node.Scalar(Numbers.same(ratio, 1) ? text : show(unit, value * ratio), position);
    }

    public Node.Scalar node() {
        return new Node.Scalar(text, position);
    }
}
