package rfcheck.device.table.grid;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rfcheck.source.Position;

final class Pages {
    private Pages() {}

    static OfficeFile.Page first(byte[] content) {
        return OfficeFiles.read(content, Position.of("file"), null).pages().get(0);
    }

    /** Returns each row as its cells between bars, with a fault as an exclamation mark. */
    static List<String> rows(byte[] content) {
        CellGrid grid = first(content).grid();
        return IntStream.range(0, grid.height())
                .mapToObj(row -> IntStream.range(0, grid.length(row))
                        .mapToObj(column -> grid.cell(row, column))
                        .map(cell -> cell.kind() == Cell.Kind.FAULT ? "!" : cell.text())
                        .collect(Collectors.joining("|")))
                .toList();
    }
}
