package rfcheck.device.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import rfcheck.device.band.Band;
import rfcheck.device.band.Bands;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Quantities;
import rfcheck.source.Node;
import rfcheck.source.Position;

/** Finds a row's frequency: stated, or else from the name of its band. */
final class Frequencies {
    /** A band's name is a round figure, such as 850 MHz or 2.4 GHz; a channel's frequency seldom is. */
    private static final double ROUND_MHZ = 50;

    private Frequencies() {}

    static Node.Mapping add(Node.Mapping transmitter, Row row, String mode, Account account) {
        List<Row.Value> stated = Stream.of(Field.LOW_FREQUENCY, Field.FREQUENCY, Field.HIGH_FREQUENCY)
                .flatMap(field -> row.input(field).stream())
                .toList();
        String name = Names.join(row.words(Field.ID), mode);
        String band = Names.band(row);
        if (!stated.isEmpty()) {
            Row.Value low = stated.get(0);
            if (stated.size() == 3 && liesOutside(stated.get(1), low, stated.get(2))) {
                account.warn(
                        stated.get(1).position(),
                        stated.get(1).text() + " was not used, and lies outside the row's low and high frequency");
            }
            String text = low.text()
                    + (stated.size() == 1
                            ? ""
                            : " to " + stated.get(stated.size() - 1).text());
            Node.Mapping result = transmitter.with("frequency", new Node.Scalar(text, low.position()));
            // Beside a frequency, a known band lets validation notice a wrong unit or a slipped row.
            return Bands.find(band, name)
                    .map(known -> result.with("band", new Node.Scalar(known.name(), low.position())))
                    .orElse(result);
        }
        Position position =
                row.filled(Field.BAND).findFirst().map(Cell::position).orElse(row.position());
        Optional<Band> known = band.isEmpty()
                ? Bands.find(name).or(() -> Bands.find(mode)).or(() -> Bands.find(row.words(Field.ID)))
                : Bands.find(band, name).or(() -> Bands.find(Names.join(band, mode)));
        if (known.isPresent()) {
            return transmitter.with("band", new Node.Scalar(known.get().name(), position));
        }
        Optional<Row.Value> figure = bandAsFrequency(row, account);
        if (figure.isPresent()) {
            return transmitter.with("frequency", figure.get().node());
        }
        return band.isEmpty()
                ? transmitter
                : transmitter.with("band", new Node.Scalar(Names.join(mode, band), position));
    }

    private static boolean liesOutside(Row.Value middle, Row.Value low, Row.Value high) {
        try {
            FrequencyRange range = Quantities.frequency(middle.text());
            return Numbers.below(
                            range.lowMhz(), Quantities.frequency(low.text()).lowMhz())
                    || Numbers.below(Quantities.frequency(high.text()).highMhz(), range.highMhz());
        } catch (IllegalArgumentException leftToValidation) {
            return false;
        }
    }

    private static Optional<Row.Value> bandAsFrequency(Row row, Account account) {
        for (Column column : row.block().columns(Field.BAND)) {
            try {
                Optional<Row.Value> value = row.figure(column);
                if (value.isPresent()) {
                    FrequencyRange range = Quantities.frequency(value.get().text());
                    if (range.lowMhz() == range.highMhz()
                            && Numbers.same(Math.rint(range.lowMhz() / ROUND_MHZ) * ROUND_MHZ, range.lowMhz())) {
                        account.warn(
                                value.get().position(),
                                "the band " + value.get().text() + " is judged at that one frequency, though its edge"
                                        + " may have a lower limit; state the range, or name the technology");
                    }
                    return value;
                }
            } catch (IllegalArgumentException notAFrequency) {
                return Optional.empty();
            }
        }
        return Optional.empty();
    }
}
