package rfcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rfcheck.Fixtures;
import rfcheck.engine.CheckOptions;
import rfcheck.engine.Checker;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Finding;
import rfcheck.finding.Verdict;
import rfcheck.lab.Lab;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Constant;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Lock;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.rulebook.lint.LintFinding;

class AmendingPageTest {
    private static final Path PAGE = Path.of("docs/amending.md");
    /** 2 W at 20 cm is 0.39789 mW/cm2: 1 dB within the amended limit, and 4 dB within the old one. */
    private static final String RADAR = "{distance: 20 cm, transmitters: [{id: radar, frequency: 77 GHz, eirp: 2 W}]}";

    @TempDir
    Path book;

    @Test
    void theWalkThroughPrintsWhatThePageShowsAndSurvivesAnUpgrade() throws Exception {
        Fixtures.write(Fixtures.FILES, book);

        List<String> commands = new WalkThrough(book)
                .creating("our-lab")
                .on("git", words -> upgrade())
                .follow(PAGE);

        Path lab = book.resolve("our-lab");
        Run run = Run.of(
                "check",
                Files.writeString(book.resolve("radar.yaml"), RADAR),
                "--as-of",
                "2031-01-01",
                "--rulebook",
                book,
                "--lab",
                lab,
                "--format",
                "json");
        Checker checker = new Checker(Rulebook.of(Lab.open(lab).over(RulebookFiles.inFolder(book))));
        EditionResult result = checker.check(
                        Fixtures.file(RADAR).device(), new CheckOptions(List.of(), LocalDate.of(2031, 1, 1), true))
                .results()
                .get(0);
        Finding limit = result.subject("radar").orElseThrow().farField().orElseThrow();

        assertThat(String.join("\n", commands))
                .containsSubsequence("lab init", "rules new", "rules test", "rules lock", "rules confirm", "git pull");
        assertThat(Files.readAllLines(lab.resolve("regulations/fcc/fcc-2031/edition.yaml")))
                .hasSizeLessThan(20);
        assertThat(result.edition().id()).isEqualTo("fcc-2031");
        assertThat(((Constant) result.edition().provision("limb-factor").orElseThrow()).value())
                .isEqualTo(2.4);
        assertThat(limit.measure().ratio()).isCloseTo(0.79577, within(1e-5));
        assertThat(limit.basis()).isEqualTo(Basis.OFFICIAL);
        assertThat(result.verdict()).isEqualTo(Verdict.NEEDS_EVALUATION);
        assertThat(result.subject("radar").orElseThrow().message()).contains("margin");
        assertThat(run.out()).contains("confirmed by Compliance office");
        assertThat(run.out() + run.err()).contains("rfcheck diff fcc-2031@released fcc-2031");
    }

    /** Steps 6 and 7 leave testing and locking to the reader. */
    private void finishTheClauseAndTheErratum(Path lab) throws IOException {
        Path clause = lab.resolve("regulations/ised/low-duty/edition.yaml");
        Path erratum = Files.writeString(
                lab.resolve("errata/ised-rss102-6-exempt-sar.yaml"),
                Files.readString(PAGE).replaceFirst("(?s).*```yaml\n(.*?)```.*", "$1"));
        assertThat(List.of(Files.readAllLines(clause), Files.readAllLines(erratum)))
                .allMatch(lines -> lines.size() < 20);
        assertThat(in(lab, "rules", "test", "low-duty", "errata/ised-rss102-6-exempt-sar")
                        .status())
                .isEqualTo(1);
        fillIn(clause.resolveSibling("amendment.cases.yaml"), "50");
        fillIn(lab.resolve("errata/ised-rss102-6-exempt-sar.cases.yaml"), "2");

        Run lock = in(lab, "rules", "lock", "low-duty", "errata/ised-rss102-6-exempt-sar");

        assertThat(lock.out())
                .containsSubsequence(
                        "Looser in low-duty",
                        "exempt-low-duty",
                        "Locked low-duty",
                        "Locked errata/ised-rss102-6-exempt-sar revision 1");
        Path tag = Files.writeString(
                book.resolve("tag.yaml"),
                "{distance: 5 mm, transmitters: [{id: tag, frequency: 2450 MHz, power: 2.5 mW, gain: 0 dBi}]}");
        assertThat(Run.of("check", tag, "--regulation", "ised-rss102-6", "--rulebook", book)
                        .out())
                .startsWith("PASS");
        assertThat(in(lab, "check", tag, "--regulation", "ised-rss102-6", "--strict")
                        .out())
                .startsWith("NEEDS")
                .contains("our copy prints 2 mW");
    }

    private static void fillIn(Path starter, String limit) throws IOException {
        Files.writeString(starter, Files.readString(starter).replace("limit: }", "limit: " + limit + "}"));
    }

    private Run in(Path lab, Object... words) {
        return Run.of(Stream.concat(Stream.of(words), Stream.of("--rulebook", book, "--lab", lab))
                .toArray());
    }

    @Test
    void thePageDescribesEveryKindOfFinding() throws IOException {
        String page = Files.readString(PAGE);

        assertThat(LintFinding.Kind.values())
                .allSatisfy(kind -> assertThat(page).contains("| `" + kind.label() + "` |"));
    }

    /** Stands for a later release, in which fcc-2021 has another limb factor and every edition a new revision. */
    private Run upgrade() throws IOException {
        assertThat(RulebookFiles.inFolder(book).texts()).isEqualTo(Fixtures.FILES.texts());
        finishTheClauseAndTheErratum(book.resolve("our-lab"));
        RulebookFiles next =
                Fixtures.edited(Fixtures.FILES, "regulations/fcc/fcc-2021/edition.yaml", "value: 2.5", "value: 2.4");
        for (Edition edition : Fixtures.CHECKER.rulebook().editions()) {
            next = Fixtures.edited(
                    next,
                    edition.position().file(),
                    "\nrevision: " + edition.revision(),
                    "\nrevision: " + (edition.revision() + 1));
        }
        Lock.add(Fixtures.write(next, book), Rulebook.of(next).editions());
        return new Run(0, "", "");
    }
}
