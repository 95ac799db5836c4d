package rfcheck.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import rfcheck.source.BadInputException;
import rfcheck.source.Fuzz;

/** A damaged table of any layout is read or refused, and can always be shown. */
class TableFuzzTest {
    private static final int ROUNDS = 25;
    private static final List<String> TOKENS = List.of(
            ",",
            "\t",
            "\n",
            "/",
            "±",
            "(",
            ")",
            "-",
            "0",
            "1e9",
            "<",
            "dB",
            "dBi",
            " mW",
            "%",
            " at 3 m",
            "Total",
            "Ant 1",
            "Beamforming",
            "2x2",
            "\nNote: add 3 dB\n",
            "\nTotal,,,,,1\n",
            ",Group",
            ",Ntx",
            ",,",
            "with BT",
            "=",
            ":");

    @Test
    void aDamagedLayoutIsReadOrRefused() throws IOException {
        Random random = new Random(11);
        List<String> crashes = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/test/resources/layouts"))) {
            for (Path file : files.filter(path -> path.toString().endsWith("sv"))
                    .sorted()
                    .toList()) {
                String table = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
                for (int round = 0; round < ROUNDS; round++) {
                    read(Fuzz.mutate(table, TOKENS, random), crashes);
                }
            }
        }
        assertThat(crashes).isEmpty();
    }

    private static void read(String text, List<String> crashes) {
        try {
            DeviceFile.tableView("a.csv", text.getBytes(StandardCharsets.UTF_8), ReadOptions.NONE);
            Devices.table(text);
        } catch (BadInputException refused) {
            assertThat(refused.problems()).isNotEmpty();
        } catch (RuntimeException e) {
            crashes.add(e + " at "
                    + Stream.of(e.getStackTrace())
                            .filter(frame -> frame.getClassName().startsWith("rfcheck"))
                            .limit(2)
                            .toList()
                    + " for " + text);
        }
    }
}
