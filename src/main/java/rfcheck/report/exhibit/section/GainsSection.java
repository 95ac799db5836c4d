package rfcheck.report.exhibit.section;

import java.util.stream.Collectors;
import rfcheck.explain.gain.GainTable;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Numbers;
import rfcheck.report.exhibit.document.ExhibitBuilder;
import rfcheck.report.exhibit.document.TableBuilder;
import rfcheck.report.exhibit.wording.Phrases;
import rfcheck.report.exhibit.wording.ReaderText;
import rfcheck.report.layout.GainLayout;
import rfcheck.report.layout.PlainTable;

/** A module's largest antenna gains. */
final class GainsSection {
    private GainsSection() {}

    static void write(ExhibitBuilder exhibit, GainTable gains) {
        Evaluation evaluation = gains.evaluation();
        ReaderText reader = new ReaderText(evaluation);
        exhibit.section("Largest antenna gains");
        exhibit.lead("The largest gain is the least of those allowed by exposure, by the radio rules' cap on radiated"
                + " power and by the sums for simultaneous transmission, rounded down. "
                + gains.notes().stream().map(reader::of).collect(Collectors.joining(" ")));
        if (evaluation.device().transmitters().stream()
                .anyMatch(tx -> tx.output().lacksGain())) {
            exhibit.lead(
                    "Where no gain is declared, the verdicts assume no particular antenna. Such a transmitter passes with any antenna up to its largest gain.");
        }
        for (EditionResult result : evaluation.results()) {
            PlainTable table = GainLayout.of(gains, result.edition(), true, reader::of);
            exhibit.table(
                    table.title() + ", " + Phrases.regulator(result.edition(), evaluation), TableBuilder.of(table));
        }
        double reflection = evaluation.device().reflection().value().factor();
        if (gains.rows().stream()
                .anyMatch(
                        row -> row.atZeroDbi() != null && row.atZeroDbi().unit().dimension() == Dimension.DENSITY)) {
            exhibit.styled(
                    "equation",
                    "By exposure (dBi) = 10 log(limit (mW/cm²) × 4π × (distance (cm))^2 / ("
                            + (reflection == 1 ? "" : Numbers.exact(reflection) + " × ")
                            + "duty (%) / 100)) − tune-up power (dBm) + loss (dB), less any margin of the laboratory");
        }
        if (gains.rows().stream().anyMatch(row -> row.cap() != null)) {
            exhibit.styled(
                    "equation",
                    "By cap (dBi) = cap as EIRP (dBm) − tune-up power (dBm) + loss (dB), where EIRP (dBm) = ERP (dBm) + 2.15");
        }
    }
}
