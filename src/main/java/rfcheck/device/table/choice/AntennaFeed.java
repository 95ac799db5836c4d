package rfcheck.device.table.choice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import rfcheck.device.table.cell.CellFigure;
import rfcheck.device.table.vocabulary.Trait;

/**
 * The power that a row gives each of its antennas while transmitting.
 *
 * @param top the figure that determined the power
 * @param powers in mW, with the tolerance
 * @param labels each antenna's name; empty if the row does not tell the antennas apart
 * @param splitKnown whether the table says how the power is divided among the antennas
 */
public record AntennaFeed(ColumnFigure top, List<Double> powers, List<String> labels, boolean splitKnown) {
    /**
     * A figure below this fraction of the chains' sum cannot be their total, so it is read as the power per antenna.
     */
    private static final double NEARLY = 0.97;

    /**
     * Builds the feed from whichever of a row's power figures give the highest total.
     *
     * @param antennas the number of antennas known from the row's other cells
     * @param each whether a figure marked neither "each" nor "total" is the power per antenna
     */
    static AntennaFeed of(
            List<ColumnFigure> figures, ToDoubleFunction<ColumnFigure> level, int antennas, boolean each) {
        Map<String, Double> chains = new LinkedHashMap<>();
        ColumnFigure top = figures.get(0);
        for (ColumnFigure figure : figures) {
            List<CellFigure> parts = figure.amount().parts();
            for (int i = 0; i < parts.size(); i++) {
                chains.merge(
                        String.valueOf(i + 1),
                        level.applyAsDouble(new ColumnFigure(figure.series(), parts.get(i))),
                        Math::max);
            }
            if (figure.isOfOneChain()) {
                chains.merge(figure.column().chain(), level.applyAsDouble(figure), Math::max);
            }
            if (figure.isSplit() && (!top.isSplit() || level.applyAsDouble(figure) > level.applyAsDouble(top))) {
                top = figure;
            }
        }
        int count = Math.max(antennas, chains.size());
        List<Double> powers = new ArrayList<>(chains.values());
        while (!powers.isEmpty() && powers.size() < count) {
            powers.add(Collections.max(powers));
        }
        double sum = total(powers);
        List<String> labels = chains.size() == count ? List.copyOf(chains.keySet()) : List.of();
        AntennaFeed feed = new AntennaFeed(top, powers, labels, true);
        for (ColumnFigure figure : figures) {
            double value = level.applyAsDouble(figure);
            boolean ofEach = !figure.has(Trait.TOTAL)
                    && (figure.has(Trait.EACH) || (chains.isEmpty() ? each : value < NEARLY * sum));
            double whole = ofEach ? value * count : value;
            // A printed total that exceeds the chains' sum only by rounding does not replace that sum.
            boolean rounded =
                    chains.size() > 1 && !ofEach && figure.amount().excessOver(sum * figure.value() / value) <= 1;
            if (!figure.isSplit() && whole > feed.total() && !rounded) {
                List<Double> shares = ofEach || chains.isEmpty()
                        ? Collections.nCopies(count, whole / count)
                        : powers.stream().map(power -> power * whole / sum).toList();
                feed = new AntennaFeed(figure, shares, labels, ofEach || !chains.isEmpty());
            }
        }
        return feed;
    }

    public double total() {
        return total(powers);
    }

    /** Returns the feed of only the antenna that radiates most. */
    AntennaFeed strongest(List<Double> gains) {
        int best = IntStream.range(0, powers.size())
                .reduce((one, other) ->
                        powers.get(other) * gains.get(other) > powers.get(one) * gains.get(one) ? other : one)
                .orElseThrow();
        double power = splitKnown ? Collections.max(powers) : total();
        return new AntennaFeed(top, List.of(power), labels.isEmpty() ? labels : List.of(labels.get(best)), true);
    }

    /**
     * Returns the gain that applies to the total power. It is the greater of the uncorrelated gain and the gain with
     * the antennas' amplitudes added, divided by the number of streams.
     */
    public double directionalGain(List<Double> gains, int streams) {
        double inPower = 0;
        double inAmplitude = 0;
        for (int i = 0; i < powers.size(); i++) {
            inPower += powers.get(i) * gains.get(i);
            inAmplitude += Math.sqrt(powers.get(i) * gains.get(i));
        }
        double uncorrelated = splitKnown ? inPower / total() : Collections.max(gains);
        return Math.max(uncorrelated, inAmplitude * inAmplitude / streams / total());
    }

    private static double total(List<Double> powers) {
        double sum = 0;
        for (double power : powers) {
            sum += power;
        }
        return sum;
    }
}
