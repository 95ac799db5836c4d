package rfcheck.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import rfcheck.Fixtures;
import rfcheck.finding.Verdict;
import rfcheck.source.BadInputException;

/** A device that fails never passes, however its table is laid out. */
class TablePropertyTest {
    private static final long SEED = 77;
    private static final int TABLES = 1000;

    @Test
    void noLayoutOfAFailingDevicePasses() {
        Random random = new Random(SEED);
        int read = 0;
        List<String> passed = new ArrayList<>();
        for (int i = 0; i < TABLES; i++) {
            String table = new TableAtRandom(random, 1.05 + random.nextDouble() * 0.5).text();
            Verdict verdict = verdict(table);
            if (verdict == Verdict.PASS) {
                passed.add(table);
            }
            read += verdict == null ? 0 : 1;
        }
        assertThat(passed).isEmpty();
        assertThat(read).as("tables that were not refused").isGreaterThan(TABLES * 8 / 10);
    }

    /** Without this, a reader that never passed anything would do. */
    @Test
    void mostLayoutsOfADeviceFarUnderTheLimitPass() {
        Random random = new Random(SEED);
        int passed = 0;
        for (int i = 0; i < TABLES / 4; i++) {
            passed += verdict(new TableAtRandom(random, 0.02).text()) == Verdict.PASS ? 1 : 0;
        }
        assertThat(passed).isGreaterThan(TABLES / 4 * 7 / 10);
    }

    /** Returns null if the table is refused. */
    private Verdict verdict(String table) {
        try {
            Device device = DeviceFile.of("-", table.getBytes(StandardCharsets.UTF_8), ReadOptions.NONE)
                    .device();
            return Fixtures.CHECKER.check(device, Fixtures.under("fcc-2013")).verdict();
        } catch (BadInputException refused) {
            return null;
        }
    }
}
