package rfcheck.report.exhibit.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import rfcheck.device.Device;
import rfcheck.device.Transmitter;
import rfcheck.device.measured.Measured;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Emission;
import rfcheck.finding.Finding;
import rfcheck.finding.Measure;
import rfcheck.finding.Status;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;
import rfcheck.quantity.Dimension;
import rfcheck.report.plot.LimitLookup;

/**
 * One transmitter against one limit or threshold: a row of the exhibit.
 *
 * @param number the transmitter's place in its file, from 1
 * @param lookup null if the limit is not one cell of a table
 */
public record Calculation(
        int number,
        Transmitter transmitter,
        SubjectResult subject,
        Finding finding,
        Measure measure,
        @Nullable LimitLookup lookup) {
    private static final String CONVERTED = " from the ";
    private static final Pattern ERP = Pattern.compile("\\bERP\\b");

    /** Returns every comparison of a transmitter's figure, in the file's order. */
    public static List<Calculation> all(EditionResult result, Device device) {
        List<Calculation> all = new ArrayList<>();
        for (int i = 0; i < device.transmitters().size(); i++) {
            SubjectResult subject = result.subjects().get(i);
            for (Finding finding : subject.findings()) {
                Measure measure = finding.measure();
                if (measure != null) {
                    LimitLookup lookup = LimitLookup.of(
                                    finding, Objects.requireNonNull(subject.emission()), result.edition())
                            .orElse(null);
                    all.add(new Calculation(i + 1, device.transmitters().get(i), subject, finding, measure, lookup));
                }
            }
        }
        return all;
    }

    /** Tells whether a reader needs it: an exemption that a transmitter passes without, and does not meet, is noise. */
    public static boolean matters(SubjectResult subject, Finding finding) {
        return finding.measure() != null
                && !(finding.isExemption() && finding.status() != Status.EXEMPT && subject.verdict() == Verdict.PASS);
    }

    public boolean matters() {
        return matters(subject, finding);
    }

    public boolean decides() {
        return decides(subject, finding);
    }

    public static boolean decides(SubjectResult subject, Finding finding) {
        Finding decisive = subject.decisive();
        // Not by equals, which would put both derivations into words.
        return decisive != null
                && decisive.check().equals(finding.check())
                && decisive.status() == finding.status()
                && Objects.equals(decisive.measure(), finding.measure());
    }

    public Emission emission() {
        return Objects.requireNonNull(subject.emission());
    }

    public TuneUp tuneUp() {
        return new TuneUp(transmitter, emission());
    }

    /** Returns the distance that the figures are for, which a clause may raise to its least. */
    public double distanceCm() {
        Double other = finding.role().atCm();
        if (other != null) {
            return other;
        }
        return Math.max(emission().distanceCm(), lookup == null ? 0 : lookup.distanceCm());
    }

    public boolean isWhileOn() {
        return finding.role().whileOn();
    }

    public boolean comparesErp() {
        return ERP.matcher(measure.quantity()).find();
    }

    /** Tells whether the antenna's gain enters the figure. */
    public boolean comparesRadiated() {
        return finding.isFarField() || comparesErp() || measure.quantity().contains("EIRP");
    }

    /** Tells whether the figure is the greater of the conducted and a radiated power. */
    public boolean comparesGreater() {
        return measure.quantity().startsWith("the greater of");
    }

    /** Tells whether a measured field was turned into another quantity, as in a plane wave. */
    public boolean isConverted() {
        return finding.isMeasured() && measure.quantity().contains(CONVERTED);
    }

    /** Tells whether its figure starts from a measurement of this quantity. */
    public boolean startsFrom(Measured quantity) {
        return isConverted()
                ? StringUtils.substringAfter(measure.quantity(), CONVERTED).contains(quantity.words())
                : finding.isMeasured() && quantity.dimension() == measure.unit().dimension();
    }

    /** Tells whether its share is the square of value over limit, as a field strength's is. */
    public boolean isSquared() {
        return Set.of(Dimension.E_FIELD, Dimension.H_FIELD, Dimension.FLUX_DENSITY)
                .contains(measure.unit().dimension());
    }
}
