package rfcheck.device.table.ledger;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import rfcheck.device.table.cell.CellFigure;
import rfcheck.device.table.choice.BlockReading;
import rfcheck.device.table.choice.RowLevels;
import rfcheck.device.table.layout.Mention;
import rfcheck.device.table.meaning.Series;
import rfcheck.device.table.meaning.Topic;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;

/** The figures that a set of result rows contain or imply. Used to recognise a text that only repeats one of them. */
final class ReadFigures {
    private final List<ReadRow> rows;
    private final Map<Topic, ReadFigures> byTopic = new HashMap<>();
    private final Map<Object, NavigableSet<Double>> values = new HashMap<>();
    private boolean gathered;
    private double leastDuty = 1;
    private double leastPower = Double.POSITIVE_INFINITY;
    private double leastGain = Double.POSITIVE_INFINITY;

    /** A row of results, and the transmitters built from it. */
    record ReadRow(BlockReading reading, int index, Topic topic, List<String> ids) {}

    ReadFigures(List<ReadRow> rows) {
        this.rows = rows;
    }

    /** Returns the figures of the rows that a topic refers to; empty if it matches no row. */
    ReadFigures about(Topic topic) {
        return byTopic.computeIfAbsent(
                topic,
                any -> new ReadFigures(rows.stream()
                        .filter(row -> topic.fit(row.topic()) > Topic.UNRELATED)
                        .toList()));
    }

    List<String> ids() {
        return rows.stream().flatMap(row -> row.ids().stream()).distinct().toList();
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    /**
     * Tells whether some row has this figure; {@code kind} is a dimension, or the column role {@code EIRP} or {@code
     * TOLERANCE}.
     */
    boolean has(Object kind, Mention figure) {
        NavigableSet<Double> known = valuesOf(kind);
        // Allow rounding in inches and feet only. A metric distance slightly below a row's is really a closer
        // distance.
        boolean exact =
                figure.dimension() == Dimension.DISTANCE && figure.unit() != Unit.INCH && figure.unit() != Unit.FOOT;
        return Stream.of(known.floor(figure.base()), known.ceiling(figure.base()))
                .anyMatch(
                        value -> value != null && (exact ? Numbers.same(value, figure.base()) : figure.isAbout(value)));
    }

    /** Tells whether this figure is, within rounding, the only value of its dimension in the rows. */
    boolean isOnly(Mention figure) {
        NavigableSet<Double> known = valuesOf(figure.dimension());
        return has(figure.dimension(), figure) && figure.isAbout(known.first()) && figure.isAbout(known.last());
    }

    /** Tells whether every row has at least this power, gain or duty. */
    boolean covers(Mention figure) {
        gather();
        return Numbers.atMost(
                figure.base(),
                switch (figure.dimension()) {
                    case POWER -> leastPower;
                    case GAIN -> leastGain;
                    default -> leastDuty;
                });
    }

    private NavigableSet<Double> valuesOf(Object kind) {
        gather();
        return values.getOrDefault(kind, Collections.emptyNavigableSet());
    }

    /** Collects the rows' figures on first use. Most tables have no text with a figure, and never need them. */
    private void gather() {
        if (gathered) {
            return;
        }
        gathered = true;
        for (ReadRow row : rows) {
            RowLevels levels = row.reading().worst().levels(row.index());
            add(Dimension.POWER, levels.conducted());
            add(ColumnRole.EIRP, levels.eirp());
            add(ColumnRole.EIRP, levels.averageEirp());
            add(Dimension.GAIN, levels.gain());
            leastPower = Math.min(leastPower, Double.isNaN(levels.conducted()) ? 0 : levels.conducted());
            leastGain = Math.min(leastGain, Double.isNaN(levels.gain()) ? 0 : levels.gain());
            for (int column = 0; column < row.reading().columns().all().size(); column++) {
                Series series = row.reading().worst().taken(column);
                CellFigure figure = series.at(row.index());
                // Skip a limit under an unrecognised heading: its role is only a guess, so it cannot explain a figure
                // in a text.
                if (figure != null
                        && !(series.role() == ColumnRole.LIMIT
                                && series.column().says(Cue.UNKNOWN))) {
                    add(series.role(), figure);
                }
            }
        }
    }

    private void add(ColumnRole role, CellFigure figure) {
        if (role.isAnyOf(ColumnRole.DUTY, ColumnRole.SLOTS)) {
            leastDuty = Math.min(leastDuty, figure.value());
        } else if (role == ColumnRole.TOLERANCE) {
            add(role, figure.value());
        } else if (role.isInput() || role.dimension() != Dimension.DISTANCE) {
            Object kind = role.dimension() == Dimension.POWER && role != ColumnRole.POWER
                    ? ColumnRole.EIRP
                    : role.dimension();
            add(kind, figure.value());
            figure.parts().forEach(part -> add(kind, part.value()));
            figure.aside()
                    .forEach(part ->
                            add(role == ColumnRole.FIELD ? Dimension.DISTANCE : ColumnRole.TOLERANCE, part.value()));
        }
    }

    private void add(Object kind, double value) {
        if (Double.isFinite(value)) {
            values.computeIfAbsent(kind, any -> new TreeSet<>()).add(value);
        }
    }
}
