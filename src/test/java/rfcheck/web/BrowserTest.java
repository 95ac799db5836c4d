package rfcheck.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.Select;
import rfcheck.Fixtures;

class BrowserTest {
    /** 10 W EIRP at 20 cm is 1.989 mW/cm2; Canada's 5.424 W/m2 at 2450 MHz is met from 38.31 cm. */
    private static final String TABLE =
            "Mode\tFrequency (MHz)\tConducted Power (dBm)\tAntenna Gain (dBi)\tDistance (cm)\nlink\t2450\t30\t10\t20\n";

    @TempDir
    static Path folder;

    private static Browser browser;
    private static Workbench workbench;

    @BeforeAll
    static void start() throws IOException {
        browser = Browser.start(folder);
        workbench = Workbench.start(0, () -> Fixtures.FILES);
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
        browser.resize(1440, 1000);
        browser.driver().get(workbench.url());
    }

    @AfterEach
    void noScriptFailedAndNothingWasBlocked() {
        assertThat(browser.driver().manage().logs().get("browser").getAll()).isEmpty();
    }

    @Test
    void pasteFailWhyFixAndDownload() throws IOException {
        browser.await("#headline", "PASS Gateway G2");
        browser.picture("check");
        browser.paste(TABLE);
        browser.await("#headline", "FAIL");
        assertThat(browser.find("#under-fcc-2021 tbody").getText()).contains("198.9 %", "47 CFR 1.1310");
        assertThat(browser.find("#reading").getText()).contains("Conducted Power (dBm)");

        browser.find("button[name=open][value=link]").click();
        browser.await("#why", "What would pass fcc-2021 and ised-rss102-6 together");
        browser.find("#why summary").click();
        browser.await("#why", "S = reflection x EIRP / (4 pi d^2)");
        browser.picture("why");

        browser.find("button[name=apply][value='link.distance=38.4cm']").click();
        browser.await("#headline", "PASS");
        assertThat(browser.find("#changed").getText()).contains("link.distance=38.4cm");

        assertThat(new String(browser.download("device", "input.yaml"), StandardCharsets.UTF_8))
                .containsPattern("distance: 38.4 ?cm");
        assertThat(browser.download("pdf", "input.pdf")).startsWith("%PDF".getBytes(StandardCharsets.US_ASCII));
        assertThat(new ObjectMapper()
                        .readTree(browser.download("record", "input.record.json"))
                        .findValuesAsText("verdict"))
                .containsOnly("pass");
    }

    @Test
    void theResultFollowsAWhatIfWhichTheNextDeviceDoesNotInherit() throws IOException {
        browser.driver().get(workbench.url() + "?example=phone-on-charger");
        browser.await("#headline", "FAIL");
        browser.find("button[name=open][value='gsm+wlan24']").click();
        browser.await("#why", "distance from 20.5 cm");
        browser.driver().executeScript("scrollTo(0, 0)");
        browser.picture("phone");
        browser.find("[name='set:gsm-850.duty']").sendKeys("25%");
        browser.await("#headline", "PASS");
        assertThat(browser.driver().switchTo().activeElement().getDomAttribute("name"))
                .isEqualTo("set:gsm-850.duty");

        browser.find("[name='set:distance']").sendKeys("1 m");
        browser.await("#changed", "distance=1 m");
        browser.paste(TABLE);
        browser.await("#headline", "FAIL");
    }

    @Test
    void anErrorLeadsToItsLineAndLeavesNoVerdict() throws IOException {
        browser.paste(
                "distance: 20 cm\ntransmitters:\n  - id: tx\n    frequency: 915 MHz\n    power: 20\n    gain: 0 dBi\n    tolerence: 1 dB\n");
        browser.await("#content", "did you mean 'tolerance'");
        assertThat(browser.texts(".verdict")).isEmpty();
        browser.find("a[data-line='5']").click();
        assertThat(
                        browser.driver()
                                .executeScript(
                                        "const e = document.activeElement; return e.value.slice(e.selectionStart, e.selectionEnd)"))
                .isEqualTo("    power: 20");
        browser.picture("errors");
    }

