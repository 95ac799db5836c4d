package rfcheck.audit.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rfcheck.Fixtures;
import rfcheck.audit.PlacedEdition;
import rfcheck.audit.diff.Change.Direction;
import rfcheck.audit.diff.Change.Kind;
import rfcheck.audit.diff.runs.RunnableRules;
import rfcheck.device.Body;
import rfcheck.device.Device;
import rfcheck.device.Exposure;
import rfcheck.engine.Checker;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Finding;
import rfcheck.finding.SubjectResult;
import rfcheck.quantity.Dimension;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;

/** What a diff says of a point must be what runs of both editions show there. */
class DirectionsTest {
    private static final Checker RELEASED = new Checker(Diffs.RULEBOOK);

    @ParameterizedTest
    @CsvSource({
        "true, fcc-2013, fcc-2021",
        "true, ised-rss102-6, fcc-2021",
        "false, fcc-2013, fcc-2021",
        "false, ised-rss102-5, ised-rss102-6",
        "false, fcc-2021, ised-rss102-6",
        "false, fcc-2021, icnirp-2020"
    })
    void directionsAgreeWithRunsForEachTierAndBodyPart(boolean released, String first, String second) {
        Checker checker = released ? RELEASED : Fixtures.CHECKER;
        PlacedEdition before = PlacedEdition.in(checker.rulebook(), first);
        PlacedEdition after = PlacedEdition.in(checker.rulebook(), second);
        List<Change> changes = EditionDiff.between(before, after, new RunnableRules(any -> checker, true))
                .changes();
        Random random = new Random(14);
        int differing = 0;
        for (Exposure tier : Exposure.values()) {
            for (Body body : Body.values()) {
                double[][] points = Stream.generate(() -> new double[] {
                            Math.round(Math.pow(10, 2 + 3.9 * random.nextDouble())) / 10.0,
                            Math.round(50 * Math.pow(100, random.nextDouble())) / 100.0 + 0.001
                        })
                        .limit(40)
                        .toArray(double[][]::new);
                Device device = device(tier, body, points);
                EditionResult was = checker.check(device, before.edition(), Fixtures.TODAY, false);
                EditionResult is = checker.check(device, after.edition(), Fixtures.TODAY, false);
                for (int i = 0; i < points.length; i++) {
                    for (String clause : List.of("exempt-sar", "mpe")) {
                        double[] point = points[i];
                        double old = allowed(was.subjects().get(i), clause, point);
                        double now = allowed(is.subjects().get(i), clause, point);
                        if ((clause.equals("mpe") && (old == 0 || now == 0)) || Math.abs(now - old) < 1e-3 * old) {
                            continue;
                        }
                        List<Change> said = changes.stream()
                                .filter(change -> change.clause().equals(clause) && covers(change, tier, body, point))
                                .toList();
                        String where = "%s, %s, %s at %s: %s becomes %s"
                                .formatted(clause, tier, body, Arrays.toString(point), old, now);
                        if (old == now) {
                            assertThat(said).as(where).isEmpty();
                            continue;
                        }
                        Direction seen = now > old ? Direction.LOOSER : Direction.STRICTER;
                        differing++;
                        assertThat(said).as(where).extracting(Change::direction).contains(seen);
                        assertThat(said)
                                .as(where)
                                .filteredOn(change -> !change.extent().partial()
                                        && change.dimension() != Dimension.E_FIELD
                                        && change.dimension() != Dimension.H_FIELD)
                                .allMatch(change -> change.direction() == seen);
                    }
                }
            }
        }
        assertThat(differing).isGreaterThan(10);
    }

