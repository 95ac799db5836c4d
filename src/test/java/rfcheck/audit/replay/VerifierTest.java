package rfcheck.audit.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rfcheck.Fixtures;
import rfcheck.audit.replay.Verification.Difference;
import rfcheck.audit.replay.Verification.Replay;
import rfcheck.device.DeviceFile;
import rfcheck.device.ReadOptions;
import rfcheck.device.Sheets;
import rfcheck.engine.Checker;
import rfcheck.finding.EvaluationJson;
import rfcheck.report.Ink;
import rfcheck.report.audit.VerificationReport;
import rfcheck.rulebook.Lock;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.source.BadInputException;
import rfcheck.source.Digests;

class VerifierTest {
    private static final String DEVICE =
            "# Été\r\ndistance: 20 cm\r\ntransmitters:\r\n  - {id: a, frequency: 915 MHz, power: 1 W, gain: 0 dBi}";
    private static final String MPE = "/findings/results/0/subjects/0/findings/0";
    private static final ObjectMapper JSON = new ObjectMapper();

    private static byte[] record(DeviceFile file, String edition) {
        return RecordWriter.write(
                file, Fixtures.CHECKER.check(file.device(), Fixtures.under(edition)), Fixtures.CHECKER.rulebook());
    }

    private static String text() {
        return new String(record(Fixtures.file(DEVICE), "fcc-2021"), StandardCharsets.UTF_8);
    }

    private static Verification verify(String record, boolean trust) {
        return Verifier.verify(CheckRecord.of("r", record.getBytes(StandardCharsets.UTF_8)), Fixtures.CHECKER, trust);
    }

