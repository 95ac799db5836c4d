package rfcheck.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.statistics.StatisticsReport;
import rfcheck.device.measured.Measurement;
import rfcheck.device.unread.UnreadKeys;
import rfcheck.source.Fuzz;

@StatisticsReport(onFailureOnly = true)
@AddLifecycleHook(Fuzz.LongRun.class)
class DeviceFuzzTest {
    private static final String YAML = """
            name: Gateway # G2
            date: 2024-03-26
            distance: 20 cm
            report: {number: "R-1", revisions: [{revision: 1, change: 'first'}]}
            description: |
              Three radios.
            transmitters:
              - id: lte
                band: LTE 5
                power_dbm: 23±1
                gain: 2 dBi
                sar: 0.4 W/kg
                claimed: {eirp: 398 mW, limit: {fcc: 0.55 mW/cm2}}
              - id: wifi
                frequency: 2412-2462 MHz
                correlated: false
                duty: 1/4
                chains:
                  - {antenna: main, power: 20 dBm, gain: 3 dBi}
              - {id: tag, frequency (MHz): 433, field: 86.9 dBuV/m at 3 m, tolerance: 10 %}
            simultaneous:
              - {id: both, one_of_each: [[lte, tag], [wifi]], spacing: 3 cm}
            """;
    private static final String IMPORTED = """
            distance: <5 mm
            transmitters:
              - {id: ap, radio: main, band: LTE 2, power: 1 W, gain: 6 dBi, antennas: 4, streams: 2, cap: 2 W EIRP}
              - {id: gsm, radio: main, frequency: 836 MHz, power: 2 W, duty: 2 slots, sar: 1 W/kg over 10 g}
              - {id: coil, frequency: 127 kHz, h_field: 0.3 uT, e_field: 2 V/m, other_distances: [2 cm]}
            questions:
              - {text: "Together?", subjects: [all], rise: 2, answers: [{text: Two, options: [--set, ap.antennas=2]}]}
              - text: Each?
                subjects: [ap, coil]
                relief: 4
                answers:
                  - text: Total
                    options: [--column, Ntx=ignore]
                    changes:
                      - {transmitter: ap, key: antennas, from: 4, to: 2}
                      - {transmitter: new, to: {id: new, frequency: 1 GHz, eirp: 1 W}}
                      - {key: simultaneous, to: none}
            unread:
              - {where: "row 4", text: Add 3 dB, figures: [3 dB, 36 dBm EIRP, 2], subjects: [ap], accepted: false}
              - {where: page 2, text: a picture, unbounded: true}
            """;
    private static final String POSITIONS = """
            attributes: {installation: portable}
            positions: {back: {distance: 5 mm}, wrist: {distance_mm: 0, body: limb, exposure: general}}
            transmitters:
              - id: cell
                band: LTE 25
                positions:
                  back: {sar_1g: 1.1 W/kg, peak_mm: [4.9, -80.8, -1.4]}
                  top: {distance: 12 mm, power: 18 dBm, apd: 2 W/m2}
              - {id: dish, frequency: 14 GHz, power: 4 W, gain: 40 dBi, diameter: 1.2 m, efficiency: 65 %, attributes: {a: b}}
            """;
    private static final String JSON = """
            {"name": "Tag \\u00e9", "distance_cm": 20, "simultaneous": "all", "model": null, "transmitters": [
              {"id": "a", "frequency_mhz": 915.5, "eirp": "10±2 mW", "duty": 0.5},
              {"id": "b", "band": "BLE", "power": "4 dBm", "gain_dbi": -1, "loss": "0.5 dB"}]}
            """;
    private static final String CSV = """
            Exposure study
            Mode,Frequency (MHz),Tune-up Power (dBm),Antenna Gain (dBi),Distance (cm),Group,Limit (mW/cm2),Remarks
            wifi,2412-2462,17±1,3,20,both,1.0,ok
            "lora",902,15.5,2,20,both;alone,0.6,
            """;
    private static final String CSV_HEADINGS =
            Devices.file("table.csv", CSV).headers().get(0).key();
    private static final List<String> TABLES = List.of(CSV, """
            Band;Time-averaged power;Unit;Net gain;Cable loss;Duty;Separation
            ;;;dBi;dB;%;mm
            LTE 5;0,25;W;1,5;0,5;50;200
            GSM 850;30;dBm;0;1;12,5;200
            """, """
            Name\ta\tb\tCombined
            Low frequency (MHz)\t902\t2402\t
            High frequency (MHz)\t928\t2480\t
            EIRP (mW)\t100\t10\t110
            Distance (cm)\t\t\t20
            Ratio (%)\t3.3\t0.2\t3.5
            """, """
            | Mode | Freq. (MHz) | Field strength at 3 m (dBuV/m) | Tolerance (dB) | Distance (mm) |
            |---|---|---|---|---|
            | key | 433.92 | 80.1 | 1 | 5 |
            """, """
            Mode  Frequency (MHz)  Power (dBm)  Power (mW)  Gain (dBi)  Distance (cm)  Sum of fractions
            a     915              20           100         2           20             0.1
            b     2450             10           10          0           20             0.1
            """);
    private static final List<String> UNITS =
            Fuzz.words("dBm mW W dB dBi dBd % cm m MHz GHz numeric W/kg ± / - ( ) n/a at");
    private static final List<String> YAML_TOKENS = join(
            join(DeviceKeys.DEVICE, DeviceKeys.TRANSMITTER),
            join(
                    UNITS,
                    Fuzz.words(
                            "all none lte wifi : , [ ] { } [] {} ? # | > &a *a !!binary ! ~ null true --- %YAML \\U \\x")));
    private static final List<String> TABLE_TOKENS = join(
            UNITS,
            Fuzz.words(
                    "Power EIRP ERP Gain Loss Duty Tolerance Distance Test Field SAR Band Group Unit Total Sum Limit Average"
                            + " Exposure Body Antenna all none , , ; | \t \n \" sep= Note:"));

