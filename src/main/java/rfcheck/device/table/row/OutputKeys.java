package rfcheck.device.table.row;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.table.cell.CellFigure;
import rfcheck.device.table.choice.AntennaFeed;
import rfcheck.device.table.choice.ColumnFigure;
import rfcheck.device.table.choice.RowInputs;
import rfcheck.device.table.choice.RowLevels;
import rfcheck.device.table.layout.ReadingLog;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Trait;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.source.Node;

/**
 * Writes a row's power, gain and related factors as a device file's keys. A tolerance, duty or loss that a figure
 * already includes is taken out of it and written as its own key, so that it counts once and a what-if scales from the
 * table's own value.
 */
final class OutputKeys {

    /** 15 dBi as a ratio. */
    private static final double LEAST_DISH_GAIN = 31.6;

    private static final double LEAST_EFFICIENCY = 0.1;

    private final SourceRow row;
    private final RowLevels levels;
    private final RowInputs inputs;
    private final ReadingLog log;
    private Node.Mapping keys;

    OutputKeys(SourceRow row, Node.Mapping keys, ReadingLog log) {
        this.row = row;
        this.levels = row.levels();
        this.inputs = row.inputs();
        this.keys = keys;
        this.log = log;
    }

    Node.Mapping own() {
        AntennaFeed beam = levels.radiated();
        AntennaFeed feed = levels.feed();
        if (beam != null) {
            return radiated(beam.top(), beam.total());
        }
        if (feed != null && levels.isGainInferred()) {
            log.note("No gain is stated, so it is derived from the conducted and the radiated power");
        }
        return feed == null ? keys : conducted(feed, levels.gains(), levels.gain(), levels.streams());
    }

    /**
     * Writes an EIRP, given in mW with tolerance included, as the same quantity and in the same unit as {@code top}.
     */
    Node.Mapping radiated(ColumnFigure top, double eirp) {
        double ratio = eirp
                / tolerance(levels.feed() == null ? inputs.toleranceOf(top) : top.spread())
                / levels.milliwatts(top);
        CellFigure site = top.role() == ColumnRole.FIELD ? inputs.siteOf(top) : null;
        Node.Scalar figure = Double.isNaN(ratio)
                ? top.amount().node()
                : restated(top, top.role() == ColumnRole.FIELD ? Math.sqrt(ratio) : ratio);
        put(
                top.role() == ColumnRole.POWER ? "eirp" : top.role().key(),
                site == null ? figure : new Node.Scalar(figure.text() + " at " + site.text(), figure.position()));
        if (!Double.isNaN(levels.gain())) {
            put("gain", gain(levels.gain()));
        } else {
            inputs.all(ColumnRole.LOSS)
                    .forEach(loss -> log.note(loss.column().title()
                            + " has no effect on a radiated figure, which is taken to include it"));
        }
        return withFactors(top);
    }

    /** Writes the conducted power, with each antenna's gain if known, and otherwise the combined gain {@code whole}. */
    Node.Mapping conducted(AntennaFeed feed, List<Double> gains, double whole, int streams) {
        ColumnFigure top = feed.top();
        double tolerance = tolerance(inputs.toleranceOf(top));
        int antennas = feed.powers().size();
        boolean alike = isEven(feed.powers()) && isEven(gains) && (!gains.isEmpty() || Double.isNaN(whole));
        if (antennas > 1 && alike && (feed.splitKnown() || streams < antennas)) {
            put("power", top.amount().times(feed.powers().get(0) / tolerance / top.value()));
            put("antennas", text(String.valueOf(antennas)));
            put("streams", text(String.valueOf(streams)));
            gains.stream().findFirst().ifPresent(each -> put("gain", gain(each)));
        } else if (antennas > 1 && !gains.isEmpty() && feed.splitKnown() && (streams == 1 || streams == antennas)) {
            List<Node> chains = new ArrayList<>();
            for (int i = 0; i < antennas; i++) {
                String label = feed.labels().isEmpty() ? "" : feed.labels().get(i);
                chains.add(new Node.Mapping(List.of(), row.position())
                        .with("antenna", text(label.isEmpty() ? String.valueOf(i + 1) : label))
                        .with("power", top.amount().times(feed.powers().get(i) / tolerance / top.value()))
                        .with("gain", gain(gains.get(i))));
            }
            put("chains", new Node.Sequence(chains, row.position()));
            put("correlated", text(String.valueOf(streams == 1)));
        } else {
            double ratio = feed.total() / tolerance / top.value();
            put("power", antennas == 1 ? restated(top, ratio) : top.amount().times(ratio));
            if (!Double.isNaN(whole)) {
                boolean plain = antennas == 1 || (!gains.isEmpty() && streams == antennas);
                put(plain ? "gain" : "directional_gain", gain(whole));
            }
        }
        return withFactors(top);
    }

