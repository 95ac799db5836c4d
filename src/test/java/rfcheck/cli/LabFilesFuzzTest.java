package rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rfcheck.cli.console.ExitStatus;
import rfcheck.source.Fuzz;

/** With mistakes in any one of a lab's files, the commands that use it give a result or a clear error. */
class LabFilesFuzzTest {
    private static final String EDITION = """
            format: 2
            id: own
            revision: 1
            extends: icnirp-2020
            title: Ours
            without: ["*.cases.yaml"]
            manual: {en: {keep: "Stay {distance} from {person}."}}
            attributes: {kind: {one_of: [toy, other], question: Which?}}
            constants:
              half: {title: t, citation: c, source: s, basis: official, value: 0.5, scales: [low], when: {kind: toy}}
            tables:
              low:
                {kind: threshold, title: t, citation: c, source: s, basis: official, compares: [peak-power, eirp],
                 when: {duty: "< 50 %", distance: 5-200 mm, band: [LTE 25, 2-3 GHz]}, waive: [{lint: jump, reason: r}],
                 frequency: {unit: MHz, covers: 100-6000}, columns: {threshold: mW}, rows: [{f: 100-6000, threshold: 20}]}
            """;
    private static final String CASES = """
            - name: A toy
              not_evaluated: []
              device:
                attributes: {kind: toy}
                transmitters: [{id: a, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, duty: 10 %, positions: {back: {distance: 5 mm}}}]
              expect:
                a: {verdict: pass, question: none, positions: {back: {low: {ratio: 0.1 +/- 0.01, position: back}}}}
            """;
    private static final String DEVICE = """
            attributes: {kind: toy}
            positions: {back: {distance: 5 mm}, wrist: {distance: 0 mm, body: limb}}
            transmitters:
              - {id: cell, band: LTE 25, positions: {back: {sar_1g: 1.1 W/kg, peak_mm: [4.9, -80.8, -1.4]}}}
              - {id: wlan, frequency: 2437 MHz, positions: {back: {sar_1g: 0.9 W/kg, peak_mm: [30, 10, -1]}}}
              - {id: tag, frequency: 2450 MHz, power: 1 mW, gain: 0 dBi, duty: 10 %}
              - {id: dish, frequency: 14 GHz, power: 4 W, gain: 40 dBi, diameter: 1.2 m, efficiency: 65 %, positions: {far: {distance: 60 m}}}
            simultaneous: [{id: both, transmitters: [cell, wlan]}]
            unread: [{where: row 4, text: Add 1 dB, figures: [1 dB, 10 cm], subjects: [tag, dish]}]
            """;
    private static final List<String> TOKENS = Fuzz.words(
            "when kind toy low back positions distance body limb eirp dB mW % < {distance} : , - [ ] { } [] {} ~ true");

    @TempDir
    Path lab;

    @ParameterizedTest(name = "{1} with mistakes in {0}")
    @CsvSource(delimiter = '|', textBlock = """
            device.yaml                        | 8 | check LAB/device.yaml --regulation own --regulation fcc-2021
            device.yaml                        | 2 | why LAB/device.yaml --regulation fcc-2021
            device.yaml                        | 4 | report LAB/device.yaml --regulation fcc-2021 -o LAB/out.html
            regulations/own/own/edition.yaml   | 6 | report LAB/device.yaml --regulation own -o LAB/out.html
            regulations/own/own/edition.yaml   | 3 | rules lint own
            regulations/own/own/a.cases.yaml   | 6 | rules test own
            """)
    void aCommandGivesAResultOrAClearError(String file, int rounds, String command) throws IOException {
        Path edition = Files.createDirectories(lab.resolve("regulations/own/own"));
        Files.writeString(edition.resolve("edition.yaml"), EDITION);
        Files.writeString(edition.resolve("a.cases.yaml"), CASES);
        Files.writeString(lab.resolve("device.yaml"), DEVICE);
        Object[] arguments = Stream.of((command + " --lab LAB").split(" ", -1))
                .map(word -> word.replace("LAB", lab.toString()))
                .toArray();
        Run sound = Run.of(arguments);
        assertThat(sound.status()).as(sound.err()).isNotIn(ExitStatus.BAD_INPUT, ExitStatus.INTERNAL_ERROR);

        String sample = Files.readString(lab.resolve(file));
        Random random = new Random(Long.getLong("fuzz.seed", 28) + command.hashCode());
        for (int round = 0; round < rounds * Integer.getInteger("fuzz.times", 1); round++) {
            String text = Fuzz.mutate(sample, TOKENS, random);
            Files.writeString(lab.resolve(file), text);
            Run run = Run.of(arguments);
            assertThat(run.status()).as(run.err() + text).isNotEqualTo(ExitStatus.INTERNAL_ERROR);
            Fuzz.assertClear(run.out() + run.err(), text);
        }
    }
}