    private static List<String> join(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    @Provide
    Arbitrary<String> yaml() {
        return Fuzz.near(List.of(YAML), YAML_TOKENS);
    }

    @Property(seed = "240", tries = 700)
    void yamlIsReadOrRefused(@ForAll("yaml") String text, @ForAll boolean named) {
        assertSound(text, () -> Devices.file(named ? "device.yaml" : "-", text));
    }

    @Provide
    Arbitrary<String> positions() {
        return Fuzz.near(List.of(POSITIONS), join(YAML_TOKENS, DeviceKeys.POSITION));
    }

    @Provide
    Arbitrary<String> positionSettings() {
        return Fuzz.near(
                List.of(
                        "cell.positions.top.power=3dBm",
                        "positions.back.distance=1cm",
                        "cell.positions.back.peak_mm=[1,2,3]",
                        "dish.attributes.a=c",
                        "attributes.a=c",
                        "body=head"),
                join(DeviceKeys.POSITION, Fuzz.words("positions attributes . = back cell")));
    }

    @Property(seed = "248", tries = 600)
    void positionsAreReadOrRefused(@ForAll("positions") String text) {
        assertSound(text, () -> Devices.yaml(text));
    }

    @Property(seed = "249", tries = 300)
    void aSettingForAPositionIsAppliedOrRefused(@ForAll("positionSettings") String setting) {
        assertSound(setting, () -> Devices.yaml(POSITIONS).with(List.of(setting)));
    }

    @Provide
    Arbitrary<String> imported() {
        return Fuzz.near(
                List.of(IMPORTED),
                join(YAML_TOKENS, join(DeviceKeys.QUESTION, join(DeviceKeys.CHANGE, UnreadKeys.ITEM))));
    }

    @Property(seed = "247", tries = 900)
    void anImportedFileIsAnsweredOrRefused(@ForAll("imported") String text, @ForAll boolean answered) {
        ReadOptions options = new ReadOptions(
                null,
                answered ? List.of("ap.duty=50%") : List.of(),
                answered ? List.of("Ntx=ignore") : List.of(),
                null);

        assertSound(text, () -> DeviceFile.of("device.yaml", Oversized.bytes(text), options));
    }

    @Provide
    Arbitrary<String> json() {
        return Fuzz.near(List.of(JSON), YAML_TOKENS);
    }

    @Property(seed = "241", tries = 500)
    void jsonIsReadOrRefused(@ForAll("json") String text, @ForAll boolean named) {
        assertSound(text, () -> Devices.file(named ? "device.json" : "-", text));
    }

    @Provide
    Arbitrary<String> tables() {
        return Fuzz.near(TABLES, TABLE_TOKENS);
    }

    @Property(seed = "242", tries = 700)
    void aTextTableIsReadOrRefused(@ForAll("tables") String text) {
        assertSound(text, () -> Devices.file("table.csv", text));
    }

    @Provide
    Arbitrary<Map<String, String>> workbooks() {
        List<String> tokens =
                Fuzz.words("c v f row s t r e b str A1 XFD9 ZZZZ9 <c/> <row/> <f>1</f> &amp; &x; # ; ? E+0 dBm yy");
        String lastRows = """
                <row r="8" hidden="1"><c r="A8" t="s"><v>0</v></c><c r="B8" s="1"><v>915</v></c>
                <c r="C8"><f t="shared" si="0" ref="C8:C9">A1+2</f><v>20</v></c><c r="D8"><v>2</v></c><c r="E8"><v>20</v></c></row>
                """;
        return Arbitraries.randomValue(random -> {
            String table =
                    Fuzz.pick(List.of(CSV.replace("\"", ""), TABLES.get(2).replace('\t', ',')), random);
            if (random.nextBoolean()) {
                return Sheets.parts(Fuzz.mutate(table, TABLE_TOKENS, random)
                        .lines()
                        .map(line -> Sheets.row(line.split(",", -1)))
                        .collect(Collectors.joining()));
            }
            Map<String, String> parts = Sheets.parts(Sheets.HEADER + lastRows);
            parts.put(
                    Sheets.SHEET,
                    parts.get(Sheets.SHEET)
                            .replace(
                                    "</sheetData>", "</sheetData><mergeCells><mergeCell ref=\"E8:E9\"/></mergeCells>"));
            String part = random.nextBoolean() ? Sheets.SHEET : Fuzz.pick(List.copyOf(parts.keySet()), random);
            parts.put(part, Fuzz.mutate(parts.get(part), tokens, random));
            return parts;
        });
    }

    @Property(seed = "243", tries = 400)
    void aWorkbookIsReadOrRefused(@ForAll("workbooks") Map<String, String> parts) {
        assertSound(parts.toString(), () -> DeviceFile.of("book.xlsx", Sheets.zip(parts), ReadOptions.NONE));
    }

    @Property(seed = "244", tries = 300)
    void aWorkbookWithAWrongByteIsReadOrRefused(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] bytes = Sheets.of(Sheets.HEADER + Sheets.row("a", "915", "20", "2", "20"));
        bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));

        assertSound("", () -> DeviceFile.of("book.xlsx", bytes, ReadOptions.NONE))
                .ifPresent(device ->
                        assertThat(Devices.summaries(device)).containsExactly("a | 915 MHz | 20.00 | 2.00 | 1 | 20"));
    }

    @Provide
    Arbitrary<List<String>> settings() {
        List<String> valid = List.of(
                "wifi.duty=25%",
                "distance=25cm",
                "exposure=occupational",
                "wifi/1.power=17dBm",
                "both.spacing=3cm",
                "lte.power=20±2 dBm",
                "tag.band=LTE 2",
                "wifi.eirp_mw=100",
                "simultaneous=none",
                "gain=1dBi");
        return Arbitraries.oneOf(Arbitraries.of(valid), Fuzz.near(valid, join(YAML_TOKENS, Fuzz.words("= . /"))))
                .list()
                .ofMinSize(1)
                .ofMaxSize(3);
    }

    @Property(seed = "245", tries = 600)
    void settingsAreAppliedOrRefused(@ForAll("settings") List<String> settings) {
        assertSound(settings.toString(), () -> Devices.yaml(YAML).with(settings));
    }

    @Provide
    Arbitrary<String> columns() {
        return Fuzz.near(
                List.of(
                        "Tune-up Power=power (dBm)",
                        "column H=ignore",
                        "Antenna Gain=net gain",
                        "Distance=mm",
                        "Mode=id",
                        "Limit (mW/cm2)=power_density",
                        "Tune-up Power=eirp",
                        "Group=ignore"),
                join(TABLE_TOKENS, Fuzz.words("= column row A F low_frequency field_distance reflection")));
    }

    @Property(seed = "246", tries = 400)
    void aColumnChoiceIsAppliedOrRefused(@ForAll("columns") String column, @ForAll boolean remembered) {
        ReadOptions options = remembered
                ? ReadOptions.NONE.withRemembered(Map.of(CSV_HEADINGS, List.of(column)))
                : new ReadOptions(null, List.of(), List.of(column), null);
        assertSound(column, () -> DeviceFile.of("table.csv", Oversized.bytes(CSV), options));
    }

    /** What is accepted has real figures, and is the same device when it is written out and read again. */
    private static Optional<Device> assertSound(String input, Supplier<DeviceFile> reader) {
        return Fuzz.read(input, () -> {
                    DeviceFile file = reader.get();
                    return Map.entry(file, file.device());
                })
                .map(read -> {
                    Device device = read.getValue();
                    assertThat(device.transmitters()).isNotEmpty().allSatisfy(DeviceFuzzTest::assertReal);
                    assertThat(figures(Devices.yaml(read.getKey().toYaml()).device()))
                            .isEqualTo(figures(device));
                    return device;
                });
    }

    private static List<Object> figures(Device device) {
        return Stream.<Object>concat(
                        device.transmitters().stream()
                                .flatMap(radio -> radio.atEachPosition().stream())
                                .map(radio -> List.of(
                                        radio.id(),
                                        radio.frequency().value(),
                                        milliwatts(radio.output()),
                                        radio.tolerance().value(),
                                        radio.loss().value(),
                                        radio.duty().value(),
                                        radio.distance().value(),
                                        radio.measurements().stream()
                                                .map(Measurement::value)
                                                .toList(),
                                        radio.otherDistances().size(),
                                        radio.claims().size())),
                        device.sets().stream().map(set -> List.of(set.id(), set.slots())))
                .toList();
    }

    private static void assertReal(Transmitter radio) {
        assertThat(radio.id()).isNotBlank();
        assertThat(radio.frequency().value().highMhz()).isPositive().isFinite();
        assertThat(radio.distance().value().centimetres()).isNotNegative().isFinite();
        assertThat(radio.duty().value().fraction()).isPositive().isLessThanOrEqualTo(1);
        assertThat(radio.tolerance().value().linear()).isGreaterThanOrEqualTo(1).isFinite();
        assertThat(radio.loss().value().linear()).isGreaterThanOrEqualTo(1).isFinite();
        if (!(radio.output() instanceof Output.None)) {
            assertThat(milliwatts(radio.output())).isPositive().isFinite();
        }
        assertThat(radio.measurements()).allMatch(one -> one.value() >= 0 && Double.isFinite(one.value()));
        assertThat(radio.claims()).allMatch(claim -> Double.isFinite(claim.value()) && claim.lastDigit() > 0);
    }

    private static double milliwatts(Output output) {
        return output.isRadiated()
                ? output.radiatedEirp().milliwatts()
                : output.powers().stream()
                                .mapToDouble(one -> one.value().milliwatts())
                                .sum()
                        * output.gains().stream()
                                .mapToDouble(one -> one.value().linear())
                                .max()
                                .orElse(1);
    }
}
