package rfcheck.report.exhibit.section;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import rfcheck.report.Shown;
import rfcheck.report.TableLayout;
import rfcheck.report.exhibit.wording.Calculation;
import rfcheck.report.plot.LimitLookup;
import rfcheck.rulebook.Formula;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;

/** The formulas that gave a table's rows their limits, as sentences to print under the table. */
final class LimitFormulas {
    private LimitFormulas() {}

    /** Returns the sentences. Skips limits that are plain numbers, and grids, which are printed as tables. */
    static List<String> of(List<Calculation> rows, String bound) {
        Set<List<Object>> used = new HashSet<>();
        List<LimitLookup> lookups = rows.stream()
                .flatMap(row -> Stream.ofNullable(row.lookup()))
                .filter(lookup ->
                        used.add(List.of(lookup.row().position(), lookup.row().frequencies(), lookup.column())))
                .filter(lookup -> lookup.table().grid() == null)
                .sorted(Comparator.comparingDouble(
                        lookup -> lookup.row().frequencies().low()))
                .toList();
        List<String> sentences = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (LimitLookup lookup : lookups) {
            sentence(lookup, bound.toLowerCase(Locale.ROOT), names).ifPresent(sentences::add);
        }
        if (!sentences.isEmpty()) {
            sentences.add(units(lookups.get(0).table(), names));
        }
        return sentences.stream().filter(text -> !text.isEmpty()).toList();
    }

    private static Optional<String> sentence(LimitLookup lookup, String bound, Set<String> allNames) {
        Row row = lookup.row();
        Row.Test test = row.testedAs();
        Formula limit = test == null ? lookup.reading().formula(lookup.column()) : test.limit();
        Set<String> names = new HashSet<>(limit.names());
        if (test != null) {
            names.addAll(test.value().names());
        } else if (names.isEmpty()) {
            return Optional.empty();
        }
        List<String> definitions = new ArrayList<>();
        List<String> defined = new ArrayList<>(row.definitions().keySet());
        Collections.reverse(defined);
        for (String name : defined) {
            if (names.contains(name)) {
                Formula formula = Objects.requireNonNull(row.definitions().get(name));
                names.addAll(formula.names());
                definitions.add(0, name + " = " + formula);
            }
        }
        allNames.addAll(names);
        String range = row.frequencies().text() + " "
                + lookup.table().frequency().unit().symbol();
        String unit =
                test == null ? " " + lookup.table().unitOf(lookup.column()).symbol() : "";
        return Optional.of(Shown.typeset("For " + range
                + TableLayout.ownLabel(row).map(label -> ", " + label).orElse("")
                + ": " + (test == null ? "" : "test value = " + test.value() + "; ") + bound + " = " + limit + unit
                + (definitions.isEmpty() ? "" : ", where " + String.join(" and ", definitions)) + "."));
    }

    private static String units(Table table, Set<String> names) {
        List<String> units = new ArrayList<>();
        Stream.concat(Stream.of(table.frequency()), Stream.ofNullable(table.distance()))
                .filter(axis -> names.contains(axis.symbol()))
                .forEach(axis -> units.add(axis.symbol() + " is the "
                        + axis.unit().dimension().words() + " in " + axis.unit().symbol()));
        if (table.powerUnit() != null && names.contains("P")) {
            units.add("P is in " + table.powerUnit().symbol());
        }
        return units.isEmpty() ? "" : "Here " + String.join(", ", units) + ".";
    }
}
