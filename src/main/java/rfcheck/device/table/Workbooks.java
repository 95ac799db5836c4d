package rfcheck.device.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import rfcheck.source.BadInputException;
import rfcheck.source.Limits;
import rfcheck.source.Position;
import rfcheck.source.Spelling;

/** Finds the sheet of an XLSX workbook that holds the transmitters. */
final class Workbooks {
    private Workbooks() {}

    private record Page(String name, Layout layout, List<Integer> hiddenRows) {}

    static Layout read(byte[] content, Position origin, @Nullable String wanted, Choices choices, Account account) {
        List<Page> pages = pages(content, origin, wanted, choices);
        List<Page> tables =
                pages.stream().filter(page -> page.layout().hasOutput()).toList();
        if (tables.size() > 1) {
            throw new BadInputException(
                    origin,
                    "several sheets hold transmitters: "
                            + tables.stream().map(Page::name).collect(Collectors.joining(", "))
                            + "; choose one with --sheet NAME, or put those of one device on one sheet");
        }
        Page chosen = pages.stream()
                .max(Comparator.comparingInt(page -> page.layout().score()))
                .orElseThrow(() -> new BadInputException(origin, "the workbook has no sheet"));
        account.note("Read sheet '" + chosen.name() + "'");
        for (Page page : pages) {
            Grid grid = page.layout().grid();
            if (!page.equals(chosen) && !page.layout().headers().isEmpty()) {
                account.warn(grid.origin(), "not read: it has a table, but no column of power");
            } else if (!page.equals(chosen) && grid.height() > 0) {
                account.note("Sheet '" + page.name() + "' was not read: it has no table of transmitters");
            }
        }
        if (!chosen.hiddenRows().isEmpty()) {
            account.note("Hidden rows were read like the others: "
                    + chosen.hiddenRows().stream().map(String::valueOf).collect(Collectors.joining(", ")));
        }
        return chosen.layout();
    }

    private static List<Page> pages(byte[] content, Position origin, @Nullable String wanted, Choices choices) {
        try {
            Archive archive = new Archive(content, origin);
            try (ReadableWorkbook book = new ReadableWorkbook(
                    new ByteArrayInputStream(content), new ReadingOptions(archive.hasStyles(), true))) {
                Limits.SHEETS.check(book.getSheets().count(), origin);
                List<Sheet> sheets = book.getSheets()
                        .filter(sheet ->
                                wanted == null || sheet.getName().strip().equalsIgnoreCase(wanted.strip()))
                        .toList();
                if (wanted != null && sheets.isEmpty()) {
                    List<String> names = book.getSheets().map(Sheet::getName).toList();
                    throw new BadInputException(
                            origin, "has no sheet '" + wanted + "'; " + Spelling.advice(wanted, names));
                }
                List<Page> pages = new ArrayList<>();
                Tally tally = new Tally(origin);
                for (Sheet sheet : sheets) {
                    Position place = new Position(origin.file(), 0, "sheet " + sheet.getName());
                    tally.startSheet(place);
                    pages.add(page(sheet, archive.openSheet(sheet.getId()), place, choices, tally));
                }
                return pages;
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The workbook reader answers a damaged file with unchecked exceptions of many kinds.
            throw Archive.damaged(origin);
        }
    }

    private static Page page(Sheet sheet, List<String> merged, Position origin, Choices choices, Tally tally)
            throws IOException {
        NavigableMap<Integer, List<Cell>> rows = new TreeMap<>();
        List<Integer> hidden = new ArrayList<>();
        SheetCells reader = new SheetCells();
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
            for (var each = stream.iterator(); each.hasNext(); ) {
                var row = each.next();
                tally.row(row.getCellCount());
                // Rows may lack their numbers, which the reader then counts from 0, and no row may hide another.
                boolean numbered = row.getRowNum() > 0 && !rows.containsKey(row.getRowNum());
                int number = numbered ? row.getRowNum() : (rows.isEmpty() ? 1 : rows.lastKey() + 1);
                List<Cell> cells = new ArrayList<>();
                for (int column = 0; column < row.getCellCount(); column++) {
                    var cell = row.getCell(column);
                    tally.cell(cell == null ? "" : Objects.toString(cell.getRawValue(), ""), number, column);
                    cells.add(reader.read(cell, new Cell.Place(origin, number, column)));
                }
                rows.put(number, cells);
                boolean filled = cells.stream().anyMatch(Cell::isFilled);
                if (filled) {
                    tally.writtenRow();
                }
                if (row.isHidden() && filled) {
                    hidden.add(number);
                }
            }
        }
        spreadMerged(rows, merged, origin, tally);
        List<Grid.Line> lines = new ArrayList<>();
        rows.forEach((number, cells) -> {
            if (!lines.isEmpty() && !rows.containsKey(number - 1)) {
                lines.add(new Grid.Line(number - 1, List.of()));
            }
            lines.add(new Grid.Line(number, cells));
        });
        return new Page(sheet.getName(), Layout.of(new Grid(origin, lines), choices), hidden);
    }

    /** Puts a merged cell in every place that it covers, except a title or note that has its row to itself. */
    private static void spreadMerged(
            NavigableMap<Integer, List<Cell>> rows, List<String> ranges, Position origin, Tally tally) {
        long size = 0;
        for (String range : ranges) {
            CellAddress from =
                    address(range.substring(0, range.contains(":") ? range.indexOf(':') : range.length()), origin);
            CellAddress to = address(range.substring(range.indexOf(':') + 1), origin);
            List<Cell> top = rows.getOrDefault(from.getRow() + 1, List.of());
            size += top.size();
            Limits.CELLS.check(size, origin);
            if (from.getColumn() >= top.size()
                    || top.stream().filter(cell -> !cell.isBlank()).count() < 2) {
                continue;
            }
            Cell merged = top.get(from.getColumn());
            for (Map.Entry<Integer, List<Cell>> row :
                    rows.subMap(from.getRow() + 1, true, to.getRow() + 1, true).entrySet()) {
                size += to.getColumn() + 1;
                Limits.CELLS.check(size, origin);
                tally.widen(to.getColumn() + 1);
                List<Cell> cells = row.getValue();
                while (cells.size() <= to.getColumn()) {
                    cells.add(Cell.of(Cell.Kind.TEXT, "", new Cell.Place(origin, row.getKey(), cells.size())));
                }
                for (int column = from.getColumn(); column <= to.getColumn(); column++) {
                    if (!cells.set(column, merged).equals(merged)) {
                        tally.cell(merged.raw(), row.getKey(), column);
                    }
                }
            }
        }
    }

    private static CellAddress address(String text, Position origin) {
        if (!Part.ADDRESS.matcher(text).matches()) {
            throw Archive.damaged(origin);
        }
        return new CellAddress(text);
    }
}
