package rfcheck.audit.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static rfcheck.audit.diff.Diffs.sentences;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rfcheck.device.Body;
import rfcheck.device.Exposure;
import rfcheck.quantity.Dimension;
import rfcheck.rulebook.Table;

class EditionDiffTest {
    @Test
    void theFccKeptItsLimitsAndChangedItsExemptions() {
        List<Change> changes = Diffs.shipped("fcc-2013", "fcc-2021");
        assertThat(changes)
                .extracting(Change::kind)
                .doesNotContain(Change.Kind.LIMIT)
                .contains(Change.Kind.CITATION);
        assertThat(changes)
                .extracting(Change::clause, Change::aspect)
                .contains(
                        tuple("exempt-mpe", Change.Aspect.ADDED),
                        tuple("exempt-erp", Change.Aspect.REMOVED),
                        tuple("The SAR test exclusion compares conducted power", Change.Aspect.REMOVED),
                        tuple(
                                "The SAR-based exemption compares the greater of conducted power and ERP",
                                Change.Aspect.ADDED));
    }

    @Test
    void canadasGridIsAShortAccount() {
        List<Change> grid = Diffs.shipped("ised-rss102-5", "ised-rss102-6").stream()
                .filter(change -> change.extent() != null)
                .toList();
        assertThat(grid).hasSizeBetween(20, 40);
        // At 5 mm the difference runs from -20 mW at 450 MHz to +4 mW at 835 MHz.
        assertThat(Objects.requireNonNull(grid.get(0).extent()).frequencies().high())
                .isCloseTo(450 + 385 * 20.0 / 24, within(1e-4));
        assertThat(sentences(grid))
                .contains(
                        "exempt-sar (trunk, head, limb): the threshold is looser at 0.1 to under 1900 MHz and 1 to under 1.5 cm:"
                                + " x1 to x1.15; most at 300 MHz, 101 becomes 116 mW; both values are unconfirmed.");
    }

    @Test
    void comparesAcrossUnits() {
        Change stricter = Diffs.shipped("fcc-2021", "ised-rss102-6").stream()
                .filter(change -> change.dimension() == Dimension.DENSITY
                        && change.audience().tier() == Exposure.GENERAL
                        && change.factor() != null)
                .findFirst()
                .orElseThrow();
        assertThat(stricter.direction()).isEqualTo(Change.Direction.STRICTER);
        // 0.02619 f^0.6834 W/m2 reaches 1 mW/cm2.
        assertThat(Objects.requireNonNull(stricter.extent()).frequencies().high())
                .isCloseTo(Math.pow(10 / 0.02619, 1 / 0.6834), within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"fcc-2013, fcc-2021", "fcc-2021, ised-rss102-6", "ised-rss102-5, ised-rss102-6"})
    void everyDifferenceAtARandomPointIsReportedWithItsDirection(String first, String second) {
        List<Change> changes = Diffs.shipped(first, second);
        Random random = new Random(5);
        int differing = 0;
        for (String clause : List.of("mpe", "exempt-sar")) {
            Optional<Table> was = table(first, clause);
            Optional<Table> is = table(second, clause);
            Dimension dimension = clause.equals("mpe") ? Dimension.DENSITY : Dimension.POWER;
            for (int i = 0; i < 3000; i++) {
                double mhz = Math.pow(10, 1 + 4 * random.nextDouble());
                double cm = 0.5 * Math.pow(40, random.nextDouble());
                double factor = value(is, dimension, mhz, cm) / value(was, dimension, mhz, cm);
                if (Math.abs(factor - 1) > 1e-6) {
                    differing++;
                    assertThat(changes)
                            .as("%s x%s at %s MHz, %s cm", clause, factor, mhz, cm)
                            .anyMatch(change -> change.clause().equals(clause)
                                    && change.dimension() == dimension
                                    && change.audience().tier() != Exposure.OCCUPATIONAL
                                    && (change.audience().bodies().isEmpty()
                                            || change.audience().bodies().contains(Body.TRUNK))
                                    && change.direction()
                                            == (factor < 1 ? Change.Direction.STRICTER : Change.Direction.LOOSER)
                                    && change.extent() != null
                                    && change.extent().frequencies().contains(mhz)
                                    && (change.extent().distances() == null
                                            || change.extent().distances().contains(cm))
                                    && change.factor() != null
                                    && factor > change.factor().least() * 0.999
                                    && factor < change.factor().greatest() * 1.001);
                }
            }
        }
        assertThat(differing).isPositive();
    }

    @Test
    void aConstantsDirectionFollowsWhatItSaysOfItself() {
        assertThat(sentences(Diffs.edited("fcc-2021", Diffs.FCC, "value: 20 cm", "value: 25 cm")))
                .containsExactly("mobile-distance: the constant is stricter: x1.25; 20 cm becomes 25 cm.");
        assertThat(sentences(Diffs.edited("fcc-2021", Diffs.FCC, "value: 2.5", "value: 5")))
                .containsExactly(
                        "limb-factor: the constant is looser: x2; 2.5 becomes 5; both values are unconfirmed.");
        assertThat(Diffs.edited("fcc-2021", Diffs.FCC, "value: 20 cm", "value: 0.2 m"))
                .isEmpty();
    }

    @Test
    void seesTheMassOfASarLimit() {
        assertThat(sentences(Diffs.edited("fcc-2021", Diffs.FCC, "SAR: 1.6, label: 1 g", "SAR: 1.6, label: 10 g")))
                .contains(
                        "sar (general, trunk, head, implant): the mass that SAR is averaged over changes from 1 g to 10 g at 0.1 to 6000 MHz, which is looser.");
    }

    @Test
    void seesAStatementsScope() {
        assertThat(sentences(Diffs.edited(
                        "ised-rss102-6",
                        "regulations/ised/ised-rss102-6/edition.yaml",
                        "frequency_mhz: f < 10",
                        "frequency_mhz: f <= 10")))
                .containsExactly(
                        "nerve-stimulation: the statement applied at under 10 MHz and now applies at up to 10 MHz.");
    }

    @Test
    void seesAChangeThatComesThroughAnImportOrASuccessor() {
        assertThat(Diffs.edited("fcc-2021-kdb-v06", Diffs.OLD_FCC, "SAR: 0.4", "SAR: 0.5"))
                .extracting(Change::clause)
                .containsExactly("estimated-sar");
        assertThat(sentences(Diffs.edited("fcc-2013", Diffs.FCC, "effective: 2021-05-03", "effective: 2021-06-01")))
                .containsExactly("The last day changes from 2021-05-02 to 2021-05-31.");
    }

    private static Optional<Table> table(String edition, String clause) {
        return Diffs.RULEBOOK.find(edition).orElseThrow().tables().stream()
                .filter(table -> table.heading().clause().equals(clause)
                        && table.heading().isFor(Exposure.GENERAL)
                        && table.heading().isFor(Body.TRUNK))
                .findFirst();
    }

    private static double value(Optional<Table> table, Dimension dimension, double mhz, double cm) {
        return table.flatMap(found -> found.columnOf(dimension)
                        .flatMap(column -> found.at(column, mhz, cm).map(reading -> reading.baseValue(column))))
                .orElse(Double.NaN);
    }
}
