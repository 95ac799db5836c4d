package rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rfcheck.Fixtures;

class VerifyCommandTest {
    @TempDir
    Path folder;

    // Never remake this fixture: it stands for the records in users' archives. It was made with
    //   ./rfcheck check examples/gateway.yaml --regulation fcc-2021-kdb-v06 --regulation ised-rss102-6 --as-of
    // 2026-12-24
    //       --set lte-5.power=22dBm --record src/test/resources/records/format-1.json
    @Test
    void aRecordOfFormat1StillVerifies() throws IOException {
        // A rulebook that has moved on, so that the record's own YAML and DRL are what runs.
        Fixtures.write(
                Fixtures.edited(Fixtures.FILES, "rules/core/verdicts.drl", "package", "// Edited.\npackage"), folder);
        Run run = Run.of(
                "verify",
                "src/test/resources/records/format-1.json",
                "--trust",
                "--rulebook",
                folder,
                "--format",
                "json");
        assertThat(run.status()).as(run.out() + run.err()).isZero();
        assertThat(run.json().path("editions").findValuesAsText("replay")).containsExactly("trusted", "trusted");
    }

    @Test
    void recordingChangesNeitherOutputNorStatus() throws IOException {
        Path record = folder.resolve("phone.json");
        Run plain = Run.of("check", Fixtures.PHONE);
        Run recording = Run.of("check", Fixtures.PHONE, "--record", record);
        assertThat(recording).extracting(Run::status, Run::out).containsExactly(plain.status(), plain.out());
        byte[] first = Files.readAllBytes(record);
        assertThat(Run.of("check", Fixtures.PHONE, "--record", record).status()).isEqualTo(plain.status());
        assertThat(record).hasBinaryContent(first);
        Run verified = Run.of("verify", record, "--format", "json");
        assertThat(verified.status()).isZero();
        assertThat(recording.err()).contains(verified.json().path("digest").asText());

        Files.writeString(record, Files.readString(record).replace("\"fail\"", "\"pass\""));
        assertThat(Run.of("verify", record).status()).isEqualTo(1);
    }

    @Test
    void refusesSeveralDevicesAndNeverReplacesADeviceFile() throws IOException {
        Path input = Files.copy(Fixtures.GATEWAY, folder.resolve("in.yaml"));
        Path record = folder.resolve("r.json");
        assertThat(List.of(
                        Run.of("check", input, input, "--record", record),
                        Run.of("check", folder, "--record", record),
                        Run.of("check", input, "--record", folder.resolve("./in.yaml")),
                        Run.of("check", "--record", input, Fixtures.PHONE),
                        Run.of("check", input, "--regulation", "nope", "--record", record)))
                .extracting(Run::status)
                .containsOnly(2);
        assertThat(input).hasSameBinaryContentAs(Fixtures.GATEWAY);
        assertThat(record).doesNotExist();
    }

    @Test
    void refusesWhatIsNoRecord() throws IOException {
        for (Path path : List.of(
                Fixtures.GATEWAY, folder, folder.resolve("missing"), Files.createFile(folder.resolve("empty")))) {
            assertThat(Run.of("verify", path).status()).as(path.toString()).isEqualTo(2);
        }
    }
}
