package rfcheck.device.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import rfcheck.source.Node;

/** Turns a row into a transmitter's mapping. */
final class Transmitters {
    private final Row row;
    private final Account account;
    private Node.Mapping mapping;

    private Transmitters(Row row, String id, Account account) {
        this.row = row;
        this.account = account;
        mapping = new Node.Mapping(List.of(), row.position()).with("id", new Node.Scalar(id, row.position()));
    }

    static Node.Mapping read(Row row, String id, String mode, Account account) {
        Transmitters reader = new Transmitters(row, id, account);
        reader.mapping = Frequencies.add(reader.mapping, row, mode, account);
        Optional<Row.Value> output = Field.OUTPUTS.stream()
                .flatMap(field -> row.input(field).stream())
                .findFirst();
        Measurements measurements = new Measurements(row, account);
        Optional<Row.Value> strength = measurements.field();
        // Beside a power too, so that validation refuses the pair instead of one being dropped.
        strength.ifPresent(value -> reader.put("field", value.node()));
        Factors.apply(row, output.flatMap(value -> value.column().field() == Field.FIELD ? strength : output), account)
                .forEach((key, value) -> reader.put(key.key(), value.node()));
        measurements.checkSeparation();
        reader.warnOfWorseColumns();
        row.input(Field.POWER).ifPresent(reader::warnOfDoubtfulPower);
        reader.add("distance", Field.DISTANCE);
        reader.add("sar", Field.SAR);
        reader.add("power_density", Field.MEASURED_POWER_DENSITY);
        row.filled(Field.BODY)
                .findFirst()
                .ifPresent(cell -> reader.put("body", new Node.Scalar(row.words(Field.BODY), cell.position())));
        if (row.isCalledCombined()) {
            account.warn(row.position(), "'" + id + "' has figures of its own, so it was read as one more transmitter");
        }
        Field input = output.map(value -> value.column().field()).orElse(Field.POWER);
        Predicate<Field> printed = field -> field.canBePrinted() && field != Field.SUM && field != input;
        return new Claims(account).take(row, printed, false).addTo(reader.mapping);
    }

    private void put(String key, Node value) {
        mapping = mapping.with(key, value);
    }

    private void add(String key, Field field) {
        row.input(field).ifPresent(value -> put(key, value.node()));
    }

    private void warnOfDoubtfulPower(Row.Value power) {
        Column column = power.column();
        if (column.chosen()) {
            return;
        }
        if (!column.heading().at().isEmpty()) {
            account.warn(
                    column.position(),
                    column.title() + " was read as conducted power, which has no distance; if it is radiated, pass "
                            + column.option("eirp"));
        } else if (Doubts.mayBeTolerance(power)
                && HeadingText.squash(column.text()).contains("toleran")) {
            account.warn(
                    column.position(),
                    column.title() + " was read as the whole power, though it is small enough to be a tolerance;"
                            + " if it is one, add a column of power");
        }
    }

    /** Tells of a column that {@code --column} set aside, if it would give more exposure than the one in use. */
    private void warnOfWorseColumns() {
        for (Column aside : row.block().setAside()) {
            Field field = aside.field();
            try {
                row.figure(aside)
                        .ifPresent(unused -> row.input(field)
                                .filter(used -> Levels.isWorse(field, unused.text(), used.text()))
                                .ifPresent(used -> account.warn(
                                        aside.position(),
                                        aside.title() + " is set aside by --column, though it gives more exposure than "
                                                + used.column().title() + ", which is used as the " + field.words())));
            } catch (IllegalArgumentException unreadable) {
                account.note(
                        "Not compared with the column in use: figures under " + aside.title() + " that cannot be read");
            }
        }
    }
}
