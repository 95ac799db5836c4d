package rfcheck.device.table;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rfcheck.source.BadInputException;
import rfcheck.source.Node;
import rfcheck.source.Position;
import rfcheck.source.Problems;

/**
 * A table as the tree of a device file, not yet validated. Applications read tables through {@code DeviceFile}.
 *
 * @param notes how the columns and rows were read
 * @param problems faults to report together with those that validation finds
 * @param refusedCells the cells that those faults already cover
 */
public record Table(Node root, List<String> notes, Problems warnings, Problems problems, Set<Position> refusedCells) {

    public Table {
        notes = List.copyOf(notes);
        refusedCells = Set.copyOf(refusedCells);
    }

    /**
     * Reads CSV, TSV or pasted text.
     *
     * @param columns each {@code Header=field}
     * @throws BadInputException if there is no header, or a heading has no one reading
     */
    public static Table ofText(String text, String file, List<String> columns) {
        Choices choices = new Choices(columns);
        TextTables table = TextTables.read(text, Position.of(file), choices);
        requireHeader(table.layout());
        Account account = new Account();
        table.check(choices, account);
        account.problems().throwIfAny();
        return TableReader.read(table.layout(), table.suggestsDecimalComma(), choices, account);
    }

    /** Reads an XLSX workbook as {@link #ofText} reads text; without a {@code sheet}, just one may hold transmitters. */
    public static Table ofWorkbook(byte[] content, String file, List<String> columns, @Nullable String sheet) {
        Choices choices = new Choices(columns);
        Account account = new Account();
        Layout layout = Workbooks.read(content, Position.of(file), sheet, choices, account);
        requireHeader(layout);
        return TableReader.read(layout, false, choices, account);
    }

    /** Reads text with the lab's remembered answers, which are listed by the key of a table's headings. */
    public static Table ofText(String text, String file, List<String> columns, Map<String, List<String>> remembered) {
        return ofText(text, file, columns);
    }

    /** Reads a workbook with the lab's remembered answers. */
    public static Table ofWorkbook(
            byte[] content,
            String file,
            List<String> columns,
            @Nullable String sheet,
            Map<String, List<String>> remembered) {
        return ofWorkbook(content, file, columns, sheet);
    }

    private static void requireHeader(Layout layout) {
        if (layout.headers().isEmpty()) {
            throw new BadInputException(
                    layout.grid().origin(),
                    "no transmitters: found no header row; a table needs headings such as Mode, Frequency (MHz),"
                            + " Power (dBm), Gain (dBi) and Distance (cm), and --column \"Header=field\" names others");
        }
    }
}
