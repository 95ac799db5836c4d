package rfcheck.rulebook.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Axis;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.EditionKeys;
import rfcheck.rulebook.Formula;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;
import rfcheck.source.Fields;
import rfcheck.source.Node;
import rfcheck.source.Problems;

/** Reads the rows of a table of formulas. */
final class RowReader {
    private static final Pattern LEVEL = Pattern.compile("(.*[\\d)\\s])(dBm|dBW)");

    private final Table frame;
    private final Map<String, Unit> writtenUnits;
    private final Map<String, Attribution> amendments;
    private final Fields tableFields;
    private final Problems problems;
    private final List<String> axisSymbols = new ArrayList<>();

    RowReader(
            Table frame,
            Fields tableFields,
            Map<String, Unit> writtenUnits,
            Map<String, Attribution> amendments,
            Problems problems) {
        this.writtenUnits = writtenUnits;
        this.amendments = amendments;
        this.frame = frame;
        this.tableFields = tableFields;
        this.problems = problems;
        axisSymbols.add(frame.frequency().symbol());
        if (frame.distance() != null) {
            axisSymbols.add(frame.distance().symbol());
        }
    }

    Row read(Node node, int index) {
        List<String> keys = Stream.of(axisSymbols, frame.columns().keySet(), EditionKeys.ROW)
                .flatMap(Collection::stream)
                .toList();
        Fields fields = Fields.of(node, "a row of '" + frame.id() + "'", keys, problems);
        fields.require(frame.frequency().symbol(), "300-1500");
        Interval frequencies = interval(fields, frame.frequency());
        Axis distance = frame.distance();
        Interval distances = distance == null ? Interval.ANY : interval(fields, distance);

        List<String> names = new ArrayList<>(axisSymbols);
        Map<String, Formula> definitions = new LinkedHashMap<>();
        define(fields, names, definitions);
        define(tableFields, names, definitions);
        List<String> namesWithPower = new ArrayList<>(names);
        if (frame.powerUnit() != null) {
            namesWithPower.add(Table.POWER_SYMBOL);
        }

        Map<String, Formula> cells = new LinkedHashMap<>();
        for (String column : frame.columns().keySet()) {
            cell(fields, column, frame.kind() == Table.Kind.ESTIMATE ? namesWithPower : names)
                    .ifPresent(formula -> cells.put(column, formula));
        }
        if (frame.columns().keySet().stream().noneMatch(fields::has)) {
            problems.add(
                    node.position(),
                    "this row has no value; give "
                            + String.join(" or ", frame.columns().keySet()));
        }
        Attribution from = Attribution.at(node.position(), amendments, frame.heading());
        return new Row(
                frequencies,
                distances,
                fields.text("label").orElseGet(() -> label(frequencies, distances)),
                definitions,
                cells,
                fields.node("tested_as")
                        .flatMap(test -> test(test, namesWithPower))
                        .orElse(null),
                fields.parsed("basis", ValueParsers.oneOf(Basis.class)).orElse(from.basis()),
                fields.text("note").orElse(""),
                List.of(index),
                node.position(),
                fields.text("citation").orElse(from.citation()),
                fields.text("source").orElse(from.source()),
                from.generation(),
                null,
                Masses.stated(fields.has("mass") ? fields : tableFields));
    }

    /** Reads a cell. A power may be in decibels, through its column's unit or a suffix, as in {@code 13 dBm}. */
    private Optional<Formula> cell(Fields row, String column, List<String> names) {
        Unit unit = frame.unitOf(column);
        return row.parsed(column, text -> {
            Matcher level = LEVEL.matcher(text);
            boolean marked = unit.dimension() == Dimension.POWER && level.matches();
            Unit written =
                    marked ? Unit.withSymbol(level.group(2)).orElseThrow() : writtenUnits.getOrDefault(column, unit);
            Formula formula = Formula.parse(marked ? level.group(1).strip() : text, names, row.position(column));
            return written.isLogarithmic() ? formula.fromDecibels(written, unit) : formula;
        });
    }

    private static Interval interval(Fields fields, Axis axis) {
        return fields.parsed(axis.symbol(), text -> NumberReader.range(text, axis.symbol(), axis.unit()))
                .orElse(Interval.ANY);
    }

    private String label(Interval frequencies, Interval distances) {
        List<String> parts = new ArrayList<>();
        if (!frequencies.equals(Interval.ANY)) {
            parts.add(frequencies.text() + " " + frame.frequency().unit().symbol());
        }
        if (frame.distance() != null && !distances.equals(Interval.ANY)) {
            parts.add(distances.text() + " " + frame.distance().unit().symbol());
        }
        return String.join(", ", parts);
    }

    private void define(Fields owner, List<String> names, Map<String, Formula> definitions) {
        Fields where = ValueParsers.open(owner, "where", problems);
        for (String name : ValueParsers.keys(owner, "where")) {
            if (names.contains(name) || name.equals(Table.POWER_SYMBOL)) {
                problems.add(where.position(name), "the name '" + name + "' is already in use; choose another");
            }
            formula(where, name, names).ifPresent(formula -> definitions.put(name, formula));
            names.add(name);
        }
    }

    private Optional<Row.Test> test(Node node, List<String> names) {
        Fields test = Fields.of(node, "'tested_as'", EditionKeys.TESTED_AS, problems);
        test.require("value", "round(P, 0) / d");
        test.require("limit", "3.0");
        Optional<Formula> limit = formula(test, "limit", names);
        return formula(test, "value", names).flatMap(value -> limit.map(most -> new Row.Test(value, most)));
    }

    private static Optional<Formula> formula(Fields fields, String key, List<String> names) {
        return fields.parsed(key, text -> Formula.parse(text, names, fields.position(key)));
    }
}
