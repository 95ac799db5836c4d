package rfcheck.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rfcheck.device.question.Answer;
import rfcheck.device.question.Question;
import rfcheck.source.Position;

class QuestionsTest {
    private static final String RADIOS = """
            distance: 20 cm
            transmitters:
              - {id: b2, band: LTE 2, eirp: 1 W, radio: modem}
              - {id: gsm-850, frequency: 836 MHz, eirp: 1 W, radio: modem}
              - {id: NR n77, frequency: 3700 MHz, eirp: 1 W}
              - {id: WLAN 2.4, frequency: 2412 MHz, eirp: 1 W, radio: n/a}
              - {id: 802.11ac, frequency: 5500 MHz, eirp: 1 W, radio: n/a}
              - {id: other, frequency: 915 MHz, eirp: 1 W}
            """;
    private static final String ASKED = """
            distance: 20 cm
            simultaneous: none
            transmitters:
              - {id: ap, frequency: 5745 MHz, power: 1 W, gain: 6 dBi, antennas: 4, correlated: true}
              - {id: ble, frequency: 2440 MHz, eirp: 1 mW}
            questions:
              - text: Is the power each antenna's?
                assumed: It is
                subjects: [ap]
                relief: 16
                answers:
                  - text: It is the total
                    options: [--column, Ntx=ignore]
                    changes:
                      - {transmitter: ap, key: antennas, from: 4}
                      - {transmitter: ap, key: correlated, from: true}
                  - {text: There are two, options: [--set, ap.antennas=2]}
            """;

    private static DeviceFile answered(String yaml, Answer answer) {
        return DeviceFile.of("device.yaml", yaml.getBytes(StandardCharsets.UTF_8), ReadOptions.NONE.answering(answer));
    }

    private static Question asked(String yaml) {
        return Devices.yaml(yaml).device().questions().get(0);
    }

    @Test
    void theTransmittersOfOneRadioTakeTurns() {
        List<List<String>> slots = List.of(
                List.of("b2", "gsm-850"),
                List.of("NR n77"),
                List.of("WLAN 2.4"),
                List.of("802.11ac"),
                List.of("other"));

        assertThat(Devices.yaml(RADIOS).device().sets().get(0).slots()).isEqualTo(slots);
        assertThat(Devices.yaml(RADIOS + "simultaneous: all")
                        .device()
                        .sets()
                        .get(0)
                        .slots())
                .isEqualTo(slots);
        assertThat(Devices.yaml(RADIOS).with(List.of("radio=one")).device().sets())
                .isEmpty();
    }

    @Test
    void eachAnswerAboutTheAssumedSetSettlesIt() {
        List<Device> devices = asked(RADIOS).answers().stream()
                .map(answer -> answered(RADIOS, answer).device())
                .toList();

        assertThat(asked(RADIOS).subjects()).containsExactly("all");
        assertThat(devices)
                .hasSize(3)
                .allMatch(device ->
                        device.questions().isEmpty() && device.warnings().isEmpty());
        assertThat(devices.get(1).sets().get(0).slots())
                .containsExactly(
                        List.of("b2", "gsm-850"), List.of("NR n77"), List.of("WLAN 2.4", "802.11ac"), List.of("other"));
        assertThat(devices.get(2).sets()).isEmpty();
    }

