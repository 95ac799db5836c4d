package rfcheck.device.table.grid.pdf;

import java.util.List;
import java.util.function.Function;

/** A rectangle on a page. */
public record Box(double left, double top, double right, double bottom) {
    static Box between(double x1, double y1, double x2, double y2) {
        return new Box(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2));
    }

    /** Returns the smallest box around all the items, of which there must be at least one. */
    static <T> Box around(List<T> items, Function<T, Box> boxOf) {
        return items.stream().map(boxOf).reduce(Box::with).orElseThrow();
    }

    public Box with(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    /** Returns the box after the page is rotated clockwise by this many quarter turns; negative means anticlockwise. */
    public Box turned(int quarters) {
        return switch (Math.floorMod(quarters, 4)) {
            case 1 -> new Box(-bottom, left, -top, right);
            case 2 -> new Box(-right, -bottom, -left, -top);
            case 3 -> new Box(top, -right, bottom, -left);
            default -> this;
        };
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return bottom - top;
    }

    double centreX() {
        return (left + right) / 2;
    }

    double centreY() {
        return (top + bottom) / 2;
    }

    /** Tells whether the other box follows closely on the same line. */
    public boolean leadsTo(Box next) {
        return Math.abs(next.centreY() - centreY()) < height() / 2 && Math.abs(next.left - right) < height();
    }

    boolean holdsCentreOf(Box other) {
        return other.centreX() >= left && other.centreX() < right && other.centreY() >= top && other.centreY() < bottom;
    }

    boolean touches(Box other, double within) {
        return other.left <= right + within
                && other.right >= left - within
                && other.top <= bottom + within
                && other.bottom >= top - within;
    }
}
