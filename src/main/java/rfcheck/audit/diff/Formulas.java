package rfcheck.audit.diff;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.audit.diff.Change.Wording;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Formula;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;

/** Quotes rows' formulas with the units and definitions needed to read them apart from their table. */
final class Formulas {
    private Formulas() {}

    static Wording of(Table table, List<Row> rows, Collection<String> columns) {
        return quote(table, rows, row -> {
            List<String> given =
                    columns.stream().filter(row.cells()::containsKey).toList();
            String cells = given.stream()
                    .map(column -> column + " = " + row.cells().get(column) + " "
                            + table.unitOf(column).symbol())
                    .collect(Collectors.joining(", "));
            return cells + legend(table, row, given.stream().map(row.cells()::get));
        });
    }

    static Wording ofTests(Table table, List<Row> rows) {
        return quote(table, rows, row -> {
            Row.Test test = row.testedAs();
            return test == null
                    ? ""
                    : test.value() + " against " + test.limit()
                            + legend(table, row, Stream.of(test.value(), test.limit()));
        });
    }

    /** Returns the unit of each name that stands for a frequency, a distance or a power. */
    static Map<String, Unit> inputs(Table table) {
        Map<String, Unit> inputs = new LinkedHashMap<>();
        inputs.put(table.frequency().symbol(), table.frequency().unit());
        if (table.distance() != null) {
            inputs.put(table.distance().symbol(), table.distance().unit());
        }
        if (table.powerUnit() != null) {
            inputs.put("P", table.powerUnit());
        }
        return inputs;
    }

    /** Returns the names that the formulas use, directly or through the row's definitions. */
    static Set<String> namesIn(Row row, Stream<Formula> formulas) {
        Set<String> names = new HashSet<>();
        Deque<Formula> open = formulas.collect(Collectors.toCollection(ArrayDeque::new));
        while (!open.isEmpty()) {
            for (String name : open.pop().names()) {
                Formula definition = row.definitions().get(name);
                if (names.add(name) && definition != null) {
                    open.push(definition);
                }
            }
        }
        return names;
    }

    private static Wording quote(Table table, List<Row> rows, Function<Row, String> text) {
        List<String> formulas = rows.stream()
                .filter(row -> !text.apply(row).isEmpty())
                .map(row -> (row.label().isEmpty() ? "" : row.label() + ": ") + text.apply(row))
                .distinct()
                .toList();
        String citation = rows.stream().map(table::citationOf).distinct().collect(Collectors.joining("; "));
        return new Wording(
                formulas,
                rows.isEmpty() ? table.heading().citation() : citation,
                table.grid() != null,
                rows.stream().map(Row::basis).reduce(Basis::weaker).orElse(null),
                1);
    }

    private static String legend(Table table, Row row, Stream<Formula> formulas) {
        Set<String> names = namesIn(row, formulas);
        String legend = Stream.concat(
                        row.definitions().entrySet().stream()
                                .filter(definition -> names.contains(definition.getKey()))
                                .map(definition -> definition.getKey() + " = " + definition.getValue()),
                        inputs(table).entrySet().stream()
                                .filter(input -> names.contains(input.getKey()))
                                .map(input -> input.getKey() + " in "
                                        + input.getValue().symbol()))
                .collect(Collectors.joining(", "));
        return legend.isEmpty() ? "" : " (" + legend + ")";
    }
}
