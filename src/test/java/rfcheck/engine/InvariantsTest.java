package rfcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import rfcheck.Fixtures;
import rfcheck.RandomDevice;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Finding;
import rfcheck.finding.Measure;
import rfcheck.finding.Status;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;
import rfcheck.rulebook.Edition;

class InvariantsTest {
    private static final String[] EDITIONS =
            Fixtures.CHECKER.rulebook().editions().stream().map(Edition::id).toArray(String[]::new);

    @Property(seed = "102", tries = 120)
    void restatingUnitsChangesNothing(@ForAll long seed) {
        RandomDevice device = RandomDevice.of(seed);
        assertSame(results(device.yaml(device.radios(), 0, true)), results(device.yaml()));
    }

    @Property(seed = "103", tries = 80)
    void reorderingTransmittersChangesNothing(@ForAll long seed) {
        RandomDevice device = RandomDevice.of(seed);
        List<RandomDevice.Radio> reversed = new ArrayList<>(device.radios());
        Collections.reverse(reversed);
        assertSame(results(device.yaml(reversed, 0, false)), results(device.yaml()));
    }

    @Property(seed = "104", tries = 120)
    void morePowerNeverHelps(@ForAll long seed, @ForAll("raises") double extraDb) {
        RandomDevice device = RandomDevice.of(seed);
        Map<String, SubjectResult> louder = results(device.yaml(device.radios(), extraDb, false));
        results(device.yaml()).forEach((key, before) -> {
            SubjectResult after = louder.get(key);
            assertThat(after.verdict()).as(key).isGreaterThanOrEqualTo(before.verdict());
            for (Finding was : before.findings()) {
                for (Finding now : after.findings()) {
                    if (was.measure() != null
                            && now.measure() != null
                            && was.rule().equals(now.rule())
                            && Objects.equals(was.part(), now.part())
                            && was.shares().size() == now.shares().size()) {
                        assertThat(now.measure().ratio())
                                .as(key)
                                .isGreaterThanOrEqualTo(was.measure().ratio());
                    }
                }
            }
        });
    }

    @Property(seed = "107", tries = 60)
    void aVerdictUnderADoubtHoldsAtEitherEndOfIt(@ForAll long seed, @ForAll("raises") double decibels) {
        RandomDevice device = RandomDevice.of(seed);
        double factor = Math.pow(10, decibels / 10);
        String question = "questions: [{text: Which, assumed: This, relief: %s, rise: %s}]".formatted(factor, factor);
        Map<String, SubjectResult> louder = results(device.yaml(device.radios(), decibels, false));
        Map<String, SubjectResult> quieter = results(device.yaml(device.radios(), -decibels, false));
        results(device.yaml() + question).forEach((key, doubted) -> {
            if (doubted.verdict() == Verdict.PASS && !doubted.isSet()) {
                assertThat(louder.get(key).verdict()).as(key).isEqualTo(Verdict.PASS);
            } else if (doubted.verdict() == Verdict.PASS) {
                assertThat(louder.get(key).verdict()).as(key).isNotEqualTo(Verdict.FAIL);
            } else if (doubted.verdict() == Verdict.FAIL) {
                assertThat(quieter.get(key).verdict()).as(key).isNotEqualTo(Verdict.PASS);
            }
        });
    }

    @Property(seed = "105", tries = 120)
    void everySubjectIsDecidedByARuleAndEveryPassHasEvidence(@ForAll long seed) {
        results(RandomDevice.of(seed).yaml()).forEach((key, subject) -> {
            assertThat(subject.rule()).as(key).isNotNull();
            if (subject.verdict() == Verdict.PASS) {
                assertThat(subject.decisive().status()).as(key).isIn(Status.PASS, Status.EXEMPT);
                assertThat(subject.findings()).as(key).noneMatch(finding -> finding.status() == Status.FAIL);
            }
        });
    }

    @Property(seed = "106", tries = 60)
    void theWorstCombinationIsTheWorstOfThoseListedOneByOne(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder yaml = new StringBuilder("distance: 30 cm\ntransmitters:\n");
        for (String id : List.of("a0", "a1", "a2", "b0", "b1", "b2")) {
            yaml.append("  - {id: %s, frequency: %d MHz, power: %d mW, gain: %d dBi}\n"
                    .formatted(id, 300 + random.nextInt(5000), 1 + random.nextInt(2000), random.nextInt(6)));
        }
        yaml.append("simultaneous:\n  - {id: worst, one_of_each: [[a0, a1, a2], [b0, b1, b2]]}\n");
        IntStream.range(0, 9)
                .forEach(i -> yaml.append("  - {id: pair%d, transmitters: [a%d, b%d]}\n".formatted(i, i / 3, i % 3)));
        for (EditionResult result :
                Fixtures.check(yaml.toString(), "fcc-2021", "ised-rss102-6").results()) {
            for (Finding found : result.subject("worst").orElseThrow().findings()) {
                if (found.measure() != null) {
                    Finding listed = result.subjects().stream()
                            .filter(subject -> subject.id().startsWith("pair"))
                            .flatMap(subject -> subject.findings().stream())
                            .filter(finding -> finding.rule().equals(found.rule()))
                            .max(Comparator.comparingDouble(
                                    finding -> finding.measure().ratio()))
                            .orElseThrow();
                    assertThat(found.measure().ratio())
                            .isEqualTo(listed.measure().ratio());
                }
            }
        }
    }

    @Provide
    Arbitrary<Double> raises() {
        return Arbitraries.of(0.01, 0.5, 3.0, 20.0);
    }

    private static Map<String, SubjectResult> results(String yaml) {
        Map<String, SubjectResult> results = new TreeMap<>();
        Fixtures.check(yaml, EDITIONS)
                .results()
                .forEach(result -> result.subjects()
                        .forEach(subject -> results.put(result.edition().id() + " " + subject.id(), subject)));
        return results;
    }

    private static void assertSame(Map<String, SubjectResult> actual, Map<String, SubjectResult> expected) {
        assertThat(actual.keySet()).isEqualTo(expected.keySet());
        expected.forEach((key, wanted) -> {
            SubjectResult got = actual.get(key);
            assertThat(got.verdict()).as(key).isEqualTo(wanted.verdict());
            assertThat(got.findings().stream().map(Finding::status))
                    .as(key)
                    .isEqualTo(wanted.findings().stream().map(Finding::status).toList());
            for (int i = 0; i < wanted.findings().size(); i++) {
                Measure measure = wanted.findings().get(i).measure();
                if (measure != null) {
                    assertThat(got.findings().get(i).measure().ratio())
                            .as(key)
                            .isCloseTo(measure.ratio(), withinPercentage(1e-7));
                }
            }
        });
    }
}
