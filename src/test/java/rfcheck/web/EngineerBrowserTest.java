package rfcheck.web;

import static org.assertj.core.api.Assertions.assertThat;
import static rfcheck.web.Browser.cell;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import rfcheck.Fixtures;
import rfcheck.finding.Evaluation;
import rfcheck.finding.Verdict;
import rfcheck.rulebook.RulebookFiles;

/** An engineer's job, each time from an empty start. */
class EngineerBrowserTest {
    /** 10 W EIRP at 20 cm is 1.989 mW/cm2; Canada's 5.424 W/m2 at 2450 MHz is met from 38.31 cm. */
    private static final String TABLE =
            "Mode\tFrequency (MHz)\tConducted Power (dBm)\tAntenna Gain (dBi)\tDistance (cm)\nlink\t2450\t30\t10\t20\n";

    @TempDir
    static Path folder;

    private static volatile RulebookFiles onDisk;
    private static Browser browser;
    private static Workbench workbench;

    @BeforeAll
    static void start() throws IOException {
        browser = Browser.start(folder);
        workbench = Workbench.start(0, () -> onDisk);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.driver().quit();
            workbench.close();
        }
    }

    @BeforeEach
    void open() {
        onDisk = Fixtures.FILES;
        browser.openAfresh(workbench.url());
        browser.click(cell(0, "id"));
        browser.await("#headline", "Nothing to check yet");
    }

    @AfterEach
    void noScriptFailedAndNothingWasBlocked() {
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void typesADeviceKeepsARemedyAndDownloadsTheExhibit() throws IOException {
        browser.keys("link\t", Keys.F2);
        assertThat(browser.driver()
                        .executeScript("return [...document.activeElement.list.options].map((each) => each.value)")
                        .toString())
                .contains("LTE 5");
        browser.keys("\t2450\t30\t\t10\n");
        browser.await("#summary", "distance");
        browser.type("[data-key=distance]", "20");
        browser.type("[data-key=name]", "Link");
        browser.await("#headline", "fail Link");
        assertThat(browser.content("#under-fcc-2021 tbody")).contains("198.9 %", "47 CFR 1.1310");
        browser.await(".row-result", "366.8 %");

        browser.click(".row-result");
        browser.await("#panel", "S = reflection x EIRP / (4 pi d^2)");
        assertThat(browser.content("main")).doesNotContain("--", "exempt-", "mpe:");
        browser.click("[aria-label='Keep: distance from 38.4 cm']");
        browser.await("#headline", "pass");

        browser.click("#identity-tab");
        browser.type("[data-key=fcc_id]", "XYZ-1");
        browser.await("#device", "fcc_id: XYZ-1");
        assertThat(browser.content("[data-key=distance]")).isEqualTo("38.4 cm");
        assertThat(new String(download("html", "link.html"), StandardCharsets.UTF_8))
                .contains("38.4 cm", "XYZ-1")
                .doesNotContainIgnoringCase("what-if");
        assertThat(new ObjectMapper()
                        .readTree(download("record", "link.record.json"))
                        .findValuesAsText("verdict"))
                .containsOnly("pass");
    }

    /** The answers to earlier cells arrive while later ones are being typed. */
    @ParameterizedTest
    @CsvSource({"25, 0, 16, 40", "110, 3, 7, 250", "400, 5, 6, 900"})
    void everyKeyArrivesWhateverThePace(int millisecondsPerKey, int pasted, int rows, int answerDelay) {
        List<String> lines = IntStream.range(0, rows)
                .mapToObj(row -> "t" + row + "\t\t" + (2410 + row) + "\t" + (10 + row) + "\n")
                .toList();
        browser.type("[data-key=distance]", "20");
        browser.click(cell(0, "id"));
        browser.paste(String.join("", lines.subList(0, pasted)));
        browser.click(cell(pasted, "id"));
        browser.delayAnswers(answerDelay);

        browser.typeSteadily(String.join("", lines.subList(pasted, rows)), millisecondsPerKey);

        browser.await("#device", "t" + (rows - 1));
        assertThat(browser.content("#device").lines().skip(2))
                .containsExactlyElementsOf(IntStream.range(0, rows)
                        .mapToObj(row ->
                                "  - {id: t%d, frequency: %d MHz, power: %d dBm}".formatted(row, 2410 + row, 10 + row))
                        .toList());
    }

    @Test
    void aMeasurementIsNeverDeletedAndHoldsThePassOnceItsConditionsChange() throws IOException {
        browser.paste("tag\t\t2450\t20\t\t0\n");
        browser.choose("#more-columns", "SAR");
        browser.keys("0.5\n");
        browser.type("[data-key=distance]", "1");
        browser.await("#conditions", "at 1 cm");
        browser.keys("0 mm\t");
        browser.await("#headline", "pass");
        browser.click(cell(0, "power"));
        browser.keys("20.0\n");
        browser.await(cell(0, "power"), "20.0 dBm");
        assertThat(browser.content("#headline")).contains("pass");

        browser.choose("[data-key=body]", "Head");
        browser.await("#stale", "Does the measured SAR of 'tag' still hold?");
        assertThat(browser.content("#headline")).contains("needs evaluation");
        assertThat(browser.content(cell(0, "sar") + ".stale")).isEqualTo("0.5 W/kg");
        browser.picture("stale");
        browser.click("#stale button");
        browser.await("#headline", "pass");
    }

    @Test
    void theTableAndTheGridNeverDisagreeInSilence() {
        browser.paste(TABLE);
        browser.click("#grid-tab");
        browser.click(cell(0, "power"));
        browser.keys("12\n");
        browser.await("#table-edits", "link, power: 12 dBm is checked, and the table has 30 dBm");
        assertThat(browser.content("#headline")).contains("pass");

        browser.click("#table-tab");
        browser.click("#pasted summary");
        browser.click("#table-text");
        browser.chord(Keys.CONTROL, Keys.END);
        browser.keys(Keys.ARROW_LEFT.toString().repeat("\t10\t20\n".length()), Keys.BACK_SPACE, "6");

        browser.await("#messages", "Your change of link power to 12 dBm is set aside");
        assertThat(browser.content("#headline")).contains("fail");
        assertThat(browser.content(cell(0, "power"))).isEqualTo("36 dBm");
    }

    @Test
    void positionsAreColumnsAndAProblemLinksToItsCell() throws IOException {
        browser.paste("tag\t\t2450\t20\t\t0\n");
        browser.click("#positions-tab");
        browser.click("#position-grid [data-column=name]");
        browser.keys("front\t20\nback\t0.5\n");
        browser.await("#summary", "tag at the position back");
        browser.click("#grid-tab");
        assertThat(browser.content(cell(0, "positions/front/result"))).containsAnyOf("pass", "exempt");

        browser.choose("#more-columns", "At back: SAR");
        browser.keys("low\n");
        browser.click("#sets-tab");
        browser.click("#summary [data-cell-of]");
        browser.keys("0.4\n");

        browser.await("#headline", "pass");
        assertThat(browser.content("#device")).contains("back: {sar: 0.4 W/kg}");
        browser.picture("positions");
    }

    @Test
    void theGridAndTheYamlAreOneDeviceAndCommentsStay() {
        browser.driver().get(workbench.url() + "?example=gateway");
        browser.await("#headline", "pass Gateway G2");
        String before = browser.content("#device");
        browser.click(cell(0, "id"));
        browser.keys("cell\t\t\t33\n");
        browser.await("#headline", "fail");
        assertThat(browser.content("#device"))
                .isEqualTo(before.replace("lte-5", "cell")
                        .replace(
                                "MHz, power: 23 dBm, tolerance: 1 dB, gain: 2",
                                "MHz, power: 33 dBm, tolerance: 1 dB, gain: 2"));

        browser.click("#yaml-tab");
        browser.type(
                "#device",
                "# mine\ndistance: 5 mm\nbody: limb\ntransmitters:\n- {id: tag, frequency: 2450 MHz, power: 20, gain: 0 dBi}");
        browser.await("#summary", "tag, power");
        assertThat(browser.texts(".verdict")).isEmpty();
        browser.click("#grid-tab");
        browser.await("#grid", "Has a problem");
        browser.click(cell(0, "power"));
        browser.keys("-3\n");
        browser.await(".row-result", "exempt");
        assertThat(browser.content("#conditions")).contains("limb");
        browser.type("[data-key=distance]", "25");
        browser.await("#headline", "Not checked");
        assertThat(browser.content("#device")).startsWith("# mine\n").contains("power: -3 dBm");
    }

    @Test
    void cellsArePastedAtTheCursorAndSetsHaveTheirOwnControls() {
        // Each is 2 W at 20 cm, or 73.4 % of Canada's 5.424 W/m2.
        browser.paste("a\t\t2450\t2 W\t\t0\nb\t\t2450\t2 W\t\t0\nc\t\t2450\t2 W\t\t0\n");
        browser.type("[data-key=distance]", "20");
        browser.await("#headline", "needs evaluation");
        assertThat(browser.texts(".question button")).isNotEmpty().noneMatch(answer -> answer.contains("--"));

        browser.choose("#together", "The listed sets");
        browser.await("#summary", "set-1, at 220.1 %");
        browser.click("[aria-label='Take c out']");
        browser.await("#summary", "set-1, at 146.7 %");
        browser.click("#set-0-or-0");
        browser.choose("#set-0-or-0", "b");
        browser.await("#headline", "pass");
        assertThat(browser.content("#device")).contains("one_of_each: [[a, b]]");
    }

    @Test
    void nothingIsLost() throws IOException {
        browser.paste(TABLE);
        browser.await("#headline", "fail");
        browser.click("#grid-tab");
        browser.click(cell(0, "gain"));
        browser.keys("0\n");
        browser.type("[data-key=name]", "Mine");
        browser.await("#headline", "pass Mine");

        browser.driver().navigate().refresh();
        browser.await("#headline", "pass Mine");
        browser.click("nav a[href='/rules']");
        browser.await("main", "Constants");
        browser.driver().navigate().back();
        browser.await("#headline", "pass Mine");

        browser.click("#examples summary");
        browser.click("a[href='/?example=gateway']");
        browser.await("#headline", "Gateway");
        browser.driver().navigate().back();
        browser.await("#headline", "pass Mine");

        browser.find("#upload")
                .sendKeys(Files.writeString(folder.resolve("report.pdf"), "%PDF-1.7")
                        .toString());
        browser.await("#messages", "report.pdf was not opened");
        onDisk = Fixtures.edited(Fixtures.FILES, "rules/core/sar.drl", "when", "whne");
        browser.click("#downloads summary");
        browser.click("[data-download=pdf]");
        browser.await("#messages", "Nothing was downloaded: The rulebook is broken");
        onDisk = Fixtures.FILES;
        assertThat(browser.content("#headline")).contains("pass Mine");

        browser.click("#undo");
        browser.click("#undo");
        browser.await("#headline", "fail");
        browser.click("#redo");
        browser.await("#headline", "pass");

        browser.click("#recent summary");
        browser.await("#recent-list", "Gateway G2");
        browser.click("#clear-recent");
        browser.driver().switchTo().alert().accept();
        browser.await("#headline", "Nothing to check yet");
        browser.click("#recent summary");
        browser.await("#recent-list", "None yet");
    }

    @Test
    void anEditThatTheServerNeverGotIsKeptAndLeavesNoVerdict() {
        browser.driver().get(workbench.url() + "?example=gateway");
        browser.await("#headline", "pass");
        browser.driver().executeCdpCommand("Network.enable", Map.of());
        browser.driver().executeCdpCommand("Network.setBlockedURLs", Map.of("urls", List.of("*/work")));
        browser.click(cell(0, "power"));
        browser.keys("40\n");
        browser.await("#summary", "the server did not answer");
        assertThat(browser.texts(".verdict")).allMatch(String::isEmpty);
        browser.driver().executeCdpCommand("Network.setBlockedURLs", Map.of("urls", List.of()));
        browser.driver().navigate().refresh();
        browser.await("#headline", "fail Gateway");
    }

    @Test
    void aFileThatIsChosenAgainIsReadAgainAndTheDownloadKeepsTheChoices() throws IOException {
        Path file = Files.writeString(folder.resolve("radios.tsv"), TABLE.replace("\t30\t", "\t10\t"));
        browser.find("#upload").sendKeys(file.toString());
        browser.await("#headline", "pass radios.tsv");
        browser.type("[data-key=name]", "Mine");
        browser.choose("[data-key=reflection]", "Ground");
        Files.writeString(file, TABLE.replace("\t30\t", "\t22\t"));
        browser.find("#upload").sendKeys(file.toString());
        browser.await("#headline", "fail Mine");

        // With the reflection, 1.58 W is 81 % of the FCC's limit, and over Canada's.
        browser.click("#editions summary");
        browser.click("[name=regulation][value=fcc-2013]");
        browser.click("[name=confirmed-only]");
        browser.find("#as-of").sendKeys("03262020");
        browser.await("#conditions", "2020-03-26");
        browser.await("#headline", "pass");
        download("device", "mine.yaml");
        Evaluation again = Fixtures.CHECKER.check(browser.downloads().resolve("mine.yaml"));
        assertThat(again.verdict()).isEqualTo(Verdict.PASS);
        assertThat(again.date()).hasToString("2020-03-26");
        assertThat(again.confirmedOnly()).isTrue();
        assertThat(again.results()).map(result -> result.edition().id()).containsExactly("fcc-2013");
    }

    @Test
    void aSourceWorkbookIsShownWithItsSheetsAndMeaningsToChange() throws IOException {
        Path file = folder.resolve("variants.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new XSSFWorkbook()) {
            for (String name : List.of("Indoor", "Outdoor")) {
                Sheet sheet = workbook.createSheet(name);
                String[] cells = TABLE.replace("link", name + "-link").split("[\t\n]", -1);
                for (int cell = 0; cell < 10; cell++) {
                    CellUtil.createCell(CellUtil.getRow(cell / 5, sheet), cell % 5, cells[cell]);
                }
            }
            workbook.write(out);
        }
        browser.find("#upload").sendKeys(file.toString());
        browser.await("#as-read", "Outdoor-link");
        assertThat(browser.content("#as-read")).contains("Conducted Power (dBm)", "Indoor-link");
        browser.picture("table");
        browser.choose("#sheet", "Outdoor");
        browser.await("#summary", "Outdoor-link, at 198.9 %");

        // As an EIRP, 30 dBm needs no gain added.
        browser.choose("[aria-label='Meaning of Conducted Power (dBm)']", "EIRP");
        browser.await("#summary", "at 19.9 %");
        browser.driver().navigate().refresh();
        browser.await("#headline", "pass");
        assertThat(browser.content("main")).doesNotContain("--");
    }

    @Test
    void aSourceWithUnknownHeadingsIsReadBySayingWhatItsColumnsAre() throws IOException {
        browser.paste("名称\t頻率\t功率\t間隔\nlink\t2450\t10\t200\nspare\t2450\t99\t200\n");
        browser.await("#headline", "Not checked");
        for (List<String> column : List.of(
                List.of("頻率", "frequency", "MHz"), List.of("功率", "EIRP", "W"), List.of("間隔", "distance", "mm"))) {
            browser.choose("[aria-label='Meaning of " + column.get(0) + "']", column.get(1));
            browser.choose("[aria-label='Unit of " + column.get(0) + "']", column.get(2));
        }
        browser.click("[data-place='row 3, column B']");
        browser.click("#leave-out-row");
        browser.await("#summary", "at 198.9 %");
        browser.click("[data-place='row 2, column C']");
        browser.type("#correction", "1\n");
        browser.await("#summary", "at 19.9 %");
        assertThat(browser.content("[data-place='row 3, column C'].fate-set-aside"))
                .isEqualTo("99");
        browser.picture("source");

        browser.click("#choices button:last-child");
        browser.await("#summary", "at 198.9 %");
    }

    @Test
    void aSourceShowsSlipsAndWhatIsUnreadOnTheirCellsAndEveryRowIsInReach() throws IOException {
        String rows = IntStream.range(0, 160)
                .mapToObj(i -> "t" + i + "\t2450\t-30\t0\t20\t\t\n")
                .collect(Collectors.joining());
        browser.paste(TABLE.lines().findFirst().orElseThrow() + "\tPower density (mW/cm2)\tZorb\n"
                + "link\t2450\t30\t0\t20\t0.100\t\n" + rows + "last\t2450\t20\t0\t20\t\tflim 20 dB flam\n");

        browser.await("[data-place='row 2, column F'] .slip", "The inputs give 0.19");
        browser.await("#unread", "1 item not read");
        browser.picture("unread");
        browser.click("#unread [data-show-place$='row 163, column G']");
        browser.await(".picked.fate-unread", "20 dB");
        browser.click("#accept-unread");
        browser.await("#unread", "1 accepted");
    }

    @Test
    void worksByKeyboard() {
        browser.driver().get(workbench.url() + "?example=gateway");
        browser.await("#headline", "pass");
        tabTo("#grid input");
        browser.keys(Keys.ARROW_DOWN, "?");
        browser.await("#panel", "Why: lte-2");
        browser.keys(Keys.TAB, Keys.ENTER);
        assertThat(browser.content("#panel")).isEmpty();
        browser.keys("\t\t\t50\n");
        browser.await("#headline", "fail");
        browser.chord(Keys.CONTROL, "z");
        browser.await("#headline", "pass");
        browser.keys(Keys.ESCAPE, Keys.TAB);
        tabTo("#remove-rows");
        tabTo("#open-gains");
        browser.keys(Keys.ENTER);
        browser.await("#panel", "Largest antenna gains");
    }

    @Test
    void thePhoneFitsALaptopAndAPhone() throws IOException {
        browser.driver().get(workbench.url() + "?example=phone-on-charger");
        browser.await("#headline", "fail");
        browser.click("#open-review");
        browser.await("#panel", "printed figures");
        browser.click("#open-remedies");
        browser.await("#panel", "Distance from 20.7 cm");
        browser.assertFits();
        browser.resize(1280, 1060);
        browser.driver().executeScript("scrollTo(0, 0)");
        browser.picture("check");
        browser.resize(375, 1800);
        browser.assertFits();
        browser.picture("check-narrow");
    }

    private static void tabTo(String css) {
        for (int i = 0; i < 200 && !browser.hasFocus(css); i++) {
            browser.keys(Keys.TAB);
        }
        assertThat(browser.driver().switchTo().activeElement()).isEqualTo(browser.find(css));
    }

    private static byte[] download(String kind, String name) throws IOException {
        browser.click("#downloads summary");
        return browser.download("[data-download=" + kind + "]", name);
    }
}
