package rfcheck.device.table;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/**
 * Makes a row's tolerance, duty and loss count once each. One that a figure already includes is taken out of that figure
 * and kept as a factor, so that a what-if scales from the table's own value.
 */
final class Factors {
    private final Row row;
    private final Account account;
    private final Map<Field, Row.Value> figures = new EnumMap<>(Field.class);

    private Factors(Row row, Account account) {
        this.row = row;
        this.account = account;
    }

    /** Returns the output, the gain and the factors, as a device file states them. */
    static Map<Field, Row.Value> apply(Row row, Optional<Row.Value> output, Account account) {
        Factors factors = new Factors(row, account);
        Field form = output.map(value -> value.column().field()).orElse(Field.POWER);
        output.ifPresent(value -> factors.figures.put(form, value));
        row.input(Field.GAIN).ifPresent(value -> factors.figures.put(Field.GAIN, value));
        factors.add(Field.TOLERANCE, form);
        factors.add(Field.DUTY, form);
        boolean afterCable = factors.includes(Field.POWER, Field.LOSS) && !factors.includes(Field.GAIN, Field.LOSS);
        factors.add(Field.LOSS, afterCable ? Field.POWER : Field.GAIN);
        if (form != Field.POWER && row.input(Field.GAIN).isEmpty()) {
            row.input(Field.LOSS)
                    .map(Row.Value::column)
                    .ifPresent(loss -> account.warn(
                            loss.position(),
                            loss.title() + " has no effect on a radiated figure, which is taken to include it"));
        }
        return factors.figures;
    }

    private boolean includes(Field target, Field factor) {
        Row.Value figure = figures.get(target);
        return figure != null && figure.column().heading().includes().contains(factor);
    }

    private void add(Field factor, Field target) {
        Row.Value value = row.input(factor).orElse(null);
        Row.Value base = figures.get(target);
        boolean plusMinus =
                factor == Field.TOLERANCE && base != null && base.text().contains("±");
        if (value == null) {
            if (factor == Field.TOLERANCE && !plusMinus) {
                warnOfBlankTolerance();
            } else if (factor != Field.TOLERANCE && base != null && includes(target, factor)) {
                account.note(base.column().title() + " includes a " + factor.words() + " that is not stated, so a "
                        + factor.words() + " that is set or offered comes on top of that one");
            }
            return;
        }
        figures.put(factor, value);
        if (factor == Field.DUTY) {
            warnOfSmallDuty(value);
        }
        if (base != null && includes(target, factor) && !plusMinus) {
            takeOut(value, base);
        } else if (base != null) {
            warnIfDoubtful(value.column(), base.column());
        }
    }

    private void takeOut(Row.Value value, Row.Value base) {
        Field factor = value.column().field();
        Column own = value.column();
        Column column = base.column();
        if (factor == Field.TOLERANCE && !column.chosen()) {
            account.refuse(
                    column.position(),
                    column.title() + " may or may not include " + own.title() + "; if it does, pass "
                            + column.optionIncluding(column.heading().includes()::contains) + ", and if not, "
                            + column.optionWithout(factor));
            return;
        }
        if (!column.chosen()) {
            account.warn(
                    own.position(),
                    own.title() + " was not applied again, because " + column.title()
                            + " already includes it; if it does not, pass " + column.optionWithout(factor));
        }
        try {
            String before = Levels.scaled(column.field(), base.text(), 1 / Levels.effect(factor, value.text()));
            figures.put(column.field(), base.with(before));
            account.note("In " + row.label() + ", the " + column.field().words() + " of " + base.text()
                    + " includes the " + factor.words() + " of " + value.text() + ", so it is stated as " + before
                    + (factor == Field.DUTY ? " while on" : " before the " + factor.words()));
        } catch (IllegalArgumentException e) {
            figures.remove(factor);
            account.warn(
                    value.position(),
                    "the " + factor.words() + " was left out, so one that is set comes on top of it: "
                            + e.getMessage());
        }
    }

    private void warnIfDoubtful(Column own, Column base) {
        boolean doubtful = (own.field() == Field.DUTY && base.heading().averaged())
                || (own.field() == Field.LOSS
                        && !base.chosen()
                        && HeadingText.squash(base.text()).contains("total"))
                || (base.chosen()
                        && Vocabulary.BUNDLED.read(base.text(), "").includes().contains(own.field()));
        if (doubtful && !own.chosen()) {
            account.warn(
                    own.position(),
                    own.title() + " was applied to " + base.title() + "; if that already includes it, pass "
                            + base.optionIncluding(factor -> factor == own.field()
                                    || base.heading().includes().contains(factor)));
        }
    }

    /** Under "Duty (%)", 0.25 or 1 is often a fraction, and then a hundred times too small as a percentage. */
    private void warnOfSmallDuty(Row.Value duty) {
        if (!duty.column().chosen()
                && row.cell(duty.column()).text().matches("0?[.,]\\d+|1([.,]0+)?")
                && duty.text().endsWith("%")) {
            account.warn(
                    duty.position(),
                    "the duty was read as " + duty.text()
                            + ", as its heading says; if the column holds fractions, pass "
                            + duty.column().option("duty (numeric)"));
        }
    }

    /** A merged cell that was saved as text leaves blanks under it, and a blank tolerance lowers the power. */
    private void warnOfBlankTolerance() {
        row.block().columns(Field.TOLERANCE).stream()
                .map(row::cell)
                .filter(Cell::isBlank)
                .forEach(cell -> account.warn(
                        cell.position(), "no tolerance here, unlike other rows, so 0 dB is used; write it or 0"));
    }
}
