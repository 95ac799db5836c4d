package rfcheck.device.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rfcheck.device.option.DocumentOptions;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.grid.CellGrid;
import rfcheck.device.table.layout.GridLayout;
import rfcheck.device.table.layout.HeaderRows;
import rfcheck.device.table.layout.Part;
import rfcheck.device.table.vocabulary.ColumnOptions;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;

/**
 * Builds the error for a file with no power. The error lists a table's columns and the options that would name them.
 */
final class UnknownColumns {
    private static final int MOST_COLUMNS = 30;

    private UnknownColumns() {}

    /** Returns the table that most likely holds the transmitters: the one with most figures in a row. */
    static Optional<Part> likeliest(List<Part> parts) {
        return parts.stream()
                .filter(part ->
                        part.table() > 0 && part.kind() != Part.Kind.QUOTATION && part.kind() != Part.Kind.SET_ASIDE)
                .filter(part -> mostFigures(part) > 0)
                .max(Comparator.comparing(
                                (Part part) -> !part.grid().written(0).get(0).hidden())
                        .thenComparingLong(UnknownColumns::mostFigures));
    }

    static BadInputException refusal(List<Part> parts, ColumnOptions options, Position origin) {
        Part table = likeliest(parts).orElse(null);
        String start = "no transmitters: found no header row or sentence that gives a power";
        if (table == null) {
            return new BadInputException(
                    origin,
                    start
                            + "; a table needs headings such as Mode, Frequency (MHz), Power (dBm), Gain (dBi) and Distance (cm)");
        }
        GridLayout layout = GridLayout.withUnknownHeader(table.grid(), options);
        CellGrid grid = layout.grid();
        HeaderRows header = layout.headers().get(0);
        List<String> columns = new ArrayList<>();
        List<String> copies = new ArrayList<>(
                parts.stream().filter(part -> part.table() > 0).count() > 1
                        ? List.of(DocumentOptions.TABLE + " " + table.table())
                        : List.of());
        for (int column = 0; column < grid.width() && columns.size() < MOST_COLUMNS; column++) {
            int index = column;
            String heading = header.headings().get(column);
            List<Cell> cells = IntStream.range(header.last() + 1, grid.height())
                    .mapToObj(row -> grid.cell(row, index))
                    .filter(Cell::isFilled)
                    .limit(3)
                    .toList();
            if (!cells.isEmpty()) {
                String label = grid.columnLabel(column);
                columns.add(label + (heading.isEmpty() ? "" : " '" + heading + "'") + " holds "
                        + cells.stream().map(cell -> shortened(cell.name())).collect(Collectors.joining(", ")));
                copies.add("--column \"" + label + "=" + (cells.get(0).isFigure() ? "FIELD (UNIT)" : "mode") + "\"");
            }
        }
        return new BadInputException(
                table.position(),
                start + ". In the table here, " + String.join("; ", columns) + ". Say what each column is: "
                        + String.join(" ", copies)
                        + ", with for example frequency (MHz), power (dBm), eirp (mW), gain (dBi), distance (cm) or ignore");
    }

    private static String shortened(String text) {
        return text.length() > 30 ? text.substring(0, 30) + "..." : text;
    }

    private static long mostFigures(Part part) {
        return part.grid().rows().limit(50).mapToLong(Cell::countFigures).max().orElse(0);
    }
}