    /** Edits a record and then renews its digests, as a forger or another release would. */
    private static String resealed(String pointer, Consumer<ObjectNode> edit) throws IOException {
        ObjectNode root = (ObjectNode) JSON.readTree(text());
        edit.accept((ObjectNode) root.at(pointer));
        ObjectNode digests = (ObjectNode) root.path("digests");
        CheckRecord.PARTS.stream()
                .filter(root::has)
                .forEach(part -> digests.put(part, ContentDigest.of(root.path(part))));
        digests.put("record", ContentDigest.ofRecord(root));
        return root.toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"fcc-2021", "fcc-2021-kdb-v06", "ised-rss102-6", "eu-1999-519"})
    void aRecordVerifiesAgainstItsRulebookAndAloneOnTrust(String edition) {
        DeviceFile file =
                DeviceFile.open(Fixtures.PHONE, new ReadOptions(null, List.of("distance=25cm"), List.of(), null));
        CheckRecord record = CheckRecord.of("r", record(file, edition));
        assertThat(Verifier.verify(record, Fixtures.CHECKER, false).isVerified())
                .isTrue();
        RulebookFiles movedOn =
                Fixtures.edited(Fixtures.FILES, "rules/core/verdicts.drl", "package", "// Edited.\npackage");
        assertThat(Verifier.verify(record, new Checker(Rulebook.of(movedOn)), false)
                        .editions())
                .extracting(Verification.EditionReplay::replay)
                .containsExactly(Replay.FROM_LOCK);
        Checker other = new Checker(Rulebook.of(movedOn.with(Lock.PATH, "format: 1\nrevisions:\n")));
        assertThat(Verifier.verify(record, other, false).isVerified()).isFalse();
        Verification trusted = Verifier.verify(record, other, true);
        assertThat(trusted.differences()).isEmpty();
        assertThat(trusted.editions())
                .extracting(Verification.EditionReplay::replay)
                .containsExactly(Replay.TRUSTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void inputSurvivesByteForByte(String charset) {
        assertSurvives("d.yaml", DEVICE.getBytes(Charset.forName(charset)));
    }

    @Test
    void aWorkbookSurvives() {
        assertSurvives("d.xlsx", Sheets.of(Sheets.HEADER + Sheets.row("a", "915", "30", "0", "20")));
    }

    private static void assertSurvives(String name, byte[] content) {
        CheckRecord record = CheckRecord.of("r", record(DeviceFile.of(name, content, ReadOptions.NONE), "fcc-2021"));
        assertThat(record.input()).isEqualTo(content);
        assertThat(Verifier.verify(record, Fixtures.CHECKER, false).isVerified())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Été                         | Hiver                      | input
            power: 1 W                  | power: 1                   | replay
            "confirmed_only": false     | "confirmed_only": true     | options
            "date": "2026-12-24"        | "date": "2026-12-23"       | date
            S: f/1500                   | S: f/150                   | rule
            // From findings            | // From  findings          | rule
            "status": "pass"            | "status": "fail"           | finding
            "quantity": "               | "quantity": "x             | finding
            "product_version": "        | "product_version": "9      | digest
            "record": "sha256:          | "record": "sha256:0        | digest
            """)
    void anAlterationIsPlaced(String from, String to, String part) {
        assertThat(text()).contains(from);
        assertThat(verify(text().replace(from, to), false).differences())
                .extracting(Difference::part)
                .contains(part);
    }

    @Test
    void aForgedFindingFailsTheReplayThoughItsDigestsAreRenewed() throws IOException {
        assertThat(verify(
                                resealed(
                                        MPE,
                                        finding -> finding.put(
                                                "ratio", finding.path("ratio").asDouble() * (1 + 1e-8))),
                                false)
                        .differences())
                .singleElement()
                .extracting(Difference::description)
                .asString()
                .contains("ratio is");
        assertThat(verify(resealed(MPE, finding -> finding.remove("citation")), false)
                        .differences())
                .hasSize(1);
        assertThat(verify(resealed("/findings", findings -> findings.put("verdict", "fail")), false)
                        .differences())
                .hasSize(1);
        assertThat(verify(resealed("/findings", findings -> findings.putArray("results")), false)
                        .isVerified())
                .isFalse();
        assertThat(verify(resealed("/findings/results/0", result -> result.putArray("subjects")), false)
                        .isVerified())
                .isFalse();
    }

    @Test
    void anotherReleasesWordingAndLastBitsAreNoDifference() throws IOException {
        String record = resealed(
                MPE,
                finding -> finding.put("ratio", finding.path("ratio").asDouble() * (1 + 1e-12))
                        .put("quantity", "worded otherwise")
                        .put("added_later", 1));
        assertThat(verify(record, false).isVerified()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anInputThatAnotherReleaseReadDifferentlyIsNotCalledAltered(boolean holdsDevice) throws IOException {
        // The release that wrote it took "2 W" for 1 W.
        byte[] input = DEVICE.replace("1 W", "2 W").getBytes(StandardCharsets.UTF_8);
        Verification verification = verify(
                resealed("", root -> {
                    root.put("product_version", "0.0.9")
                            .withObjectProperty("input")
                            .put("digest", Digests.of(input))
                            .putArray("lines")
                            .add(new String(input, StandardCharsets.UTF_8));
                    if (!holdsDevice) {
                        root.without("device");
                        root.withObjectProperty("digests").remove("device");
                    }
                }),
                false);

        assertThat(verification.isIntact()).isTrue();
        assertThat(verification.differences()).extracting(Difference::part).containsOnly("reading");
        assertThat(VerificationReport.text(verification, Ink.PLAIN))
                .contains(
                        "reads its input differently",
                        holdsDevice
                                ? "power was read as 1 W by rfcheck 0.0.9, and is now read as 2 W"
                                : "power_mw was read as 1000 by rfcheck 0.0.9, and is now read as 2000")
                .doesNotContain("altered");
        assertThat(verification.notes())
                .hasSize(holdsDevice ? 1 : 0)
                .allMatch(note -> note.contains("findings follow"));
    }

    @Test
    void aForgedDeviceIsADifferenceThoughTheFindingsHold() throws IOException {
        assertThat(verify(
                                resealed(
                                        "/device",
                                        device -> device.withArrayProperty("lines")
                                                .add("fcc_id: OTHER")),
                                false)
                        .isVerified())
                .isFalse();
    }

    @Test
    void reformattingIsNoAlteration() throws IOException {
        assertThat(verify(JSON.readTree(text().replace("915.0", "915")).toString(), false)
                        .isVerified())
                .isTrue();
    }

    @Test
    void alteredDrlRunsOnlyOnTrustWhateverDigestIsStated() {
        String marker = "rfcheck.test.record-ran";
        String altered = text().replace(
                        "insert( Decision.pass(",
                        "System.setProperty(\\\"" + marker + "\\\", \\\"yes\\\"); insert( Decision.pass(");
        assertThat(verify(altered, false).editions())
                .extracting(Verification.EditionReplay::replay)
                .containsExactly(Replay.UNTRUSTED);
        assertThat(System.getProperty(marker)).isNull();
        assertThat(verify(altered, true).isVerified()).isFalse();
        assertThat(System.clearProperty(marker)).isEqualTo("yes");
    }

    @Test
    void theInputsNameIsNeverOpened() {
        DeviceFile file =
                DeviceFile.of(Fixtures.GATEWAY.toString(), DEVICE.getBytes(StandardCharsets.UTF_8), ReadOptions.NONE);
        assertThat(verify(new String(record(file, "fcc-2021"), StandardCharsets.UTF_8), false)
                        .isVerified())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "format": 1,        | "format": 2,                | reads format 1
            "format": 1,        | "format": 1, "format": 1,   | Duplicate field
            "kind"              | "sort"                      | is not a record
            "lines"             | "rows"                      | is damaged
            "digests"           | "sums"                      | is damaged
            """)
    void aDamagedRecordIsRefused(String from, String to, String message) {
        assertThatThrownBy(() -> verify(text().replace(from, to), false))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void findingsAloneShowASarThatIsReadDifferently() {
        String device = DEVICE.replace("0 dBi", "0 dBi, sar: 1.2 W/kg");
        JsonNode now = EvaluationJson.of(Fixtures.check(device.replace("1.2", "1.8"), "fcc-2021"));
        CheckRecord record = CheckRecord.of("r", record(Fixtures.file(device), "fcc-2021"));

        assertThat(ReadingDiff.ofFindings(record, record.part("findings"), now))
                .containsExactly(
                        "'a': reported SAR was read as 1.2 W/kg when it was recorded, and is now read as 1.8 W/kg");
    }
}
