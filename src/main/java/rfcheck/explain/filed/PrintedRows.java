package rfcheck.explain.filed;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rfcheck.device.Claim;
import rfcheck.device.table.PartView.SourceCell;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Figure;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Table;

/** Reads the figures of one table for arithmetic that needs no rule, and logs which were used and checked. */
final class PrintedRows {
    private static final Words SAR = ReviewWords.named("sar");
    private static final Words NOT_A_READING = ReviewWords.named("not_a_reading");
    private static final Pattern MASS = Pattern.compile("(?i)(?<![\\d.])(10?) ?-?(?-i:g)(?:rams?)?\\b");

    final PrintedTable table;
    final List<Edition> editions;
    final ReviewLog log;

    /** Each input is parsed once, since a sum is tried with many choices of terms. */
    private final IdentityHashMap<SourceCell, Optional<Figure>> inputs = new IdentityHashMap<>();

    PrintedRows(PrintedTable table, List<Edition> editions, ReviewLog log) {
        this.table = table;
        this.editions = editions;
        this.log = log;
    }

    static boolean isSar(String heading) {
        return SAR.foundIn(heading) && !NOT_A_READING.foundIn(heading);
    }

    /** Returns the averaging mass that a heading names, or 0. */
    static int grams(String heading) {
        Matcher mass = MASS.matcher(heading);
        return mass.find() ? Integer.parseInt(mass.group(1)) : 0;
    }

    Optional<Figure> input(List<SourceCell> row, int column) {
        return PrintedTable.cell(row, column)
                .flatMap(cell -> inputs.computeIfAbsent(cell, first -> {
                    log.inputs.add(cell.position());
                    return PrintedTable.number(cell);
                }));
    }

    /** Returns a printed result, unless it has been checked already. */
    Optional<Claim> claim(List<SourceCell> row, int column, Claim.Kind kind, Unit unit) {
        return PrintedTable.cell(row, column)
                .filter(cell -> !log.checked.contains(cell.position()))
                .flatMap(cell -> PrintedTable.number(cell)
                        .map(figure -> new Claim(
                                kind,
                                null,
                                figure.value(),
                                figure.unit() == Unit.PERCENT ? Unit.PERCENT : unit,
                                figure.lastDigit(),
                                cell.position())));
    }

    /** Logs a printed result, which is correct if it matches any of the values. If not, the first value is reported. */
    void result(List<SourceCell> row, Claim printed, List<Rounded> values, List<Double> limits) {
        double right = printed.unit().fromBase(values.get(0).value());
        if (Double.isFinite(right)) {
            log.result(
                    PrintedTable.label(row),
                    printed,
                    values.stream().anyMatch(value -> value.gives(printed)),
                    right,
                    limits.stream().map(printed.unit()::fromBase).toList());
        }
    }

    /** Returns the editions' SAR limits for an averaging mass; for every mass if {@code grams} is 0. */
    List<Double> sarLimits(int grams) {
        return editions.stream()
                .flatMap(edition -> edition.tables().stream())
                .filter(one -> one.kind() == Table.Kind.LIMIT && (grams == 0 || one.grams() == grams))
                .flatMap(one -> one.columnOf(Dimension.SAR).stream()
                        .flatMap(column -> one
                                .at(column, one.frequency().covers().high(), 0)
                                .stream()
                                .map(reading -> reading.baseValue(column))))
                .distinct()
                .sorted()
                .toList();
    }
}
