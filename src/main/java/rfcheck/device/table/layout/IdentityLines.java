package rfcheck.device.table.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.grid.CellGrid;
import rfcheck.device.table.vocabulary.HeadingText;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.source.Node;

/**
 * The lines of a grid that identify the product, such as "FCC ID: ..." and "Applicant: ...".
 *
 * @param values the values found, by their key in the device file; {@code number} and {@code laboratory} belong under
 * {@code report} there
 * @param rest the grid with those labels and values removed
 */
public record IdentityLines(Map<String, Node.Scalar> values, CellGrid rest) {
    private static final Map<String, Words> LABELS = Stream.of(
                    "fcc_id",
                    "ic_id",
                    "applicant",
                    "applicant_address",
                    "manufacturer",
                    "model",
                    "description",
                    "hvin",
                    "pmn",
                    "fvin",
                    "number",
                    "laboratory")
            .collect(Collectors.toMap(key -> key, WordFile.DOCUMENT::words));
    private static final int LONGEST_LABEL = 40;

    public static IdentityLines of(CellGrid grid) {
        Map<String, Node.Scalar> values = new LinkedHashMap<>();
        CellGrid rest = FormLines.mapped(grid, line -> take(line, values));
        return new IdentityLines(values, rest);
    }

    /** Adds a line's labelled values to {@code values}, and returns the rest of the line. */
    private static List<Cell> take(List<Cell> line, Map<String, Node.Scalar> values) {
        Cell start = line.stream().filter(cell -> !cell.isBlank()).findFirst().orElse(null);
        // Most lines are rows of a table, which have no colon and more cells than two labels and their values.
        if (start == null
                || (!start.text().contains(":")
                        && written(line).skip(4).findAny().isPresent())
                || key(start) == null) {
            return line;
        }
        List<Cell> cells = written(line).toList();
        // A table header may also start with "Model", but it has no colon and does not consist of label-value pairs.
        boolean pairs =
                cells.size() == 2 || (cells.size() == 4 && key(cells.get(2)) != null && key(cells.get(1)) == null);
        if (!start.text().contains(":") && !pairs) {
            return line;
        }
        Map<String, Node.Scalar> found = new LinkedHashMap<>();
        String key = null;
        int end = 0;
        for (; end < cells.size(); end++) {
            Cell cell = cells.get(end);
            String own = found.containsKey(key) || key == null ? key(cell) : null;
            if (own == null && cell.text().matches("[\\p{L} .()]{1,40}:( .*)?")) {
                break;
            }
            key = own == null ? key : own;
            String text = own == null ? cell.name() : cell.name().replaceFirst("^[^:：]*[:：]? ?", "");
            if (key != null && !text.isEmpty()) {
                // Rejoin a value such as "Acme, Inc." that was split into cells at its commas.
                found.merge(
                        key,
                        new Node.Scalar(text, cell.position()),
                        (first, more) -> new Node.Scalar(first.text() + ", " + more.text(), first.position()));
            }
        }
        found.forEach(values::putIfAbsent);
        List<Cell> left = cells.subList(end, cells.size());
        return left.isEmpty() ? left : List.of(Cell.ofText(Cell.names(left), start.place()));
    }

    private static Stream<Cell> written(List<Cell> line) {
        return line.stream()
                .filter(cell -> !cell.isBlank() && !cell.text().equals(":"))
                .distinct();
    }

    private static @Nullable String key(Cell cell) {
        int colon = cell.text().indexOf(':');
        String label = colon < 0 ? cell.text() : cell.text().substring(0, colon);
        if (cell.isFigure() || label.length() > LONGEST_LABEL) {
            return null;
        }
        String letters = HeadingText.squash(label);
        return LABELS.entrySet().stream()
                .filter(known -> known.getValue().match(letters))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
    }
}
