package rfcheck.rulebook;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Unit;
import rfcheck.source.Fields;
import rfcheck.source.Node;
import rfcheck.source.Problems;

/** Reads one table: its axes and columns, then its rows or its grid. */
final class TableReader {
    private static final Function<String, Unit> COLUMN_UNIT = Words.unit(
            Dimension.POWER,
            Dimension.DENSITY,
            Dimension.E_FIELD,
            Dimension.H_FIELD,
            Dimension.FLUX_DENSITY,
            Dimension.SAR,
            Dimension.TIME);

    private final Heading heading;
    private final Fields fields;
    private final Problems problems;

    TableReader(Heading heading, Fields fields, Problems problems) {
        this.heading = heading;
        this.fields = fields;
        this.problems = problems;
    }

    Optional<Table> read() {
        fields.require("kind", "limit");
        fields.require("frequency", "{unit: MHz, covers: 0.3-100000}");
        fields.require("columns", "{S: W/m2}");
        int before = problems.count();
        Table.Kind kind = fields.parsed("kind", Words.oneOf(Table.Kind.class)).orElse(Table.Kind.LIMIT);
        Optional<Axis> frequency = axis("frequency", "f", Dimension.FREQUENCY, "MHz");
        Optional<Axis> distance = axis("distance", "d", Dimension.DISTANCE, "cm");
        Unit powerUnit =
                fields.parsed("power_unit", Words.unit(Dimension.POWER)).orElse(null);
        Map<String, Unit> columns = columns();
        boolean strict = fields.flag("strict").orElse(false);
        if (fields.has("rows") == fields.has("grid")) {
            problems.add(heading.position(), "table '" + heading.id() + "' needs either 'rows' or 'grid'");
        }
        // Rows are read against the axes and columns, so a fault in those would be reported again in each.
        if (frequency.isEmpty() || columns.isEmpty() || problems.count() > before) {
            return Optional.empty();
        }
        Table frame = new Table(
                heading, kind, frequency.get(), distance.orElse(null), powerUnit, columns, strict, List.of(), null);
        if (fields.has("grid")) {
            return new GridReader(frame, problems).read(fields.node("grid").orElseThrow());
        }
        List<Node> nodes = fields.list("rows");
        if (nodes.isEmpty()) {
            problems.add(fields.position("rows"), "table '" + heading.id() + "' has no rows; add at least one");
        }
        RowReader rowReader = new RowReader(frame, fields, problems);
        List<Row> rows = IntStream.range(0, nodes.size())
                .mapToObj(i -> rowReader.read(nodes.get(i), i))
                .toList();
        return Optional.of(filled(frame, rows, null));
    }

    static Table filled(Table frame, List<Row> rows, @Nullable Grid grid) {
        return new Table(
                frame.heading(),
                frame.kind(),
                frame.frequency(),
                frame.distance(),
                frame.powerUnit(),
                frame.columns(),
                frame.strict(),
                rows,
                grid);
    }

    private Optional<Axis> axis(String key, String usualSymbol, Dimension dimension, String usualUnit) {
        return fields.node(key).flatMap(node -> {
            Fields axis = Fields.of(node, "'" + key + "'", EditionKeys.AXIS, problems);
            axis.require("unit", usualUnit);
            axis.require("covers", "0.3-6");
            String symbol = axis.parsed("symbol", Words::name).orElse(usualSymbol);
            return axis.parsed("unit", Words.unit(dimension)).flatMap(unit -> {
                List<Double> steps = axis.parsedList("steps_at", text -> unit.toBase(NumberReader.positive(text)));
                return axis.parsed("covers", text -> NumberReader.range(text, symbol, unit))
                        .map(covers -> new Axis(symbol, unit, covers, steps, node.position()));
            });
        });
    }

    private Map<String, Unit> columns() {
        Fields units = Words.open(fields, "columns", problems);
        List<String> names = Words.keys(fields, "columns");
        if (fields.has("columns") && names.isEmpty()) {
            problems.add(fields.position("columns"), "'columns' is empty; name each with its unit, as in {S: W/m2}");
        }
        Map<String, Unit> columns = new LinkedHashMap<>();
        for (String name : names) {
            units.parsed(name, COLUMN_UNIT).ifPresent(unit -> {
                if (columns.values().stream().anyMatch(other -> other.dimension() == unit.dimension())) {
                    problems.add(
                            units.position(name),
                            "column '" + name + "' has the unit " + unit.symbol()
                                    + ", but another column already holds "
                                    + unit.dimension().words() + "; correct the unit");
                }
                columns.put(name, unit);
            });
        }
        return columns;
    }
}
