package rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import rfcheck.Fixtures;
import rfcheck.rulebook.Lock;
import rfcheck.rulebook.Rulebook;

/** What users stored with 0.1.0. That release wrote the records and findings, so none may be written again. */
class ReleasedFilesTest {
    private static final Path RULEBOOK = Fixtures.RELEASED.resolve("rulebook");

    static List<Path> records() throws IOException {
        return filesIn("records");
    }

    static List<Path> devices() throws IOException {
        return filesIn("devices");
    }

    @ParameterizedTest
    @MethodSource("records")
    void aRecordVerifiesWithNoOption(Path packed, @TempDir Path folder) throws IOException {
        Path record = folder.resolve("record.json");
        try (InputStream in = new GZIPInputStream(Files.newInputStream(packed))) {
            Files.copy(in, record);
        }

        Run run = Run.of("verify", record);

        assertThat(run.status()).as(run.out() + run.err()).isZero();
        assertThat(run.out()).contains("VERIFIED");
    }

    @ParameterizedTest
    @MethodSource("devices")
    void theStoredRulebookGivesTheSameFindings(Path device) throws IOException {
        List<Object> args = new ArrayList<>(
                List.of("check", device, "--rulebook", RULEBOOK, "--as-of=2026-12-24", "--format=json"));
        Rulebook.inFolder(RULEBOOK).editions().forEach(edition -> args.add("--regulation=" + edition.id()));
        String name = device.getFileName().toString();
        List<String> released = Files.readAllLines(Fixtures.RELEASED.resolve("findings.txt")).stream()
                .filter(line -> line.startsWith(name + " "))
                .toList();

        List<String> found = new ArrayList<>();
        for (JsonNode result : Run.of(args.toArray()).json().get("results")) {
            for (JsonNode subject : result.get("subjects")) {
                found.add(name + " " + result.get("regulation").asText() + " " + line(subject));
            }
        }

        assertThat(found).isNotEmpty().containsExactlyElementsOf(released);
    }

    @Test
    void theStoredEditionsKeepTheirDigests() {
        Rulebook stored = Rulebook.inFolder(RULEBOOK);

        assertThat(stored.editions())
                .hasSize(7)
                .allSatisfy(edition -> assertThat(stored.lockWarning(edition)).isEmpty());
    }

    @Test
    void theShippedLockKeepsEveryReleasedEntry() throws IOException {
        assertThat(Files.readString(Path.of(Lock.PATH))).startsWith(Files.readString(RULEBOOK.resolve(Lock.PATH)));
    }

    private static String line(JsonNode subject) {
        StringBuilder line = new StringBuilder(
                subject.get("id").asText() + " " + subject.get("verdict").asText());
        for (JsonNode finding : subject.get("findings")) {
            line.append(' ')
                    .append(finding.get("check").asText())
                    .append('=')
                    .append(finding.get("status").asText());
            if (finding.has("ratio")) {
                line.append(
                        String.format(Locale.ROOT, ":%.4e", finding.get("ratio").asDouble()));
            }
        }
        return line.toString();
    }

    private static List<Path> filesIn(String folder) throws IOException {
        try (Stream<Path> files = Files.list(Fixtures.RELEASED.resolve(folder))) {
            return files.sorted().toList();
        }
    }
}
