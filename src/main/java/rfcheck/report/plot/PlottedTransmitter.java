package rfcheck.report.plot;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import rfcheck.finding.Emission;
import rfcheck.finding.Finding;
import rfcheck.finding.Measure;
import rfcheck.finding.Status;
import rfcheck.finding.SubjectResult;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Table;

/**
 * A transmitter's place on a plot: the figure that one finding compared, and the curve that it was compared with.
 *
 * @param number the transmitter's place in its file, from 1
 */
record PlottedTransmitter(
        int number, String id, FrequencyRange band, Finding finding, Measure measure, LimitLookup lookup) {

    /**
     * Chooses the finding to plot: the decisive finding if it failed, else the far-field estimate unless a measurement
     * outranks it, else the decisive finding.
     */
    static Optional<PlottedTransmitter> of(int number, SubjectResult subject, Edition edition) {
        Emission emission = subject.emission();
        if (emission == null) {
            return Optional.empty();
        }
        return Stream.of(
                        Stream.ofNullable(subject.decisive()).filter(found -> found.status() == Status.FAIL),
                        subject.farField().stream().filter(found -> found.status() != Status.NOT_APPLICABLE),
                        Stream.ofNullable(subject.decisive()))
                .flatMap(Function.identity())
                .flatMap(finding -> LimitLookup.of(finding, emission, edition).stream()
                        .map(lookup -> new PlottedTransmitter(
                                number,
                                subject.id(),
                                emission.frequency(),
                                finding,
                                Objects.requireNonNull(finding.measure()),
                                lookup)))
                .findFirst();
    }

    Table table() {
        return lookup.table();
    }

    double megahertz() {
        return lookup.reading().frequencyMhz();
    }

    /** Returns the figure in the column's unit. */
    double value() {
        return measure.unit() == Unit.NUMBER ? measure.ratio() * lookup.limit() : measure.value();
    }

    boolean isOver() {
        return finding.status() == Status.FAIL || finding.status() == Status.NOT_EXEMPT;
    }

    /** Samples the transmitter's curve over an axis, in the column's unit. */
    Trace trace(LogAxis across) {
        Unit unit = table().unitOf(lookup.column());
        CurvePlot.Curve curve = new CurvePlot.Curve(curveName(), table(), lookup.column(), lookup.distanceCm());
        return Trace.of(curve, across.low(), across.high(), base -> unit.fromBase(base) * lookup.factor());
    }

    /** Returns the name of the transmitter's curve; transmitters with the same curve name share one curve. */
    String curveName() {
        return (finding.isExemption() ? "Threshold" : "Limit")
                + (table().distance() == null ? "" : " at " + Unit.CENTIMETRE.show(lookup.distanceCm()))
                + (lookup.factor() == 1 ? "" : ", × " + Numbers.exact(lookup.factor()))
                + ": " + table().heading().citation();
    }
}
