package rfcheck.device.table;

import java.util.function.Predicate;
import rfcheck.source.Position;

/**
 * A column under a header.
 *
 * @param label where the user sees it, such as "column C"
 * @param text its heading as written
 * @param chosen whether {@code --column} gave its meaning
 */
record Column(int index, String label, String text, Position position, Heading heading, boolean chosen) {
    Field field() {
        return heading.field();
    }

    Column as(Field field) {
        return new Column(index, label, text, position, heading.as(field), chosen);
    }

    String title() {
        return text.isEmpty() ? label : "'" + text + "'";
    }

    /** Returns the option that confirms this column's field, and says which factors its figures include. */
    String optionIncluding(Predicate<Field> included) {
        return option((included.test(Field.DUTY) ? "time-averaged " : "")
                + (included.test(Field.LOSS) && (field() == Field.GAIN || field() == Field.POWER) ? "net " : "")
                + field().key()
                + (included.test(Field.TOLERANCE) ? " including tolerance" : ""));
    }

    /** Returns the option that confirms this column's field, and has this factor applied to it. */
    String optionWithout(Field factor) {
        return optionIncluding(other -> other != factor && heading.includes().contains(other));
    }

    /** Returns the option that gives this column a meaning. */
    String option(String meaning) {
        return "--column \"" + (text.isEmpty() ? label : text) + "=" + meaning + "\"";
    }
}