    @Test
    void uploadsAWorkbookAndChoosesEditionsAndDate() throws IOException {
        Path file = folder.resolve("radios.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Radios");
            List<String[]> rows =
                    TABLE.lines().map(line -> line.split("\t", -1)).toList();
            IntStream.range(0, 10).forEach(cell -> sheet.value(cell / 5, cell % 5, rows.get(cell / 5)[cell % 5]));
        }
        browser.find("#upload").sendKeys(file.toString());
        browser.await("#headline", "FAIL radios.xlsx");
        assertThat(browser.find("#device").getDomProperty("value")).contains("id: link");

        browser.driver().executeScript("arguments[0].value = '2020-03-26'", browser.find("#as-of"));
        browser.find("#run").click();
        browser.await("#content", "ised-rss102-5");
        browser.find("[name=regulation][value=eu-1999-519]").click();
        browser.await("#content", "European Union");
        assertThat(browser.texts(".edition")).hasSize(1);
    }

    @Test
    void worksByKeyboard() {
        Actions keys = new Actions(browser.driver());
        keys.sendKeys(Keys.TAB, Keys.ENTER).perform();
        for (int i = 0;
                i < 20
                        && !"open"
                                .equals(browser.driver()
                                        .switchTo()
                                        .activeElement()
                                        .getDomAttribute("name"));
                i++) {
            keys.sendKeys(Keys.TAB).perform();
        }
        keys.sendKeys(Keys.ENTER).perform();
        browser.await("#why", "Why: cell+wifi");
        assertThat(browser.driver().switchTo().activeElement().getDomAttribute("id"))
                .isEqualTo("why");
        keys.sendKeys(Keys.TAB, Keys.ENTER).perform();
        browser.await("#headline", "PASS");
        assertThat(browser.texts("#why")).isEmpty();
    }

    @Test
    void theRulesPageShowsTablesCurvesAndDrl() throws IOException {
        browser.find("nav a[href='/rules']").click();
        browser.find("a[href='/rules/fcc-2021']").click();
        assertThat(browser.find("#table-mpe-general").getText())
                .contains("180/f^2", "47 CFR 1.1310(e)(1), Table 1(ii)", "official");
        assertThat(browser.find("#table-mpe-general svg").isDisplayed()).isTrue();
        browser.picture("rules");
        browser.find("#drl summary").click();
        assertThat(browser.find("#drl pre").getText()).contains("Clause( name == \"mobile-distance\" )");
    }

    @Test
    void theComparePageShadesWhereATableRoseAndFell() throws IOException {
        browser.find("nav a[href='/compare']").click();
        new Select(browser.find("[name=a]")).selectByVisibleText("ised-rss102-5");
        new Select(browser.find("[name=b]")).selectByVisibleText("ised-rss102-6");
        browser.find("button.primary").click();
        browser.await("h1", "From ised-rss102-5 to ised-rss102-6");
        // At 5 mm, 52 to 17 mW and 32 to 21 mW cross at 450 + 385 x 20/24 MHz.
        assertThat(browser.find(".plots").getText()).contains("stricter, 0.1 to 770.8 MHz", "looser, 770.8 to");
        assertThat(browser.texts(".direction")).contains("▼ stricter", "△ looser");
        browser.picture("compare");
    }

    @ParameterizedTest
    @CsvSource({
        "check, ?example=phone-on-charger",
        "rules, rules/fcc-2013",
        "compare, compare?a=fcc-2021&b=ised-rss102-6"
    })
    void fitsANarrowScreen(String name, String path) throws IOException {
        browser.resize(375, 2200);
        browser.driver().get(workbench.url() + path);
        assertThat((Long) browser.driver().executeScript("return document.documentElement.scrollWidth"))
                .isLessThanOrEqualTo(375);
        browser.picture("narrow-" + name);
    }
}
