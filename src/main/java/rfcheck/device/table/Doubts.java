package rfcheck.device.table;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Figure;

/** Refuses inputs that have no one reading, and names the option that settles each. */
final class Doubts {
    private static final Pattern SMALL_LEVEL = Pattern.compile("(?i)[±+]? ?[0-5](\\.\\d+)? ?dBm");

    private final Account account;

    Doubts(Account account) {
        this.account = account;
    }

    /** Refuses a missing or wrong unit once for the column, not once for each of its cells. */
    void checkUnit(Column column, String unit, Cell cell) {
        Field field = column.field();

        String fault = null;
        if (unit.isEmpty() && field != Field.DUTY) {
            fault = " has figures with no unit; add the unit to the heading";
        } else {
            try {
                Figure.parse("1 " + unit, field.dimension());
            } catch (IllegalArgumentException e) {
                fault = " has a unit that cannot be used: " + e.getMessage();
            }
        }
        if (fault != null) {
            account.refuse(
                    cell,
                    column.position(),
                    column.title() + fault + ", or pass " + column.option(field.key() + " (" + usualUnit(field) + ")")
                            + " with the right unit");
        }
    }

    /** Returns the finer of two statements of one value, and refuses any other pair. */
    Row.Value oneOf(Row.Value first, Row.Value second) {
        Field field = first.column().field();
        Optional<Row.Value> finer = sameInTwoUnits(first, second, field.dimension());
        if (finer.isEmpty()) {
            account.refuse(
                    second.column().position(),
                    "two columns give the " + field.words() + ": "
                            + first.column().title() + " and " + second.column().title() + "; "
                            + advice(first, second));
        }
        return finer.orElse(first);
    }

    /** People copy the advice, so it never names the column that gives the lower exposure. */
    private static String advice(Row.Value first, Row.Value second) {
        boolean firstIsWorse = Levels.isWorse(first.column().field(), first.text(), second.text());
        boolean twins = first.column().text().equalsIgnoreCase(second.column().text());
        Column worse = (firstIsWorse ? first : second).column();
        Column pick =
                twins ? new Column(worse.index(), worse.label(), "", worse.position(), worse.heading(), false) : worse;
        String use = "name the one to use, as in " + pick.optionWithout(Field.TOLERANCE);
        return Stream.of(first, second)
                .filter(value -> !twins && mayBeTolerance(value))
                .map(Row.Value::column)
                .findFirst()
                .map(column -> "if " + column.title() + " is to be added to the other, pass "
                        + column.option("tolerance (dB)") + "; if not, " + use)
                .orElse(use);
    }

    /** Labs often label a tolerance dBm, like the power beside it. */
    static boolean mayBeTolerance(Row.Value value) {
        Column column = value.column();
        return column.field() == Field.POWER
                && SMALL_LEVEL.matcher(value.text()).matches()
                && Vocabulary.BUNDLED
                                .read(HeadingText.of(column.text()).words(), "dB")
                                .field()
                        == Field.TOLERANCE;
    }

    private static Optional<Row.Value> sameInTwoUnits(Row.Value first, Row.Value second, Dimension dimension) {
        try {
            Figure one = Figure.parse(first.text(), dimension);
            Figure other = Figure.parse(second.text(), dimension);
            if (one.unit() == other.unit()
                    || !first.column()
                            .heading()
                            .includes()
                            .equals(second.column().heading().includes())) {
                return Optional.empty();
            }
            return one.finer(other).map(finer -> finer.equals(one) ? first : second);
        } catch (IllegalArgumentException notPlainFigures) {
            return Optional.empty();
        }
    }

    private static String usualUnit(Field field) {
        return switch (field.dimension()) {
            case FREQUENCY -> "MHz";
            case POWER -> "dBm";
            case GAIN -> "dBi";
            case DISTANCE -> "cm";
            case E_FIELD -> "dBuV/m";
            case SAR -> "W/kg";
            case DENSITY -> "mW/cm2";
            default -> field == Field.DUTY ? "%" : "dB";
        };
    }
}