    @Test
    void theLimbExemptionCountsItsFactorAndNoImplantIsExempt() {
        List<Change> changes = Diffs.shipped("fcc-2013", "fcc-2021").stream()
                .filter(change -> change.clause().equals("exempt-sar"))
                .toList();
        // At 2450 MHz and 3 cm, 7.5 * 30 / sqrt(2.45) = 144 mW became 2.5 * 83 = 207 mW.
        assertThat(changes)
                .filteredOn(change -> covers(change, Exposure.GENERAL, Body.LIMB, new double[] {2450, 3}))
                .isNotEmpty()
                .allMatch(change -> change.direction() == Direction.LOOSER
                        && change.description().contains("factor of 2.5"));
        assertThat(changes)
                .allMatch(change -> change.kind() != Kind.THRESHOLD
                        || !(change.audience().bodies().isEmpty()
                                || change.audience().bodies().contains(Body.IMPLANT)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            E: 61.4           | E: 61.4, S: 1.08  | LOOSER
            E: 61.4           | E: 61.4, S: 0.5   | STRICTER
            E: 61.4           | E: 61.4, S: 5     |
            E: 61.4           | S: 5              | LOOSER
            E: 61.4, S: 5     | E: 61.4, S: 3     |
            E: 61.4, S: 5     | E: 61.4, S: 0.5   | STRICTER
            S: 1              | S: 1, H: 0.1      | STRICTER
            S: 1              | S: 1, H: 0.2      |
            """)
    void aColumnHasTheDirectionOfWhatTheRowThenAllows(String before, String after, Direction expected) {
        // 61.4 V/m is a plane wave of 1.000 mW/cm2, and 0.1 A/m one of 0.377.
        List<PlacedEdition> sides = Stream.of(before, after)
                .map(cells -> Fixtures.edited(
                        Diffs.FILES,
                        Diffs.FCC,
                        "{f: 1500-100000,                      S: 1.0,",
                        "{f: 1500 < f <= 100000, " + cells + ","))
                .map(files -> PlacedEdition.in(Rulebook.onDemand(files), "fcc-2021"))
                .toList();
        double[] point = {2450, 30};
        List<Double> allowed = sides.stream()
                .map(side -> new Checker(side.rulebook())
                        .check(
                                device(Exposure.GENERAL, Body.TRUNK, new double[][] {point}),
                                side.edition(),
                                Fixtures.TODAY,
                                false))
                .map(result -> allowed(result.subjects().get(0), "mpe", point))
                .toList();
        List<Change> changes = EditionDiff.between(sides.get(0), sides.get(1)).changes();

        assertThat(Double.compare(allowed.get(1), allowed.get(0)))
                .isEqualTo(expected == null ? 0 : expected == Direction.LOOSER ? 1 : -1);
        assertThat(changes).isNotEmpty();
        assertThat(changes.stream()
                        .map(Change::direction)
                        .filter(Objects::nonNull)
                        .distinct())
                .containsExactlyElementsOf(Stream.ofNullable(expected).toList());
    }

    @Test
    void aTableThatNoRuleAppliesStillChanges() {
        // ISED's rules keep this exemption to under 20 cm, however far its table reaches.
        assertThat(Diffs.edited(
                        "ised-rss102-6",
                        "regulations/ised/ised-rss102-6/edition.yaml",
                        "covers: 5-200",
                        "covers: 5-300"))
                .singleElement()
                .satisfies(change -> {
                    assertThat(change.direction()).isNull();
                    assertThat(change.description()).contains("over 20 to 30 cm", "no rule applied the table");
                });
    }

    @Test
    void aStrangersDrlRunsOnlyOnTrust() {
        String marker = "rfcheck.test.diff-ran";
        RulebookFiles files = Fixtures.edited(
                Fixtures.edited(Diffs.FILES, Diffs.FCC, "ERP20cm: 3060", "ERP20cm: 3000"),
                "rules/core/category.drl",
                "insert(",
                "System.setProperty(\"" + marker + "\", \"yes\"); insert(");
        PlacedEdition before = PlacedEdition.in(Diffs.RULEBOOK, "fcc-2021");
        PlacedEdition after = PlacedEdition.in(Rulebook.onDemand(files), "fcc-2021");

        assertThat(EditionDiff.between(before, after).notes())
                .singleElement()
                .asString()
                .contains("--trust");
        assertThat(System.getProperty(marker)).isNull();
        assertThat(EditionDiff.between(before, after, new RunnableRules(Checker::new, true))
                        .notes())
                .isEmpty();
        assertThat(System.clearProperty(marker)).isEqualTo("yes");
    }

    private static Device device(Exposure tier, Body body, double[][] points) {
        return Fixtures.file(IntStream.range(0, points.length)
                        .mapToObj(i ->
                                "  - {id: t%s, frequency: %s MHz, distance: %s cm, power: 1 mW, gain: 0 dBi, body: %s}\n"
                                        .formatted(i, points[i][0], points[i][1], body.label()))
                        .collect(Collectors.joining(
                                "", "exposure: " + tier.label() + "\nsimultaneous: none\ntransmitters:\n", "")))
                .device();
    }

    /** Returns the power in mW at which the clause is just met, before any rounding; 0 if it does not apply. */
    private static double allowed(SubjectResult subject, String clause, double[] point) {
        Finding finding = subject.finding(clause).orElse(null);
        if (finding == null) {
            return 0;
        }
        // A test value is P / d * sqrt(f), in mW, mm and GHz.
        return finding.measure().quantity().equals("test value")
                ? finding.measure().limit() * point[1] * 10 / Math.sqrt(point[0] / 1000)
                : 1 / finding.measure().ratio();
    }

    private static boolean covers(Change change, Exposure tier, Body body, double[] point) {
        return change.direction() != null
                && change.dimension() != Dimension.TIME
                && (change.audience().tier() == null || change.audience().tier() == tier)
                && (change.audience().bodies().isEmpty()
                        || change.audience().bodies().contains(body))
                && change.extent() != null
                && change.extent().frequencies().contains(point[0])
                && (change.extent().distances() == null
                        || change.extent().distances().contains(point[1]));
    }
}
