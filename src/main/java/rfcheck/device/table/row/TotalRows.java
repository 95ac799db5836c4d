package rfcheck.device.table.row;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import rfcheck.device.table.choice.ColumnFigure;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.layout.ReadingLog;
import rfcheck.device.table.meaning.TableColumn;
import rfcheck.device.table.question.TableQuestion;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Meaning;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;

/** Makes sets of the rows that a "Total" row or a printed sum adds up. */
final class TotalRows {
    private static final double ROUNDING = 1.02;
    private static final Words TOTAL = WordFile.COLUMNS.words("total");
    private static final Set<ColumnRole> OWN_INPUTS =
            Set.of(ColumnRole.POWER, ColumnRole.GAIN, ColumnRole.DIRECTIONAL_GAIN, ColumnRole.FIELD);

    private final PrintedKeys printed;
    private final ReadingLog log;
    private final List<TableSet> sets = new ArrayList<>();
    private final List<Above> excesses = new ArrayList<>();

    /** A row that sums up others, and the transmitters since the last such row. */
    record Total(SourceRow row, List<RowTransmitter> above) {}

    /** A question about a set whose total is above the sum of its rows. */
    record Above(TableQuestion question, TableSet set) {}

    TotalRows(PrintedKeys printed, ReadingLog log) {
        this.printed = printed;
        this.log = log;
    }

    /** Tells whether a row has no power or gain of its own, and only sums up others. */
    static boolean onlySumsUp(SourceRow row) {
        if (!row.name().saysTotal() && !row.name().joinsOthers()) {
            return false;
        }
        boolean inputs = !row.inputs().all(role -> role.isMeasurement() || OWN_INPUTS.contains(role)).stream()
                .allMatch(figure -> figure.column().isDrawnFromWords());
        boolean ownFrequency = row.filled(ColumnRole.FREQUENCY).anyMatch(Cell::isFigure)
                && row.levels().radiated() != null;
        boolean joins = row.name().joinsOthers()
                && row.levels().radiated() == null
                && row.inputs().has(ColumnRole.POWER_DENSITY, ColumnRole.RATIO, ColumnRole.SUM);
        return !inputs && (joins || (row.name().saysTotal() && !ownFrequency));
    }

    List<TableSet> sets() {
        return sets;
    }

    List<Above> excesses() {
        return excesses;
    }

    void add(Total total, TransmitterNames names) {
        SourceRow row = total.row();
        String what = TOTAL.blankedIn(row.name().what()).strip();
        List<List<RowTransmitter>> named = Combination.in(what, row.position()).stream()
                .flatMap(combination -> combination.names().stream())
                .map(names::called)
                .toList();
        if (named.isEmpty() || named.stream().anyMatch(List::isEmpty)) {
            named = names.namedIn(what);
        }
        List<RowTransmitter> called =
                named.stream().flatMap(List::stream).distinct().toList();
        boolean byName = row.name().joinsOthers()
                && called.size() > 1
                && named.size() > what.chars().filter(sign -> sign == '+').count();
        List<RowTransmitter> members = byName ? called : total.above();
        if (members.isEmpty()) {
            log.warn(row.position(), "this row has no transmitters above it to combine, and was not read");
            return;
        }
        TableSet set = open(members, row);
        set.keys = printed.ofSet(row, TotalRows::isPrintedForSets, set.keys);
        for (ColumnFigure figure : row.inputs()
                .all(
                        ColumnRole.EIRP,
                        ColumnRole.ERP,
                        ColumnRole.POWER_DENSITY,
                        ColumnRole.RATIO,
                        ColumnRole.SUM,
                        ColumnRole.POWER)) {
            compare(figure, row, set);
        }
    }

    private static boolean isPrintedForSets(ColumnRole role) {
        return switch (role) {
            case EIRP, ERP, PRINTED_EIRP, PRINTED_ERP, POWER_DENSITY, LIMIT, RATIO, SUM, SAFE_DISTANCE -> true;
            default -> false;
        };
    }

    /** Makes a set of a block's transmitters from the block's single printed sum. */
    void addSum(SourceRow row, List<RowTransmitter> members) {
        TableSet set = open(members, row);
        set.keys = printed.ofSet(row, ColumnRole.SUM::equals, set.keys);
        row.inputs().all(ColumnRole.SUM).forEach(sum -> compare(sum, row, set));
    }

    private TableSet open(List<RowTransmitter> members, SourceRow row) {
        TableSet set = new TableSet(sets.isEmpty() ? "combined" : "combined-" + (sets.size() + 1), row.position());
        members.forEach(one -> set.members.add(one.whole()));
        sets.add(set);
        log.note("Read as transmitting together, as the set '" + set.name + "': " + RowTransmitter.ids(set.members));
        return set;
    }

    /**
     * Compares a printed total with the sum of its rows. If it exceeds the sum with channels taking turns, all members
     * are taken to be on at once. If it exceeds even the sum of all rows, the user is asked. If it is lower than the
     * rows give, it may omit some, so the set is marked as assumed.
     */
    private void compare(ColumnFigure total, SourceRow row, TableSet set) {
        ToDoubleFunction<RowTransmitter> share = one -> share(total, row, one);
        double every = set.members.stream().mapToDouble(share).sum();
        double worst = set.slots().stream()
                .mapToDouble(slot -> slot.stream().mapToDouble(share).max().orElse(0))
                .sum();
        if (total.amount().excessOver(worst) > ROUNDING) {
            set.slot = member -> member.id;
        }
        TableColumn column = total.column();
        double excess = total.amount().excessOver(every);
        if (excess > ROUNDING
                && !column.isChosen()
                && (total.value() > 1 || !total.role().isAnyOf(ColumnRole.RATIO, ColumnRole.SUM))
                && Math.abs(excess / 10 - 1) > 0.05) {
            Meaning meaning = total.meaning();
            Meaning onlyPrinted = total.role().isRadiated()
                            && set.members.stream().allMatch(one -> one.levels().feed() != null)
                    ? meaning.asPrinted()
                    : meaning;
            String text = total.amount().text();
            TableQuestion question = new TableQuestion(
                    "Why is the total of " + text + " in " + row.label()
                            + " above the sum of its rows? If their signals are correlated, write 'correlated' in their mode",
                    "A pass of the set '" + set.name + "' must also hold at its printed total of " + text,
                    total.amount().position());
            question.answer("The total is wrong", true, row.reading().worst().options(column, onlyPrinted));
            excesses.add(new Above(question.bearOn(row.index(), 1, excess), set));
        } else if ((total.value() + total.amount().step() * (set.members.size() + 1)) * ROUNDING < worst
                && set.members.size() > 2) {
            set.slot = member -> member.radio;
            set.assume();
        }
    }

    private static double share(ColumnFigure total, SourceRow row, RowTransmitter one) {
        double distance = one.inputs().distance();
        return switch (total.role()) {
            case POWER -> one.levels().conducted();
            case EIRP, ERP ->
                one.eirp / one.inputs().duty() * total.value() / row.levels().milliwatts(total);
            case POWER_DENSITY -> one.eirp / (4 * Math.PI * distance * distance);
            default -> one.inputs().highest(ColumnRole.RATIO, Double.NaN);
        };
    }
}