    @Test
    void twoAntennasInOneBandStaySummedUnderOneBandOfEachTechnology() {
        Device device = Devices.yaml("""
                distance: 20 cm
                simultaneous: one-per-technology
                transmitters:
                  - {id: WLAN 2.4 Ant1, frequency: 2412 MHz, eirp: 1 W}
                  - {id: WLAN 2.4 Ant2, frequency: 2412 MHz, eirp: 1 W}
                  - {id: LTE 2 Ant0, frequency: 1880 MHz, eirp: 1 W}
                  - {id: LTE 41 Ant3, frequency: 2600 MHz, eirp: 1 W}
                """).device();

        assertThat(device.sets().get(0).slots())
                .containsExactly(
                        List.of("WLAN 2.4 Ant1"), List.of("WLAN 2.4 Ant2"), List.of("LTE 2 Ant0", "LTE 41 Ant3"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ntx\n4", "Duty factor (dB)\n3", "Ntx,Duty factor\n2,0.5"})
    void anImportedFileTakesEachAnswerAsItsTableDoes(String columns) {
        byte[] csv = ("Mode,Frequency (MHz),Avg Power (dBm),Gain (dBi),Distance (cm),"
                        + columns.replace("\n", "\nap,5745,27,6,20,"))
                .getBytes(StandardCharsets.UTF_8);
        DeviceFile table = DeviceFile.of("table.csv", csv, ReadOptions.NONE);

        assertThat(table.device().questions().stream().flatMap(question -> question.answers().stream()))
                .isNotEmpty()
                .allSatisfy(answer -> {
                    Device direct = DeviceFile.of("table.csv", csv, ReadOptions.NONE.answering(answer))
                            .device();
                    Device imported = answered(table.toYaml(), answer).device();

                    assertThat(imported.transmitters())
                            .usingRecursiveComparison()
                            .ignoringFieldsOfTypes(Position.class)
                            .isEqualTo(direct.transmitters());
                    assertThat(imported.questions())
                            .extracting(Question::text)
                            .containsExactlyInAnyOrderElementsOf(direct.questions().stream()
                                    .map(Question::text)
                                    .toList());
                });
    }

    @Test
    void importKeepsEveryQuestion() {
        DeviceFile spaced = Devices.yaml(RADIOS).with(List.of("all.spacing=3cm"));

        assertThat(spaced.device().questions()).hasSize(1);
        Devices.assertRoundTrip(spaced);
        Devices.assertRoundTrip(Devices.yaml(ASKED));
    }

    @Test
    void anAnswerAboutAColumnChangesAnImportedFile() {
        Device device = answered(ASKED, asked(ASKED).answers().get(0)).device();

        assertThat(device.transmitters().get(0).output()).isInstanceOf(Output.Conducted.class);
        assertThat(device.questions()).isEmpty();
        assertThat(device.warnings()).isEmpty();
        assertThat(device.notes()).containsExactly("Answered by --column Ntx=ignore: It is the total");
    }

    @Test
    void anAnswerNeverOverwritesAnEdit() {
        assertThatThrownBy(() -> answered(
                                ASKED.replace("antennas: 4,", "antennas: 8,"),
                                asked(ASKED).answers().get(0))
                        .device())
                .hasMessageContaining("device.yaml:15: this answer cannot be applied");
    }

    @Test
    void onlyASettingOfTheFieldInQuestionSettlesIt() {
        DeviceFile file = Devices.yaml(ASKED);

        assertThat(file.with(List.of("ap.antennas=3")).device().questions()).isEmpty();
        assertThat(file.with(List.of("ap.power=1mW", "simultaneous=all"))
                        .device()
                        .questions())
                .hasSize(1);
    }

    @Test
    void anAnswerOrAMissingGainIsNoWhatIf() {
        assertThat(Devices.yaml(ASKED)
                        .with(List.of("ap.antennas=2", "ble.gain=0dBi", "ap.gain=0dBi", "simultaneous=all"))
                        .device()
                        .notes())
                .containsExactly(
                        "Stated by --set: ap.antennas=2",
                        "Stated by --set: ble.gain=0dBi",
                        "Changed by --set: ap.gain=0dBi",
                        "Changed by --set: simultaneous=all");
        assertThat(Devices.yaml(RADIOS)
                        .with(List.of("simultaneous=none"))
                        .device()
                        .notes())
                .startsWith("Stated by --set: simultaneous=none");
    }

    @Test
    void oneSubjectKeepsOnlyItsOwnQuestions() {
        DeviceFile file = Devices.yaml(ASKED.replace("none", "all"));

        assertThat(file.only("ble").device().transmitters())
                .extracting(Transmitter::id)
                .containsExactly("ble");
        assertThat(file.only("ble").device().questions()).isEmpty();
        assertThat(file.only("ap").device().questions()).hasSize(1);
        assertThat(file.only("all").device().sets().get(0).members()).containsExactly("ap", "ble");
        assertThat(file.only("all").device().questions()).hasSize(1);
    }

    @Test
    void refusesAQuestionThatCouldNoLongerHoldAPass() {
        assertThatThrownBy(() -> asked(ASKED.replace("id: ap", "id: wifi")))
                .hasMessageContaining("no transmitter or set is called 'ap'");
        assertThatThrownBy(() -> asked(ASKED.replace("16", "0.5"))).hasMessageContaining("is under 1");
        assertThatThrownBy(() -> asked(ASKED.replace("--set", "--rulebook"))).hasMessageContaining("'options' takes");
    }
}