    private Node.Mapping withFactors(ColumnFigure top) {
        List<ColumnFigure> losses = inputs.all(ColumnRole.LOSS);
        ColumnFigure duty = inputs.highest(ColumnRole.DUTY);
        if (duty != null) {
            put("duty", duty.amount().node());
        }
        if (!losses.isEmpty()) {
            CellFigure first = losses.get(0).amount();
            put("loss", first.times(inputs.loss() / first.value()));
        }
        putDish();
        if (duty == null && top.has(Trait.TIME_AVERAGED)) {
            noteUnstated(top, "duty");
        }
        Stream.concat(Stream.of(top), Stream.ofNullable(levels.statedGain()))
                .filter(figure -> losses.isEmpty() && figure.has(Trait.NET))
                .forEach(figure -> noteUnstated(figure, "loss"));
        return keys;
    }

    /** Writes the diameter and efficiency, but only if the gain is plausible for a dish of that diameter. */
    private void putDish() {
        ColumnFigure diameter = inputs.lowest(ColumnRole.DIAMETER);
        FrequencyRange range = row.range();
        if (diameter == null || range == null) {
            return;
        }
        double ideal = Math.pow(Math.PI * diameter.value() / FrequencyRange.wavelengthCm(range.highMhz()), 2);
        if (!(levels.gain() >= LEAST_DISH_GAIN
                && levels.gain() <= ideal
                && levels.gain() >= LEAST_EFFICIENCY * ideal)) {
            log.note(diameter.column().title() + " was not used in rows whose gain does not fit a dish of this size");
            return;
        }
        put("diameter", diameter.amount().node());
        Stream.ofNullable(inputs.highest(ColumnRole.EFFICIENCY))
                .forEach(efficiency -> put("efficiency", efficiency.amount().node()));
    }

    private void noteUnstated(ColumnFigure figure, String factor) {
        log.note(figure.column().title() + " includes a " + factor + " that is not stated, so a " + factor
                + " that you set, or that a remedy suggests, is in addition to that one");
    }

    private double tolerance(@Nullable CellFigure tolerance) {
        if (tolerance == null) {
            return 1;
        }
        put("tolerance", tolerance.node());
        return tolerance.value();
    }

    private Node gain(double linear) {
        ColumnFigure stated = levels.statedGain();
        if (stated == null) {
            return text(CellFigure.show(Unit.DBI, linear));
        }
        return stated.has(Trait.NET)
                ? restated(stated, linear / stated.value())
                : stated.amount().times(linear / stated.value());
    }

    private Node.Scalar restated(ColumnFigure figure, double ratio) {
        Node.Scalar node = figure.amount().times(ratio);
        if (!Numbers.same(ratio, 1)) {
            String why = figure.has(Trait.TIME_AVERAGED)
                    ? "is averaged over time"
                    : figure.has(Trait.NET)
                            ? "includes the loss"
                            : ratio < 1 && figure.has(Trait.WITH_TOLERANCE)
                                    ? "includes the tolerance"
                                    : "is adjusted by the row's other figures";
            log.note("In " + row.label() + ", the " + figure.role().words() + " of "
                    + figure.amount().text() + " " + why + ", so it is stated as "
                    + figure.amount().unit().show(figure.amount().unit().fromBase(figure.value() * ratio)));
        }
        return node;
    }

    private static boolean isEven(List<Double> values) {
        return values.stream().allMatch(value -> Numbers.same(value, values.get(0)));
    }

    private Node text(String text) {
        return new Node.Scalar(text, row.position());
    }

    private void put(String key, Node value) {
        keys = keys.with(key, value);
    }
}
