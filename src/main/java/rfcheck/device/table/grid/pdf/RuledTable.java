package rfcheck.device.table.grid.pdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Divides a set of connected lines into table cells. Where a line is missing, the cells on both sides are merged. */
final class RuledTable {
    private final double[] xs;
    private final double[] ys;
    private final int columns;
    private final BitSet wallAbove = new BitSet();
    private final BitSet wallLeft = new BitSet();

    private RuledTable(Rulings lines, Box box) {
        List<Box> dividing = lines.across().stream()
                .filter(line -> divides(line, lines, box))
                .toList();
        xs = borders(lines.down(), Box::left, box.left(), box.right());
        ys = borders(dividing, Box::top, box.top(), box.bottom());
        columns = xs.length - 1;
    }

    /**
     * Returns the table, and removes its glyphs from the list. For a mere frame around text, returns empty and removes
     * nothing.
     *
     * @param count is called with the size of the table's grid before any cells are built
     */
    static Optional<Block> take(Rulings lines, List<Glyph> glyphs, LongConsumer count) {
        Box box = lines.box();
        boolean divided = lines.down().stream()
                .anyMatch(line -> line.left() > box.left() + Rulings.NEAR && line.left() < box.right() - Rulings.NEAR);
        List<Glyph> inside = divided
                ? glyphs.stream()
                        .filter(glyph -> box.holdsCentreOf(glyph.box()))
                        .toList()
                : List.of();
        if (inside.isEmpty()) {
            return Optional.empty();
        }
        RuledTable table = new RuledTable(lines, box);
        count.accept((long) table.xs.length * table.ys.length);
        table.buildWalls(lines);
        List<Passage> cells = table.cells(inside);
        if (cells.stream().filter(cell -> !cell.lines().isEmpty()).count() < 2) {
            return Optional.empty();
        }
        glyphs.removeIf(glyph -> box.holdsCentreOf(glyph.box()));
        return Optional.of(Block.ofCells(Block.Kind.RULED_TABLE, box, cells));
    }

    /** Tells whether a horizontal line separates rows. An underline that happens to touch one inner border does not. */
    private static boolean divides(Box line, Rulings lines, Box box) {
        long met = lines.down().stream()
                .filter(down -> down.touches(line, Rulings.NEAR))
                .limit(2)
                .count();
        return met == 2 || line.left() <= box.left() + Rulings.NEAR || line.right() >= box.right() - Rulings.NEAR;
    }

    private static double[] borders(List<Box> lines, ToDoubleFunction<Box> place, double first, double last) {
        DoubleStream inner =
                lines.stream().mapToDouble(place).filter(at -> at > first + Rulings.NEAR && at < last - Rulings.NEAR);
        return DoubleStream.concat(inner, DoubleStream.of(first, last))
                .distinct()
                .sorted()
                .toArray();
    }

    private void buildWalls(Rulings lines) {
        for (Box line : lines.across()) {
            int row = Arrays.binarySearch(ys, line.top());
            for (int column = 0; row >= 0 && column < columns; column++) {
                if (covers(line.left(), line.right(), xs, column)) {
                    wallAbove.set(row * columns + column);
                }
            }
        }
        for (Box line : lines.down()) {
            int column = Arrays.binarySearch(xs, line.left());
            for (int row = 0; column >= 0 && column < columns && row < ys.length - 1; row++) {
                if (covers(line.top(), line.bottom(), ys, row)) {
                    wallLeft.set(row * columns + column);
                }
            }
        }
    }

    private static boolean covers(double from, double to, double[] borders, int index) {
        double middle = (borders[index] + borders[index + 1]) / 2;
        return from <= middle && to >= middle;
    }

    private List<Passage> cells(List<Glyph> glyphs) {
        int[] owners = new int[columns * (ys.length - 1)];
        Arrays.fill(owners, -1);
        List<Passage> cells = new ArrayList<>();
        for (int place = 0; place < owners.length; place++) {
            if (owners[place] >= 0) {
                continue;
            }
            int column = place % columns;
            int width = 1;
            while (column + width < columns && !wallLeft.get(place + width) && owners[place + width] < 0) {
                width++;
            }
            int height = 0;
            do {
                Arrays.fill(owners, place + height * columns, place + height * columns + width, cells.size());
                height++;
            } while (place + height * columns < owners.length && goesOn(place + height * columns, width));
            cells.add(new Passage(place / columns, height, xs[column], xs[column + width], List.of()));
        }
        List<List<Glyph>> texts = new ArrayList<>();
        cells.forEach(cell -> texts.add(new ArrayList<>()));
        for (int start = 0, end = 1; start < glyphs.size(); start = end++) {
            Box word = glyphs.get(start).box();
            for (; end < glyphs.size() && glyphs.get(end - 1).joins(glyphs.get(end)); end++) {
                word = word.with(glyphs.get(end).box());
            }
            // Keep a word whole if it overruns its cell's border slightly, so that a figure keeps its last digit.
            int owner = owners[place(word)];
            boolean whole = word.left() > cells.get(owner).left() - 2 * Rulings.NEAR
                    && word.right() < cells.get(owner).right() + 2 * Rulings.NEAR;
            for (Glyph glyph : glyphs.subList(start, end)) {
                texts.get(whole ? owner : owners[place(glyph.box())]).add(glyph);
            }
        }
        for (int i = 0; i < cells.size(); i++) {
            Passage cell = cells.get(i);
            cells.set(i, cell.inRows(cell.row(), cell.rows(), TextLine.of(texts.get(i))));
        }
        return cells;
    }

    /** Tells whether the {@code width} grid positions starting at {@code place} belong to the cell above them. */
    private boolean goesOn(int place, int width) {
        return wallAbove.get(place, place + width).isEmpty()
                && wallLeft.get(place + 1, place + width).isEmpty();
    }

    private int place(Box text) {
        return index(ys, text.centreY()) * columns + index(xs, text.centreX());
    }

    private static int index(double[] borders, double at) {
        int found = Arrays.binarySearch(borders, at);
        return Math.max(0, Math.min(borders.length - 2, found >= 0 ? found : -found - 2));
    }
}
