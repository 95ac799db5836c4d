package rfcheck.report.exhibit.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.finding.EditionResult;
import rfcheck.report.Shown;
import rfcheck.report.TableLayout;
import rfcheck.report.exhibit.document.Outline;
import rfcheck.report.exhibit.document.TableBuilder;
import rfcheck.report.exhibit.document.TableCell;
import rfcheck.rulebook.Constant;
import rfcheck.rulebook.Heading;
import rfcheck.rulebook.Provision;
import rfcheck.rulebook.Statement;
import rfcheck.rulebook.Table;

/** The tables and constants of an edition that bear on the device, with the rows used marked. */
final class LimitsSection {
    private static final int MOST_RUNS = 8;

    private LimitsSection() {}

    static void write(Outline outline, EditionResult result) {
        UsedProvisions usage = new UsedProvisions(result);
        List<Provision> used = usage.provisions();
        if (used.isEmpty()) {
            return;
        }
        outline.subsection("Limits and thresholds");
        TableBuilder constants = new TableBuilder().headings(List.of("Provision", ">Value", "Citation", "Basis"));
        List<String> statements = new ArrayList<>();
        for (Provision provision : used) {
            Heading heading = provision.heading();
            if (provision instanceof Table table) {
                outline.table(heading.title(), table(table, usage.rowsOf(table)));
            } else if (provision instanceof Constant constant) {
                constants.row(
                        TableCell.of(heading.title()),
                        TableCell.number(Shown.typeset(constant.text())),
                        TableCell.of(heading.citation()),
                        TableCell.of(heading.basis().label()));
            } else if (provision instanceof Statement statement) {
                statements.add(heading.title() + " (" + heading.citation() + "): " + statement.text() + ".");
            }
        }
        if (!constants.isEmpty()) {
            outline.table("Other values used", constants);
        }
        outline.bullets(statements);
    }

    private static TableBuilder table(Table source, Map<Integer, SortedSet<Integer>> users) {
        TableLayout layout = TableLayout.of(source);
        TableBuilder table = new TableBuilder()
                .headings(Stream.concat(
                                layout.headings().stream()
                                        .map(Shown::typeset)
                                        .map(text -> text.matches("[a-z]{3}.*") ? Wording.capital(text) : text),
                                Stream.of("Used for No."))
                        .toList());
        for (int i = 0; i < layout.rows().size(); i++) {
            SortedSet<Integer> numbers = users.get(i);
            List<TableCell> cells = new ArrayList<>();
            layout.rows()
                    .get(i)
                    .forEach(text -> cells.add(TableCell.styled("formula", text.equals("-") ? "–" : Shown.typeset(text))));
            cells.add(TableCell.of(numbers == null ? "" : "◄\u00a0" + (numbers.isEmpty() ? "a sum" : runs(numbers))));
            table.row(numbers == null ? "" : "used", cells);
        }
        Heading heading = source.heading();
        table.note(heading.citation() + "; basis: " + heading.basis().label() + ". "
                + layout.legend().stream()
                        .map(line -> Shown.typeset(line) + (line.endsWith(".") ? "" : "."))
                        .collect(Collectors.joining(" ")));
        return table;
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
        return runs.size() > MOST_RUNS ? Wording.count(numbers.size(), "transmitter") : String.join(", ", runs);
    }
}
