package rfcheck.report.exhibit.section;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.finding.EditionResult;
import rfcheck.finding.RowUse;
import rfcheck.finding.detail.Role;
import rfcheck.report.Shown;
import rfcheck.report.TableLayout;
import rfcheck.report.exhibit.document.ExhibitBuilder;
import rfcheck.report.exhibit.document.TableBuilder;
import rfcheck.report.exhibit.document.TableCell;
import rfcheck.report.exhibit.wording.Calculation;
import rfcheck.report.exhibit.wording.ExhibitScope;
import rfcheck.report.exhibit.wording.Phrases;
import rfcheck.report.plot.LimitLookup;
import rfcheck.rulebook.Table;
import rfcheck.source.wording.English;

/** An edition's tables as printed, with the rows that were used marked. */
final class LimitTables {
    private static final int MOST_RUNS = 8;

    private LimitTables() {}

    /** Tells whether to print the table itself, because a formula under the results cannot replace it. */
    static boolean isWorthPrinting(Table table, Calculation use) {
        return table.grid() != null
                || (use.finding().role().kind() == Role.Kind.LIMIT
                        && table.rows().size() > 1);
    }

    /** Writes the tables that the results used, for a template that places them in a separate section. */
    static void writeAll(ExhibitBuilder exhibit, ExhibitScope coverage) {
        exhibit.section("Limits");
        for (EditionResult result : coverage.evaluation().results()) {
            List<Calculation> rows = coverage.rows(result);
            Map<String, Table> used = new LinkedHashMap<>();
            rows.forEach(row -> LimitLookup.tableOf(row.finding(), result.edition())
                    .ifPresent(table -> used.putIfAbsent(table.id(), table)));
            used.values().forEach(table -> write(exhibit, table, rows));
        }
    }

    /** Writes one table and marks the rows that were used. For a grid, writes only those rows. */
    static void write(ExhibitBuilder exhibit, Table source, List<Calculation> calculations) {
        Map<Integer, SortedSet<Integer>> users = new HashMap<>();
        for (Calculation each : calculations) {
            RowUse use = each.finding().rowUse();
            if (use != null && use.table().equals(source.heading().id())) {
                use.rows()
                        .forEach(row -> users.computeIfAbsent(row, unused -> new TreeSet<>())
                                .add(each.number()));
            }
        }
        TableLayout layout = TableLayout.of(source);
        // Drop the Remarks column, which is for maintainers. What a reader needs from it is printed under the results.
        int columns = layout.headings().size() - (layout.headings().contains("Remarks") ? 1 : 0);
        TableBuilder table = new TableBuilder()
                .headings(Stream.concat(
                                layout.headings().stream()
                                        .limit(columns)
                                        .map(Shown::typeset)
                                        .map(text -> text.matches("[a-z]{3}.*") ? English.capitalised(text) : text),
                                Stream.of("Used for No."))
                        .toList());
        for (int i = 0; i < layout.rows().size(); i++) {
            SortedSet<Integer> numbers = users.get(i);
            if (numbers != null || source.grid() == null) {
                List<TableCell> cells = new ArrayList<>();
                layout.rows().get(i).stream()
                        .limit(columns)
                        .map(text -> TableCell.styled("formula", text.equals("-") ? "–" : Shown.typeset(text)))
                        .forEach(cells::add);
                cells.add(TableCell.of(numbers == null ? "" : "◄\u00a0" + runs(numbers)));
                table.row(numbers == null || source.grid() != null ? "" : "used", cells);
            }
        }
        source.rows().stream()
                .filter(row -> source.grid() == null && !row.citation().isEmpty())
                .map(row -> Shown.typeset(row.frequencies().text()) + " "
                        + source.frequency().unit().symbol() + ": " + row.citation() + ".")
                .distinct()
                .forEach(table::note);
        table.note(layout.legend().stream()
                .map(line -> line.matches("[A-Z][a-z].*") ? Phrases.note(line) : Shown.typeset(line))
                .collect(Collectors.joining(" ")));
        exhibit.table(
                source.heading().title() + (source.grid() == null ? "" : ": the rows used") + " ("
                        + source.heading().citation() + ")",
                table);
    }

    /** Writes 1, 2, 3, 7 as "1–3, 7". */
    private static String runs(SortedSet<Integer> numbers) {
        List<String> runs = new ArrayList<>();
        for (int first : numbers) {
            if (!numbers.contains(first - 1)) {
                int last = first;
                while (numbers.contains(last + 1)) {
                    last++;
                }
                runs.add(first + (last > first ? "–" + last : ""));
            }
        }
        return runs.size() > MOST_RUNS ? English.count(numbers.size(), "transmitter") : String.join(", ", runs);
    }
}
