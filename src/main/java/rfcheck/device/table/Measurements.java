package rfcheck.device.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Quantities;

/** Keeps the distance at which a row's figures were measured apart from the row's separation. */
final class Measurements {
    private static final Pattern AT = Pattern.compile("(?i)(?:@|\\bat\\b) ?([^()]*)");

    private final Row row;
    private final Account account;

    Measurements(Row row, Account account) {
        this.row = row;
        this.account = account;
    }

    static boolean statesDistance(String field) {
        return AT.matcher(field).find();
    }

    /** Returns the field strength with its distance, on which the cell, the heading and a column must agree. */
    Optional<Row.Value> field() {
        Row.Value field = row.input(Field.FIELD).orElse(null);
        Optional<Row.Value> column = row.input(Field.FIELD_DISTANCE);
        if (field == null) {
            column.map(Row.Value::column)
                    .ifPresent(unused -> account.warn(
                            unused.position(),
                            unused.title() + " was not used where a row has no field strength; if it is the"
                                    + " separation, pass " + unused.option("distance")));
            return Optional.empty();
        }
        Matcher own = AT.matcher(field.text());
        List<String> distances = Stream.of(
                        own.find() ? own.group(1).strip() : "",
                        field.column().heading().at(),
                        column.map(Row.Value::text).orElse(""))
                .filter(distance -> !distance.isEmpty())
                .toList();
        if (distances.isEmpty()) {
            return Optional.of(field);
        }
        String at = distances.get(0);
        if (distances.stream().anyMatch(other -> !same(at, other))) {
            account.refuse(
                    field.position(),
                    "the field strength is said to be measured at " + String.join(" and at ", distances)
                            + "; keep one");
        }
        refuseAsSeparation(at);
        return Optional.of(statesDistance(field.text()) ? field : field.with(field.text() + " at " + at));
    }

    /** Warns of a measurement whose heading names another distance than the one that it is judged at. */
    void checkSeparation() {
        String separation = row.input(Field.DISTANCE).map(Row.Value::text).orElse("");
        Stream.of(Field.SAR, Field.MEASURED_POWER_DENSITY)
                .flatMap(field -> row.input(field).stream())
                .map(Row.Value::column)
                .filter(column -> !column.heading().at().isEmpty()
                        && !same(column.heading().at(), separation))
                .forEach(column -> account.warn(
                        column.position(),
                        column.title() + " is taken to hold at each row's separation, which the table does not give as "
                                + column.heading().at()));
    }

    /** A "test distance" of 3 m beside a field at 3 m would pass almost anything as a separation. */
    private void refuseAsSeparation(String at) {
        row.input(Field.DISTANCE)
                .filter(separation -> same(at, separation.text()))
                .map(Row.Value::column)
                .filter(column -> !column.chosen()
                        && Vocabulary.BUNDLED.read(column.text(), "").field() == Field.TEST_DISTANCE)
                .ifPresent(column -> account.refuse(
                        column.position(),
                        column.title() + " repeats the distance of the field strength; pass "
                                + column.option("field_distance") + " and state the separation, or, if people keep"
                                + " that far away, " + column.option("distance")));
    }

    private static boolean same(String one, String other) {
        try {
            return one.equals(other)
                    || Numbers.same(
                            Quantities.distance(one).centimetres(),
                            Quantities.distance(other).centimetres());
        } catch (IllegalArgumentException unreadable) {
            return false;
        }
    }
}
