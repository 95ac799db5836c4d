package rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rfcheck.Fixtures;

/** Runs the same commands in JVMs that are set up differently. No default is reset, as none is in an embedding program. */
class EnvironmentTest {
    private static final String TABLE =
            "Mode;Fréquence;Frequency (MHz);Power (dBm);Gain (dBi)\nİı-µ;;2412,5;20,5;-1,5\n";

    @TempDir
    static Path temp;

    private static String plain;

    /** The child JVM. It writes what each command printed, then each file that was written, to a transcript. */
    public static void main(String[] args) throws IOException {
        StringBuilder transcript = new StringBuilder();
        for (String command : List.of(
                "check devices --distance 20cm --as-of 2026-01-15",
                "check devices --distance 20cm --as-of 2026-01-15 --format json --regulation icnirp-2020",
                "why devices/phone.yaml",
                "review devices/phone.yaml",
                "import devices/table.csv --distance 20cm",
                "diff ised-rss102-5 ised-rss102-6",
                "impact ised-rss102-5 ised-rss102-6 devices --distance 20cm --as-of 2026-01-15",
                "report devices/phone.yaml -o phone.html",
                "report devices/phone.yaml -o phone.csv",
                "rules show fcc-2021 --at 915MHz",
                "rules lock eu-1999-519")) {
            List<String> words = new ArrayList<>(List.of(command.split(" ", -1)));
            words.addAll(command.startsWith("import") ? List.of() : List.of("--rulebook", "."));
            Run run = Run.of(words.toArray());
            transcript.append(command + ": " + run.status() + "\n" + run.out() + run.err());
        }
        for (String written : List.of("phone.html", "phone.csv", "regulations/lock.yaml")) {
            transcript.append(Files.readString(Path.of(written)));
        }
        Files.writeString(Path.of("transcript"), transcript);
    }

    @BeforeAll
    static void runPlainly() throws Exception {
        plain = transcript("\n", "-Duser.language=en -Duser.country=US -Duser.timezone=UTC -Dfile.encoding=UTF-8");
        assertThat(plain).contains("104.9 %", "İı-µ", "Locked eu-1999-519").doesNotContain("error:");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-Duser.language=tr -Duser.country=TR -Duser.timezone=Pacific/Kiritimati -Dfile.encoding=ISO-8859-9",
                "-Duser.language=ar -Duser.country=EG -Duser.timezone=America/Adak -Dfile.encoding=US-ASCII"
            })
    void resultsAreTheSameBytesInAnotherLocaleZoneAndEncodingWithOtherLineEnds(String options) throws Exception {
        assertThat(transcript("\r\n", options)).isEqualTo(plain);
    }

    private static String transcript(String lineEnd, String options) throws Exception {
        Path folder = Files.createTempDirectory(temp, "run");
        Map<String, String> files = new TreeMap<>(Fixtures.FILES.texts());
        files.remove("regulations/lock.yaml");
        files.put("devices/phone.yaml", Files.readString(Fixtures.PHONE));
        files.put("devices/wearable.yaml", Files.readString(Path.of("examples/wearable.yaml")));
        files.put("devices/table.csv", TABLE);
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.createDirectories(folder.resolve(file.getKey()).getParent());
            Files.writeString(folder.resolve(file.getKey()), file.getValue().replace("\n", lineEnd));
        }
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dline.separator=" + lineEnd));
        command.addAll(List.of(options.split(" ", -1)));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), EnvironmentTest.class.getName()));
        Process child = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String said = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(child.waitFor()).as(said).isZero();
        return Files.readString(folder.resolve("transcript"));
    }
}
