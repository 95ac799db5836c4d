package rfcheck.device.table;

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

    /** Returns the option that gives this column a meaning. */
    String option(String meaning) {
        return "--column \"" + (text.isEmpty() ? label : text) + "=" + meaning + "\"";
    }
}
