package rfcheck.web;

import static org.assertj.core.api.Assertions.assertThat;
import static rfcheck.web.Browser.cell;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rfcheck.Fixtures;
import rfcheck.audit.replay.RecordWriter;
import rfcheck.device.DeviceFile;
import rfcheck.engine.CheckOptions;
import rfcheck.engine.Checker;
import rfcheck.lab.Lab;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.web.http.LabAccess;
import rfcheck.web.http.LiveRulebook;

/** The jobs of compliance staff and of auditors, each time from an empty lab. */
class StaffBrowserTest {
    private static final String FCC = "regulations/fcc/fcc-2021/edition.yaml";
    /** 4 W at 20 cm is 0.796 mW/cm2. */
    private static final String RADAR =
            "name: Radar\ndistance: 20 cm\ntransmitters:\n  - {id: tx, frequency: 60 GHz, eirp: 4 W}\n";

    private static final LabAccess ACCESS = LabAccess.byToken();

    @TempDir
    static Path folder;

    private static volatile Path lab;
    private static volatile RulebookFiles shipped;
    private static Browser browser;
    private static Workbench workbench;

    @BeforeAll
    static void start() throws IOException {
        browser = Browser.start(folder);
        workbench = Workbench.start(
                0, new LiveRulebook(() -> Lab.open(lab).over(shipped), UnaryOperator.identity()), ACCESS);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.driver().quit();
            workbench.close();
        }
    }

    @BeforeEach
    void open() throws IOException {
        lab = Files.createTempDirectory(folder, "lab");
        shipped = new RulebookFiles("bundled rulebook", Fixtures.FILES.texts());
        browser.forget(workbench.url());
    }

    @AfterEach
    void noScriptFailedAndNothingWasBlocked() {
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void looksUpALimitAndConfirmsATableOnlyWithTheToken() {
        browser.driver().get(workbench.url());
        browser.click("nav a[href='/rules']");
        browser.click("a[href='/rules/ised-rss102-6']");
        browser.type("[name=frequency]", "2450");
        browser.type("[name=distance]", "10 mm\n");
        browser.await("#lookup", "5.424 W/m²");
        assertThat(browser.content("#lookup")).contains("7 mW at 1 cm");
        assertThat(browser.content("#unconfirmed")).contains("Table 11");

        confirmTable11();
        browser.await("#messages", "Nothing was saved: saving needs the server's token");
        assertThat(lab).isEmptyDirectory();

        useToken();
        browser.driver().get(workbench.url() + "rules/ised-rss102-6");
        confirmTable11();
        browser.await("#provision-exempt-sar .citation", "Compliance office");
        assertThat(browser.content("#unconfirmed")).doesNotContain("Table 11");
        assertThat(Lab.open(lab).confirmations()).hasSize(1);
    }

    @Test
    void amendsALimitSeesWhatFollowsAndSavesIt() throws IOException {
        useToken();
        browser.click(cell(0, "id"));
        browser.paste(RADAR);
        browser.await("#headline", "pass Radar");
        browser.driver().get(workbench.url() + "rules/fcc-2021");
        browser.click("#amend");
        browser.click("[data-provision=mpe-general] summary");
        browser.click("[data-provision=mpe-general] .add-row");
        browser.keys("30000-100000\t\t\t0.5/\t30");
        browser.await("#consequences", "cannot be an edition yet");
        browser.type("[data-provision=mpe-general] [data-cell='5/S']", "0.5");
        browser.await("#effect", "Verdict changes for tx");
        assertThat(browser.content("#effect")).contains("pass 79.6 %", "fail 159.2 %");
        assertThat(browser.content("#diff")).contains("stricter", "30000 to 100000 MHz");
        assertThat(browser.content("#cases")).contains("No case yet: Maximum permissible exposure");
        assertThat(browser.content("#content").replace(browser.content("#file"), ""))
                .doesNotContain("Lint", "mpe", "x0.5");
        assertThat(browser.find("#download").isEnabled()).isFalse();

        browser.type("[name=id]", "fcc-2031\tA made-up amendment\t01012031");
        browser.type("[name=citation]", "Made-up order 31-1\tThe order");
        browser.await("#file", "source: The order");
        browser.driver().navigate().refresh();
        browser.await("#file", "S: 0.5");
        browser.picture("amend");
        String file = new String(browser.download("#download", "edition.yaml"), StandardCharsets.UTF_8);
        assertThat(file.lines()).hasSizeLessThan(20).contains("extends: fcc-2021", "effective: 2031-01-01");

        browser.click("#save");
        browser.await("#messages", "Saved as a draft");
        assertThat(lab.resolve("regulations/fcc/fcc-2031/edition.yaml")).hasContent(file);
        browser.driver().get(workbench.url() + "rules/fcc-2031");
        browser.await("#standing", "Draft");
        assertThat(browser.content("#provision-mpe-general")).contains("Made-up order 31-1");
        browser.click("#reopen");
        browser.await("#missing", "its cases must hold");
        browser.click("#add-clause");
        browser.keys("Low duty\t\t\t300-6000\t50\t< 1 %");
        browser.await("#file", "duty: \"< 1 %\"");
        assertThat(browser.content("#cases")).contains("No case yet: Low duty");
        browser.picture("clause");
        browser.click("#delete");
        browser.driver().switchTo().alert().accept();
        browser.await("#edition", "as released");
        assertThat(lab.resolve("regulations/fcc")).isEmptyDirectory();
    }

    @Test
    void anErratumIsReopenedElsewhereRenamedGivenItsCaseAndReleased() throws IOException {
        useToken();
        browser.driver().get(workbench.url() + "rules/ised-rss102-6/amend?erratum=true");
        browser.type("[name=id]", "tabel\tOur copy prints 2 mW\tRSS-102 Issue 6, Table 11\tOur copy\tthe");
        browser.click("[data-provision=exempt-sar] summary");
        browser.type("[data-provision=exempt-sar] [data-cell='4/5']", "2");
        browser.click("#save:enabled");
        browser.await("#messages", "Saved as a draft");

        browser.forget(workbench.url());
        useToken();
        browser.driver().get(workbench.url() + "rules/ised-rss102-6");
        browser.click(".erratum a");
        browser.await("#missing", "its cases must hold");
        assertThat(browser.content("[data-provision=exempt-sar] [data-cell='4/5']"))
                .isEqualTo("2");
        browser.type("[name=id]", "table-11");
        browser.click("#start-cases:enabled");
        assertThat(browser.content("#results-wanted")).contains("SAR exemption", "in mW", "2450 MHz", "distance 5 mm");
        browser.keys("99");
        browser.await("#cases", "the case expects limit 99");
        browser.picture("erratum");
        browser.type("#results-wanted input", "2");
        browser.click("#save:enabled");
        browser.await("#missing", "ready for its release");
        browser.click("#release");
        browser.driver().switchTo().alert().accept();

        browser.await("#missing", "It is released");
        assertThat(lab.resolve("errata").toFile().list())
                .containsExactlyInAnyOrder("table-11.yaml", "table-11.cases.yaml");
        assertThat(lab.resolve("regulations/lock.yaml")).content().contains("errata/table-11");
    }

    @Test
    void aColumnsMeaningIsRememberedForTheNextTable() {
        String table = "Mode\tFrequency (MHz)\tPower (dBm)\tGain (dBi)\tDistance (cm)\nlink\t2450\t30\t10\t20\n";
        useToken();
        browser.click(cell(0, "id"));
        browser.paste(table);
        browser.await("#headline", "fail");
        browser.choose("[aria-label='Meaning of Power (dBm)']", "EIRP");
        browser.click("#remember");
        browser.await("#messages", "Remembered");
        browser.paste(table.replace("link", "other"));
        browser.await("#summary", "other, at 19.9 %");
    }

    @Test
    void anAuditorComparesWithARevisionReadsTheHistoryAndSavesTheComparison() throws Exception {
        Path checkout = Files.createTempDirectory(folder, "rulebook");
        for (var file : Fixtures.FILES.texts().entrySet()) {
            Files.createDirectories(checkout.resolve(file.getKey()).getParent());
            Files.writeString(checkout.resolve(file.getKey()), file.getValue());
        }
        try (Git git = Git.init().setDirectory(checkout.toFile()).call()) {
            commit(git, "Take the rules in");
            git.tag().setName("v1").setAnnotated(false).call();
            Path ised = checkout.resolve("regulations/ised/ised-rss102-6/edition.yaml");
            Files.writeString(ised, Files.readString(ised).replace("[  3,   7,", "[  3,   9,"));
            commit(git, "Raise one cell");
        }
        shipped = RulebookFiles.inFolder(checkout);

        browser.driver().get(workbench.url());
        browser.click("nav a[href='/compare']");
        browser.choose("[name=a]", "The whole rulebook");
        browser.choose("[name=b]", "The whole rulebook");
        browser.type("[name=a-at]", "v2\n");
        browser.await("#content", "'v2' is not a revision");
        browser.type("[name=a-at]", "v1\n");
        browser.await(".grid-diff", "7→9");
        assertThat(new String(browser.download("[name=save]", "all-v1-to-all.html"), StandardCharsets.UTF_8))
                .contains("7→9", "<style>")
                .doesNotContain("/assets/");

        browser.driver().get(workbench.url() + "rules/ised-rss102-6");
        browser.click("#standing a");
        browser.await(".grid-diff", "7→9");
        browser.driver().navigate().back();
        browser.click("a[href='/history?edition=ised-rss102-6']");
        browser.await(".commit", "Raise one cell");
        assertThat(browser.content(".commit")).contains("Compliance office", "7→9");
        browser.picture("history");
    }

    @Test
    void aRecordIsVerifiedOnEitherPageAndNeverWithTrust() throws IOException {
        Path file = Files.write(folder.resolve("radar.json"), record(shipped));
        browser.driver().get(workbench.url());
        browser.click(cell(0, "id"));
        browser.find("#upload").sendKeys(file.toString());
        browser.await("#conclusion", "VERIFIED: the record matches its digests, and the replay");
        browser.picture("verify");

        Files.writeString(file, Files.readString(file).replace("\"pass\"", "\"fail\""));
        browser.find("#upload").sendKeys(file.toString());
        browser.await("#conclusion", "altered");
        assertThat(browser.texts(".difference")).hasSizeBetween(1, 3);

        Files.write(file, record(Fixtures.edited(shipped, FCC, "S: f/1500", "S: f/1499")));
        browser.find("#upload").sendKeys(file.toString());
        browser.await("#content", "not replayed; neither the rulebook nor its lock has this digest");
        assertThat(browser.content("#conclusion")).startsWith("NOT VERIFIED");
    }

    @ParameterizedTest
    @CsvSource({
        "rules, rules/fcc-2013?frequency=900",
        "amend, rules/ised-rss102-6/amend",
        "compare, compare?a=ised-rss102-5&b=ised-rss102-6",
        "history, history",
        "verify, verify"
    })
    void fitsALaptopAndAPhone(String name, String path) throws IOException {
        browser.driver().get(workbench.url() + path);
        browser.assertFits();
        browser.resize(375, 1800);
        browser.assertFits();
        browser.picture(name + "-narrow");
    }

    private static void useToken() {
        browser.driver().get(workbench.url() + "#token=" + ACCESS.token().orElseThrow());
    }

    private static void confirmTable11() {
        browser.click("#provision-exempt-sar .confirm summary");
        browser.keys("\tCompliance office\tThe printed standard\n");
    }

    private static byte[] record(RulebookFiles files) {
        Checker checker = new Checker(Rulebook.onDemand(files));
        DeviceFile file = Fixtures.file(RADAR);
        CheckOptions options = new CheckOptions(List.of("fcc-2021"), LocalDate.of(2026, 1, 1), false);
        return RecordWriter.write(file, checker.check(file.device(), options), checker.rulebook());
    }

    private static void commit(Git git, String message) throws GitAPIException {
        git.add().addFilepattern(".").call();
        git.commit()
                .setMessage(message)
                .setAuthor("Compliance office", "compliance@example.org")
                .setCommitter("Compliance office", "compliance@example.org")
                .setSign(false)
                .call();
    }
}
