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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rfcheck.source.BadInputException;
import rfcheck.source.Fuzz;

/** A damaged table of any layout is read or refused, and can always be shown. */
class TableFuzzTest {
    private static final int TIMES = Integer.getInteger("fuzz.times", 1);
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
            "×10³",
            " (9)",
            " W/kg",
            "\nDC_2A_n71A\n",
            "\nWLAN + BT\n",
            "=",
            ":");

    @Test
    void aDamagedLayoutIsReadOrRefused() throws IOException {
        Random random = new Random(Long.getLong("fuzz.seed", 11));
        List<String> crashes = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/test/resources/layouts"))) {
            for (Path file : files.filter(path -> path.toString().endsWith("sv"))
                    .sorted()
                    .toList()) {
                String table = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
                for (int round = 0; round < 25 * TIMES; round++) {
                    read(Fuzz.mutate(table, TOKENS, random), crashes);
                }
            }
        }
        assertThat(crashes).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Band,Antenna,Position,Gap (mm),Tune-up (dBm),Drift (dB),Measured 1g SAR (W/kg)\nLTE 2,1,Back,5,23,-0.1,0.9\nLTE 2,1,Top,5,23,0,-\nBT,2,Back,5,8,0,0.1\n",
                "Gap 5 mm\nPosition,LTE 5 SAR (W/kg),WLAN 5GHz SAR (W/kg),1+2 SAR (W/kg)\nFront,0.9,0.5,1.4\nBack,1.1,0.2,1.3\n",
                "Band,Power (dBm),Gain (dBi),Back (mm),Top (mm)\nBLE,4,1,5,80\n\nBand,Gap (mm),SAR\nBLE,0,Head 1g: 0.4 W/kg Body 1g: 1.2 W/kg\n",
                "Frequency,6175,MHz\nPower,20,W\nGain,41.5,dBi\nDiameter,2.4,m\nEfficiency,60,%\nDistance,60,m\n"
            })
    void aDamagedTableOfPositionsOrADishIsReadOrRefused(String table) {
        Random random = new Random(Long.getLong("fuzz.seed", 12));
        List<String> crashes = new ArrayList<>();
        for (int round = 0; round < 60 * TIMES; round++) {
            read(Fuzz.mutate(table, TOKENS, random), crashes);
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
