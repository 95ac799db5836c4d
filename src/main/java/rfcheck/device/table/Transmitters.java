package rfcheck.device.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import rfcheck.source.Node;

/** Turns a row into a transmitter's mapping, applying tolerance, duty and loss once each. */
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
        output.ifPresent(reader::addOutput);
        reader.add("gain", Field.GAIN);
        reader.addOnce(Field.TOLERANCE, output);
        reader.addOnce(Field.DUTY, output);
        reader.addOnce(Field.LOSS, row.input(Field.GAIN));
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

    private void addOutput(Row.Value output) {
        put(output.column().field().key(), output.node());
        // Beside a power too, so that validation refuses the pair instead of one being dropped.
        row.input(Field.FIELD).ifPresent(field -> {
            String at = row.input(Field.FIELD_DISTANCE)
                    .map(Row.Value::text)
                    .orElse(field.column().heading().at());
            boolean complete = at.isEmpty() || field.text().matches("(?i).*(@|\\bat\\b).*");
            put("field", new Node.Scalar(complete ? field.text() : field.text() + " at " + at, field.position()));
        });
    }

    /** Adds a factor, unless the heading of the figure that it applies to says that it is already in there. */
    private void addOnce(Field factor, Optional<Row.Value> target) {
        Row.Value value = row.input(factor).orElse(null);
        if (value == null) {
            warnOfGap(factor, target);
            return;
        }
        Column own = value.column();
        Column base = target.map(Row.Value::column).orElse(own);
        boolean plusMinus = factor == Field.TOLERANCE
                && target.filter(figure -> figure.text().contains("±")).isPresent();
        if (!base.equals(own) && base.heading().includes().contains(factor) && !plusMinus) {
            String add = base.option(base.field().key());
            if (factor == Field.TOLERANCE && !base.chosen()) {
                account.refuse(
                        base.position(),
                        base.title() + " may or may not include " + own.title() + "; if it does, pass "
                                + own.option("ignore") + ", and if not, " + add);
            } else {
                account.warn(
                        own.position(),
                        own.title() + " was not applied, because " + base.title()
                                + " already includes it; if it does not, pass " + add);
            }
            return;
        }
        boolean doubtful = (factor == Field.DUTY && base.heading().averaged())
                || (base.chosen()
                        && Vocabulary.BUNDLED.read(base.text(), "").includes().contains(factor));
        if (doubtful && !base.equals(own) && !own.chosen()) {
            account.warn(
                    own.position(),
                    own.title() + " was applied to " + base.title() + "; if that already includes it, pass "
                            + own.option("ignore"));
        }
        if (factor == Field.DUTY
                && row.cell(own).text().matches("0?[.,]\\d+|1([.,]0+)?")
                && value.text().endsWith("%")) {
            warnOfSmallDuty(value);
        }
        put(factor.key(), value.node());
    }

    /** Under "Duty (%)", 0.25 or 1 is often a fraction, and then a hundred times too small as a percentage. */
    private void warnOfSmallDuty(Row.Value duty) {
        if (!duty.column().chosen()) {
            account.warn(
                    duty.position(),
                    "the duty was read as " + duty.text()
                            + ", as its heading says; if the column holds fractions, pass "
                            + duty.column().option("duty (numeric)"));
        }
    }

    /** A merged cell that was saved as text leaves blanks under it, and a blank tolerance lowers the power. */
    private void warnOfGap(Field factor, Optional<Row.Value> target) {
        if (factor == Field.TOLERANCE
                && target.filter(figure -> figure.text().contains("±")).isEmpty()) {
            row.block().columns(factor).stream()
                    .map(row::cell)
                    .filter(Cell::isBlank)
                    .forEach(cell -> account.warn(
                            cell.position(), "no tolerance here, unlike other rows, so 0 dB is used; write it or 0"));
        }
    }
}
