package rfcheck.device.table.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rfcheck.device.band.Bands;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.grid.CellGrid;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.source.Position;

/**
 * One row of a matrix that shows which radios transmit together.
 *
 * @param label the words at the start of the row
 * @param names the radios in the combination: the ticked headings, and the label if it names a radio
 * @param cells the cells of the label, the ticks and their headings
 */
public record Ticks(String label, List<String> names, Position position, List<Cell> cells) {
    private static final Words NUMBERED_RADIO = WordFile.DOCUMENT.words("numbered_radio");
    private static final Words TICK = WordFile.DOCUMENT.words("tick");

    private static final int MOST_PAIRED = 60;

    /** Returns the rows of a table that have ticks under radio names; empty if the table is not such a matrix. */
    public static List<Ticks> in(CellGrid grid) {
        int top = IntStream.range(0, Math.min(grid.height(), 3))
                .filter(row -> grid.written(row).stream()
                                .map(Cell::text)
                                .filter(Ticks::namesRadio)
                                .count()
                        > 1)
                .findFirst()
                .orElse(grid.height());
        List<Ticks> rows = new ArrayList<>();
        for (int row = top + 1; row < grid.height(); row++) {
            List<Cell> cells = new ArrayList<>();
            List<String> names = new ArrayList<>();
            for (int column = 0; column < grid.length(row); column++) {
                Cell heading = grid.cell(top, column);
                if (heading.isFilled() && TICK.match(grid.cell(row, column).text())) {
                    cells.addAll(List.of(heading, grid.cell(row, column)));
                    names.add(heading.name());
                }
            }
            List<Cell> start = grid.written(row).stream()
                    .takeWhile(cell -> !TICK.match(cell.text()))
                    .filter(Cell::isFilled)
                    .limit(1)
                    .toList();
            String label = start.stream().map(Cell::name).collect(Collectors.joining());
            if (!names.isEmpty()) {
                if (namesRadio(label) && !names.contains(label)) {
                    names.add(0, label);
                }
                cells.addAll(start);
                rows.add(new Ticks(label, names, grid.rowPosition(row), cells));
            }
        }
        return isOfPairs(rows) ? pairs(rows) : rows;
    }

    /** Tells whether the same radios are listed down the side and across the top, so that each tick means one pair. */
    private static boolean isOfPairs(List<Ticks> rows) {
        return rows.size() <= MOST_PAIRED
                && rows.stream()
                        .anyMatch(row -> rows.stream()
                                .anyMatch(other -> !other.label.equals(row.label) && other.names.contains(row.label)));
    }

    /**
     * Returns, for each ticked pair, the pair plus every radio that is paired with both. Any set of radios that are
     * all paired with each other is then contained in one of these combinations.
     */
    private static List<Ticks> pairs(List<Ticks> rows) {
        Map<String, Set<String>> partners = new LinkedHashMap<>();
        for (Ticks row : rows) {
            for (String name : row.names) {
                partners.computeIfAbsent(name, any -> new LinkedHashSet<>()).addAll(List.of(name, row.label));
                partners.computeIfAbsent(row.label, any -> new LinkedHashSet<>())
                        .addAll(List.of(name, row.label));
            }
        }
        return rows.stream()
                .flatMap(row -> row.names.stream()
                        .filter(name -> !name.equals(row.label))
                        .map(name -> {
                            List<String> all = partners.keySet().stream()
                                    .filter(other -> partners.getOrDefault(other, Set.of())
                                            .containsAll(List.of(name, row.label)))
                                    .toList();
                            return new Ticks(String.join(" + ", all), all, row.position, row.cells);
                        }))
                .toList();
    }

    private static boolean namesRadio(String text) {
        return !Bands.technologies(text).isEmpty()
                || Bands.find(text).isPresent()
                || !Bands.calledAfter(text).isEmpty()
                || NUMBERED_RADIO.match(text);
    }
}
