package rfcheck.device.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import rfcheck.quantity.DecimalMark;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Quantities;
import rfcheck.source.BadInputException;
import rfcheck.source.Limits;
import rfcheck.source.Node;
import rfcheck.source.Position;

/** Builds a device's tree from the blocks of a table. */
final class TableReader {

    private final Account account;
    private final Groups groups;
    private final Map<Row, String> ids = new HashMap<>();
    private final Map<Row, Node.Mapping> transmitters = new LinkedHashMap<>();

    private TableReader(Account account) {
        this.account = account;
        this.groups = new Groups(account);
    }

    static Table read(Layout layout, boolean suggestsDecimalComma, Choices choices, Account account) {
        List<Block> blocks = blocks(layout, choices, account);
        // With a column not understood, every row would seem to lack something.
        account.problems().throwIfAny();
        DecimalMark shown =
                DecimalMark.of(blocks.stream().flatMap(Block::typedFigures).toList());
        DecimalMark mark = shown == DecimalMark.UNKNOWN && suggestsDecimalComma ? DecimalMark.MIXED : shown;
        if (mark == DecimalMark.COMMA) {
            account.note("The comma was read as the decimal mark");
        }
        Map<Block, List<Row>> rows = new LinkedHashMap<>();
        blocks.forEach(block -> rows.put(block, rows(block, mark, account)));
        TableReader reader = new TableReader(account);
        reader.readTransmitters(
                rows.values().stream()
                        .flatMap(List::stream)
                        .filter(row -> !row.isCombined())
                        .toList(),
                layout.grid());
        rows.forEach((block, own) -> reader.readSums(block, own, mark));

        return account.table(reader.device(layout.grid().origin()));
    }

    private static List<Block> blocks(Layout layout, Choices choices, Account account) {
        Grid grid = layout.grid();
        List<Layout.Header> headers = layout.headers();
        Limits.HEADERS.check(headers.size(), grid.origin());
        if (grid.isTransposed()) {
            account.note("The table was read with one transmitter a column");
        }
        int top = headers.get(0).first();
        for (int row = 0; row < top; row++) {
            // Titles and "label, value" pairs stay in the first two cells; more, right above, may be part of a heading.
            boolean wide = grid.written(row).size() > 2 || Block.isIndented(grid, row, headers.get(0));
            Block.skip(grid, row, account, row == top - 1 && wide);
        }
        List<Block> blocks = new ArrayList<>();
        for (int i = 0; i < headers.size(); i++) {
            int end = i + 1 < headers.size() ? headers.get(i + 1).first() : grid.height();
            blocks.add(new Block(grid, headers.get(i), end, choices, account));
        }
        choices.reportUnused(
                headers.stream()
                        .flatMap(header -> header.headings().stream())
                        .filter(text -> !text.isEmpty())
                        .toList(),
                account.problems());
        return blocks;
    }

    private static List<Row> rows(Block block, DecimalMark mark, Account account) {
        List<Row> rows = block.rows().stream()
                .map(row -> new Row(block, row, mark, account))
                .toList();
        int last = rows.size() - 1;
        // Frequencies that add up betray a spreadsheet's sum of every column, which describes no transmitter.
        if (last > 1
                && rows.get(last).isCalledCombined()
                && Numbers.same(
                        megahertz(rows.get(last)),
                        rows.subList(0, last).stream()
                                .mapToDouble(TableReader::megahertz)
                                .sum())) {
            account.note("Not read, as the totals of the columns: "
                    + block.grid().rowLabel(block.rows().get(last)));
            return rows.subList(0, last);
        }
        return rows;
    }

    private static double megahertz(Row row) {
        try {
            return row.input(Field.FREQUENCY)
                    .map(value -> Quantities.frequency(value.text()).lowMhz())
                    .orElse(Double.NaN);
        } catch (IllegalArgumentException leftToValidation) {
            return Double.NaN;
        }
    }

    private void readTransmitters(List<Row> rows, Grid grid) {
        if (rows.isEmpty()) {
            throw new BadInputException(
                    grid.origin(), "no transmitters: the table has a header but no rows of figures");
        }
        Limits.TRANSMITTERS.check(rows.size(), grid.origin());
        List<String> modes = Names.modes(rows);
        List<String> names = Names.ids(rows, modes);
        for (int i = 0; i < rows.size(); i++) {
            ids.put(rows.get(i), names.get(i));
            transmitters.put(rows.get(i), Transmitters.read(rows.get(i), names.get(i), modes.get(i), account));
            groups.join(rows.get(i), names.get(i));
        }
    }

    private void readSums(Block block, List<Row> rows, DecimalMark mark) {
        List<Row> open = new ArrayList<>();
        for (Row row : rows) {
            if (transmitters.containsKey(row)) {
                open.add(row);
            } else {
                lendDistance(row, open);
                groups.combine(open.stream().map(ids::get).toList(), List.of(row), Field::canBePrinted);
                open.clear();
            }
        }
        List<Row> sums = Stream.concat(
                        block.unitRows().stream().map(row -> new Row(block, row, mark, account)), open.stream())
                .filter(row -> row.filled(Field.SUM).anyMatch(Cell::isFigure))
                .toList();
        if (!sums.isEmpty() && block.columns(Field.GROUP).isEmpty()) {
            if (sums.stream().map(row -> row.words(Field.SUM)).distinct().count() == 1) {
                groups.combine(open.stream().map(ids::get).toList(), sums, Field.SUM::equals);
            } else {
                account.warn(
                        sums.get(0).position(),
                        "the printed sums were left out; add a Group column to say which rows each covers");
            }
        }
    }

    /** A "Combined" row often holds the distance for the rows above it. */
    private void lendDistance(Row combined, List<Row> members) {
        if (combined.filled(Field.DISTANCE).noneMatch(Cell::isFigure)) {
            return;
        }
        Node distance = combined.input(Field.DISTANCE).orElseThrow().node();
        for (Row member : members) {
            transmitters.computeIfPresent(
                    member,
                    (row, fields) -> fields.get("distance").isPresent() ? fields : fields.with("distance", distance));
            if (member.input(Field.DISTANCE).isPresent()
                    && !member.words(Field.DISTANCE).equals(combined.words(Field.DISTANCE))) {
                account.warn(distance.position(), "this distance was not used for rows that state their own");
            }
        }
    }

    private Node device(Position origin) {
        Node.Mapping device = new Node.Mapping(List.of(), origin)
                .with("transmitters", new Node.Sequence(List.copyOf(transmitters.values()), origin));
        for (Field field : List.of(Field.EXPOSURE, Field.REFLECTION)) {
            List<Cell> cells = transmitters.keySet().stream()
                    .flatMap(row -> row.filled(field))
                    .toList();
            if (!cells.isEmpty()) {
                Cell first = cells.get(0);
                transmitters.keySet().stream()
                        .filter(row -> !row.words(field).equalsIgnoreCase(first.name()))
                        .findFirst()
                        .ifPresent(row -> account.refuse(
                                row.position(),
                                "a device has one " + field.words() + ", but not every row says '" + first.name()
                                        + "'; make them agree"));
                device = device.with(field.key(), new Node.Scalar(first.name(), first.position()));
            }
        }
        return groups.addTo(device, transmitters.size());
    }
}
