package rfcheck.device.table;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rfcheck.device.ReadOptions;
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
     * @throws BadInputException if there is no header, or a column has no safe reading
     */
    public static Table ofText(String text, String file, List<String> columns) {
        return ofText(text, file, new ReadOptions(null, List.of(), columns, null));
    }

    /** Reads text with all of the user's options, the lab's remembered answers among them. */
    public static Table ofText(String text, String file, ReadOptions options) {
        return TableReader.ofText(text, file, options).table();
    }

    /** Reads a workbook as {@link #ofText} reads text; without a {@code sheet}, just one may hold transmitters. */
    public static Table ofWorkbook(byte[] content, String file, List<String> columns, @Nullable String sheet) {
        return ofWorkbook(content, file, new ReadOptions(null, List.of(), columns, sheet));
    }

    /** Reads a workbook or Word document with all of the user's options. */
    public static Table ofWorkbook(byte[] content, String file, ReadOptions options) {
        return TableReader.ofWorkbook(content, file, options).table();
    }
}
