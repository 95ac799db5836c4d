package rfcheck.device.table.choice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Signals;
import rfcheck.device.table.vocabulary.Trait;

/** Works out a row's gains before the loss: the gain of each antenna, and the gain that applies to the total power. */
final class RowGain {
    private final RowInputs inputs;
    private final Signals signals;
    private final List<Double> gains = new ArrayList<>();
    private int streams = 1;
    private double gain;
    private @Nullable ColumnFigure statedGain;

    /** Starts with the highest gain that the row states; {@code applyTo} later replaces it. */
    RowGain(RowInputs inputs, Signals signals) {
        this.inputs = inputs;
        this.signals = signals;
        statedGain = inputs.highest(!inputs.has(ColumnRole.GAIN) ? ColumnRole.DIRECTIONAL_GAIN : ColumnRole.GAIN);
        gain = statedGain == null ? Double.NaN : levelOfGain(statedGain);
    }

    List<Double> ofEach() {
        return gains;
    }

    double onWhole() {
        return gain;
    }

    int streams() {
        return streams;
    }

    @Nullable
    ColumnFigure stated() {
        return statedGain;
    }

    /** Computes the gains for a feed of {@code stated} streams, and returns the part of the feed that is on at once. */
    AntennaFeed applyTo(AntennaFeed all, int stated) {
        streams = stated;
        gain = Double.NaN;
        List<ColumnFigure> each = chainGains();
        ColumnFigure single = inputs.all(ColumnRole.GAIN).stream()
                .filter(figure -> !each.contains(figure))
                .max(Comparator.comparingDouble(this::levelOfGain))
                .orElse(null);
        statedGain = inputs.highest(ColumnRole.GAIN);
        AntennaFeed used = all;
        if (statedGain != null) {
            statedGain = each.isEmpty() ? single : statedGain;
            double most = inputs.all(ColumnRole.GAIN).stream()
                    .mapToDouble(this::levelOfGain)
                    .max()
                    .orElseThrow();
            List<String> antennas = all.labels().isEmpty() ? List.of() : labels(ColumnRole.GAIN);
            List<String> powers = antennas.isEmpty() ? List.of() : labels(ColumnRole.POWER);
            for (int i = 0; i < all.powers().size(); i++) {
                boolean inOrder = each.size() == all.powers().size() && each.size() > 1;
                gains.add(
                        powers.isEmpty()
                                ? (inOrder ? levelOfGain(each.get(i)) : most)
                                : gainOfChain(all.labels().get(i), powers, antennas, most));
            }
            if (signals == Signals.ONE_AT_A_TIME && gains.size() > 1) {
                used = all.strongest(gains);
                double strongest = all.splitKnown()
                        ? IntStream.range(0, gains.size())
                                        .mapToDouble(i -> all.powers().get(i) * gains.get(i))
                                        .max()
                                        .orElseThrow()
                                / used.total()
                        : most;
                gains.clear();
                gains.add(strongest);
                streams = 1;
            }
            gain = used.directionalGain(gains, streams);
            if (single != null
                    && single.amount().parts().isEmpty()
                    && levelOfGain(single) > gain * RowLevels.DISAGREES) {
                gains.clear();
                gain = levelOfGain(single);
            }
        } else if (signals == Signals.ONE_AT_A_TIME) {
            used = all.strongest(Collections.nCopies(all.powers().size(), 1.0));
        }
        applyArrayGain(used.powers().size());
        return used;
    }

    /**
     * Applies a stated array gain or directional gain. A directional gain replaces the computed gain if it is about
     * equal or higher. A lower one does so only if it could be the mean of several antennas' gains.
     */
    private void applyArrayGain(int antennas) {
        ColumnFigure directional = inputs.highest(ColumnRole.DIRECTIONAL_GAIN);
        double array = inputs.product(ColumnRole.ARRAY_GAIN);
        double least = gains.isEmpty() ? gain : Collections.min(gains);
        if (inputs.has(ColumnRole.ARRAY_GAIN) && !gains.isEmpty()) {
            gain = Collections.max(gains) * array;
            gains.clear();
        }
        if (directional != null) {
            boolean ofColumn =
                    !directional.column().isDrawnFromWords() && antennas > 1 && signals != Signals.ONE_AT_A_TIME;
            double stated = levelOfGain(directional);
            if (Double.isNaN(gain)
                    || stated * RowLevels.DISAGREES > gain
                    || (ofColumn && array == 1 && stated * RowLevels.DISAGREES >= least)) {
                gain = stated;
                statedGain = directional;
                gains.clear();
            }
        }
    }

    /** Returns the gains that are stated antenna by antenna. */
    List<ColumnFigure> chainGains() {
        List<ColumnFigure> each = new ArrayList<>();
        for (ColumnFigure figure : inputs.all(ColumnRole.GAIN)) {
            figure.amount().parts().forEach(part -> each.add(new ColumnFigure(figure.series(), part)));
            if (figure.isOfOneChain()
                    && each.stream()
                            .noneMatch(other -> other.column()
                                    .chain()
                                    .equals(figure.column().chain()))) {
                each.add(figure);
            }
        }
        return each;
    }

    /**
     * Returns the gain of the antenna labelled {@code own}. Powers and gains are paired by label, or by order if their
     * labels differ, as when one set counts from 0 and the other from 1.
     */
    private double gainOfChain(String own, List<String> powers, List<String> antennas, double most) {
        int place = powers.indexOf(own);
        String label = place < 0
                        || antennas.size() != powers.size()
                        || Set.copyOf(antennas).containsAll(powers)
                ? own
                : antennas.get(place);
        return inputs.all(ColumnRole.GAIN).stream()
                .filter(figure -> figure.column().chain().equals(label))
                .mapToDouble(this::levelOfGain)
                .max()
                .orElse(most);
    }

    private List<String> labels(ColumnRole role) {
        return inputs.reading().stream()
                .filter(series -> series.role() == role)
                .map(series -> series.column().chain())
                .filter(label -> !label.isEmpty())
                .distinct()
                .toList();
    }

    private double levelOfGain(ColumnFigure figure) {
        return figure.value() * (figure.has(Trait.NET) ? inputs.loss() : 1);
    }
}
