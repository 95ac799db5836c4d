package rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import rfcheck.Fixtures;
import rfcheck.cli.console.Console;
import rfcheck.report.Ink;

/** At 20 cm, 1 W of EIRP gives 1000 / (4 pi 400) = 0.1989 mW/cm2; the limit at 900 MHz is 0.6. */
@Timeout(300)
class WatchTest {
    private static final String IDLE = "Watching for saves";

    @TempDir
    Path folder;

    private final StringWriter screen = new StringWriter();
    private Path device;
    private Path rulebook;
    private Thread watching;
    private int seen;

    @BeforeEach
    void start() throws Exception {
        device = Files.writeString(folder.resolve("device.yaml"), device("1 W"));
        rulebook = Fixtures.write(Fixtures.FILES, folder.resolve("rulebook"));
        PrintWriter both = new PrintWriter(screen);
        Console console = new Console(InputStream.nullInputStream(), both, both, Ink.PLAIN, false);
        watching = new Thread(() -> Main.run(
                console,
                "check",
                device.toString(),
                "--watch",
                "--regulation=fcc-2021",
                "--rulebook=" + rulebook,
                "--lab=" + folder));
        watching.start();
        assertThat(nextAnswer()).contains("PASS", "33.2 %").doesNotContain("Changed");
    }

    @AfterEach
    void stop() throws InterruptedException {
        watching.interrupt();
        watching.join();
    }

    @Test
    void followsSavesByRenamingAndSaysWhatChanged() throws Exception {
        save(device, device("4 W"));
        assertThat(nextAnswer())
                .contains("device.yaml changed", "tx under fcc-2021: PASS at 33.2 % -> FAIL at 132.6 %");

        save(device, device("4000 mW"));
        assertThat(nextAnswer()).contains("FAIL", "No result changed");
    }

    @Test
    void showsErrorsInPlaceOfTheVerdictAndRecovers() throws Exception {
        save(device, device("1 Q"));
        assertThat(nextAnswer()).contains("device.yaml:3", "No verdict").doesNotContain("PASS");

        Files.delete(device);
        assertThat(nextAnswer()).contains("no such file").doesNotContain("PASS");

        save(device, device("2 W"));
        assertThat(nextAnswer()).contains("PASS at 33.2 % -> PASS at 66.3 %");
    }

    @Test
    void followsTheRulebook() throws Exception {
        Path edition = rulebook.resolve("regulations/fcc/fcc-2021/edition.yaml");
        String sound = Files.readString(edition);

        save(edition, sound + "\n[");
        assertThat(nextAnswer()).contains("edition.yaml", "No verdict").doesNotContain("PASS");

        save(edition, sound);
        assertThat(nextAnswer()).contains("PASS", "No result changed");
    }

    @Test
    void followsTheLab() throws Exception {
        save(folder.resolve("lab.yaml"), "margin: 10 dB\n");
        assertThat(nextAnswer()).contains("lab.yaml changed", "the device: PASS -> NEEDS EVALUATION");
    }

    private static String device(String eirp) {
        return "distance: 20 cm\ntransmitters:\n  - {id: tx, frequency: 900 MHz, eirp: " + eirp + "}\n";
    }

    private void save(Path file, String text) throws IOException {
        Files.move(Files.writeString(folder.resolve("draft"), text), file, StandardCopyOption.ATOMIC_MOVE);
    }

    private String nextAnswer() throws InterruptedException {
        while (screen.toString().indexOf(IDLE, seen) < 0) {
            assertThat(watching.isAlive()).as(screen.toString()).isTrue();
            Thread.sleep(20);
        }
        int from = seen;
        seen = screen.toString().indexOf(IDLE, seen) + IDLE.length();
        return screen.toString().substring(from, seen);
    }
}
