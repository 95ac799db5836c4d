package rfcheck.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.openqa.selenium.Keys;
import org.opentest4j.TestAbortedException;
import rfcheck.MadeUpDevices;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.web.Browser;
import rfcheck.web.Workbench;

/** Times an edit in the workbench's grid, in Chromium: from the Enter key to the frame after the new result is drawn. */
final class GridEdits {
    private static final int ROWS = 300;
    private static final int EDITS = 21;

    /** Runs in the page, so that the driver's own delays are not counted. */
    private static final String STOPWATCH = """
            window.elapsed = new Promise((resolve) => {
              let start = 0;
              addEventListener("keydown", (event) => (start = event.timeStamp), {capture: true, once: true});
              new MutationObserver((_, observer) => {
                if (!start || document.body.ariaBusy) return;
                observer.disconnect();
                requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
              }).observe(document.body, {attributeFilter: ["aria-busy"]});
            });
            """;

    private GridEdits() {}

    static void print(Path scratch) throws IOException {
        Browser browser;
        try {
            browser = Browser.start(Files.createTempDirectory(scratch, "browser"));
        } catch (TestAbortedException noBrowser) {
            System.out.println("The grid was not timed: " + noBrowser.getMessage());
            return;
        }
        try (Workbench workbench = Workbench.start(0, () -> RulebookFiles.inFolder(Path.of(".")))) {
            for (String distance : List.of("25 cm", "1 cm")) {
                browser.openAfresh(workbench.url());
                browser.click(Browser.cell(0, "id"));
                browser.paste(MadeUpDevices.yaml(1, ROWS, 10, distance));
                browser.await("[data-key=distance]", distance);
                List<Double> times = time(browser);
                System.out.printf(
                        Locale.ROOT,
                        "An edit of %d rows at %-6s median %4.0f ms, slowest %4.0f ms of %d%n",
                        ROWS,
                        distance,
                        times.get(EDITS / 2),
                        times.get(EDITS - 1),
                        EDITS);
            }
        } finally {
            browser.driver().quit();
        }
    }

    private static List<Double> time(Browser browser) {
        List<Double> times = new ArrayList<>();
        browser.click(Browser.cell(0, "power"));
        for (int edit = 0; edit < EDITS; edit++) {
            String power = edit + ".125";
            browser.keys(power);
            browser.driver().executeScript(STOPWATCH);
            browser.keys(Keys.ENTER);
            times.add(((Number) browser.driver().executeScript("return window.elapsed")).doubleValue());
            browser.await("#device", power + " dBm");
        }
        browser.await("#headline", "Device 1");
        Collections.sort(times);
        return times;
    }
}
