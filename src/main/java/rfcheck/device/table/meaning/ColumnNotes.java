package rfcheck.device.table.meaning;

import java.util.stream.IntStream;
import rfcheck.device.table.cell.CellFigure;
import rfcheck.device.table.layout.ReadingLog;
import rfcheck.source.wording.English;

/** Builds the messages that name a column. */
public final class ColumnNotes {
    private static final double ROUNDING = 1.005;

    private ColumnNotes() {}

    public static String describe(TableColumn column, String fate) {
        String heading = column.heading().text();
        String subject = column.isDrawnFromWords()
                ? column.title()
                : column.origin().label() + (heading.isEmpty() ? "" : ", '" + heading + "',");
        return English.capitalised(subject) + " " + fate;
    }

    /** Returns the option that gives a column a meaning. */
    public static String option(TableColumn column, String meaning) {
        return "--column \"" + column.origin().selector() + "=" + meaning + "\"";
    }

    /** Warns if a column that {@code --column} set aside would give more exposure than the column in use. */
    static void warnIfWorse(Series aside, Series used, ReadingLog log) {
        if (!used.role().isFrequency()
                && IntStream.range(0, used.column().cells().size())
                        .anyMatch(row -> severity(aside, row) > ROUNDING * severity(used, row))) {
            log.warn(
                    aside.column().position(),
                    aside.column().title() + " is set aside by --column, though it gives more exposure than "
                            + used.column().title() + ", which is used as the "
                            + used.role().words());
        }
    }

    private static double severity(Series series, int row) {
        CellFigure amount = series.at(row);
        if (amount == null) {
            return Double.NaN;
        }
        double value = amount.value()
                * amount.aside().stream()
                        .mapToDouble(CellFigure::value)
                        .findFirst()
                        .orElse(1);
        return series.role().isWorseIfLower() ? 1 / value : value;
    }
}
