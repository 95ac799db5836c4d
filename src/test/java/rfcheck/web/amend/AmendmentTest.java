package rfcheck.web.amend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rfcheck.Fixtures;
import rfcheck.lab.Lab;
import rfcheck.rulebook.Constant;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.Table;
import rfcheck.source.BadInputException;
import rfcheck.source.Fuzz;
import rfcheck.source.Node;
import rfcheck.web.yaml.YamlPatch;

class AmendmentTest {
    private static final Rulebook SHIPPED = Fixtures.CHECKER.rulebook();
    private static final Map<String, Map<String, String>> HALF =
            Map.of("mpe-general", Map.of("4/f", "30000-100000", "4/S", "0.5"));

    @TempDir
    Path folder;

    @Test
    void aChangedRowHoldsOverItsOwnRangeAndTheFileIsShort() {
        Amendment amendment = amend(SHIPPED, "fcc-2021", "ours", HALF, "");
        assertThat(amendment.text()).isEqualTo("""
                format: 2
                id: ours
                revision: 1
                extends: fcc-2021
                title: Ours
                effective: 2031-01-01
                supersedes: {edition: fcc-2021}
                tables:
                  mpe-general:
                    citation: Order 31-1
                    source: The order
                    basis: official
                    rows:
                      - {f: 30000-100000, S: 0.5, averaging: 30}
                """);
        Table table = (Table) loaded(amendment).provision("mpe-general").orElseThrow();
        assertThat(table.at("S", 60000, 20).orElseThrow().value("S")).isEqualTo(0.5);
        assertThat(table.at("S", 2450, 20).orElseThrow().value("S")).isEqualTo(1.0);
    }

    @Test
    void aGridsCellAConstantAndASharedQuantityCanChange() {
        Edition ised = loaded(amend(
                SHIPPED,
                "ised-rss102-6",
                "ours",
                Map.of("exempt-sar", Map.of("4/10", "6"), "mobile-distance", Map.of("value", "25 cm")),
                ""));
        Table grid = (Table) ised.provision("exempt-sar").orElseThrow();
        assertThat(grid.grid().lines().get(4).values()).startsWith(3.0, 6.0, 16.0);
        assertThat(((Constant) ised.provision("mobile-distance").orElseThrow()).baseValue())
                .isEqualTo(25);

        // 2 x 10 mm / sqrt(1 GHz)
        Amendment ended = amend(SHIPPED, "fcc-2013", "ours", Map.of("sar-exclusion", Map.of("where/N", "2")), "");
        Table kdb = (Table) loaded(ended).provision("sar-exclusion").orElseThrow();
        assertThat(kdb.at("threshold", 1000, 1).orElseThrow().value("threshold"))
                .isEqualTo(20);
        assertThat(ended.supersedes())
                .as("an edition that has a successor already")
                .isFalse();
    }

    @Test
    void everyShippedTableRestatedCellByCellKeepsItsValues() {
        for (Edition parent : SHIPPED.editions()) {
            Map<String, Map<String, String>> cells = parent.tables().stream()
                    .collect(Collectors.toMap(table -> table.heading().id(), AmendmentTest::cells));
            Edition restated = loaded(amend(SHIPPED, parent.id(), "ours", cells, ""));
            for (Table table : parent.tables()) {
                assertThat(values(
                                (Table) restated.provision(table.heading().id()).orElseThrow()))
                        .as(parent.id() + " " + table.heading().id())
                        .containsExactlyInAnyOrderElementsOf(values(table));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"../up", "a/b", "/abs", ".hidden", "A", "con", "fcc-2013"})
    void anIdThatIsNoPlainFreeNameIsRefused(String id) {
        assertThatThrownBy(() -> amend(SHIPPED, "fcc-2021", id, HALF, "")).isInstanceOf(BadInputException.class);
    }

    @Test
    void theLimitsAreHeld() {
        Map<String, String> many =
                IntStream.rangeClosed(0, 2000).boxed().collect(Collectors.toMap(i -> i + "/S", i -> "1"));
        assertThatThrownBy(() -> amend(SHIPPED, "fcc-2021", "ours", Map.of("mpe-general", many), ""))
                .hasMessageContaining("2,000");
        assertThatThrownBy(() ->
                        amend(SHIPPED, "fcc-2021", "ours", Map.of("mpe-general", Map.of("0/S", "1".repeat(501))), ""))
                .hasMessageContaining("500");
    }

    @Test
    void itsOwnFileIsReplacedButNeverOneThatChangedMeanwhile() throws IOException {
        Amendment first = amend(served(), "fcc-2021", "ours", HALF, "");
        Path file = AmendmentFile.save(folder, first);
        assertThat(file).isEqualTo(folder.resolve("regulations/fcc/ours/edition.yaml"));
        assertThatThrownBy(() -> amend(served(), "fcc-2021", "ours", HALF, "")).hasMessageContaining("is taken");

        String saved = first.digest();
        Amendment second = amend(served(), "fcc-2021", "ours", Map.of("mpe-general", Map.of("4/S", "0.8")), saved);
        assertThat(second.supersedes()).isTrue();
        AmendmentFile.save(folder, second);
        assertThat(file).hasContent(second.text());

        Amendment third = amend(served(), "fcc-2021", "ours", HALF, second.digest());
        Files.writeString(file, second.text() + "# by hand\n");
        String stale = second.digest();
        assertThatThrownBy(() -> amend(served(), "fcc-2021", "ours", HALF, stale))
                .hasMessageContaining("not be overwritten");
        assertThatThrownBy(() -> AmendmentFile.save(folder, third))
                .hasMessageContaining("changed since this page opened it");
        assertThat(file).content().endsWith("# by hand\n");
    }

    @Test
    void whatTheFormWritesItReadsAgain() {
        Map<String, Map<String, String>> cells = Map.of(
                "mpe-general",
                        Map.of(
                                "4/S",
                                "0.9",
                                "5/f",
                                "100000-300000",
                                "5/S",
                                "0.5",
                                "frequency/covers",
                                "0.3-300000",
                                "frequency/steps_at",
                                "1500, 100000"),
                "mobile-distance", Map.of("value", "25 cm"),
                "+own-toys",
                        Map.of(
                                "kind",
                                "factor",
                                "title",
                                "Toys",
                                "factor",
                                "0.5",
                                "scales",
                                "mpe",
                                "attribute",
                                "category",
                                "answer",
                                "toy",
                                "answers",
                                "toy, other",
                                "question",
                                "What is it?"),
                "+own-low-duty",
                        Map.of(
                                "kind",
                                "threshold",
                                "title",
                                "Low duty",
                                "compares",
                                "peak-power",
                                "covers",
                                "300-6000",
                                "value",
                                "50",
                                "duty",
                                "< 1 %"));

        Amendment amendment = amend(SHIPPED, "fcc-2021", "ours", cells, "");

        assertThat(new DraftForm(amendment.parent(), amendment.text()).cells()).isEqualTo(cells);
        Edition edition = loaded(amendment);
        Table general = (Table) edition.provision("mpe-general").orElseThrow();
        assertThat(general.at("S", 200_000, 20).orElseThrow().value("S")).isEqualTo(0.5);
        assertThat(general.frequency().intendedSteps()).contains(1500.0, 100_000.0);
        assertThat(edition.provision("own-low-duty")
                        .orElseThrow()
                        .heading()
                        .usage()
                        .text())
                .isEqualTo("compares peak-power when duty < 1 %");
        assertThat(edition.attributes()).containsKey("category");
    }

    @Test
    void aGridCanBePastedIntoAnErratum() {
        Map<String, Map<String, String>> cells = Map.of(
                "exempt-sar", Map.of("pasted", "MHz\t5\t10\n300\t40\t80\n5800\t1\t3\n", "between_distances", "linear"));

        Amendment erratum = amend(SHIPPED, "ised-rss102-6", "errata/grid", cells, "");

        Table table = (Table) loaded(erratum).provision("exempt-sar").orElseThrow();
        assertThat(table.at("threshold", 300, 0.75).orElseThrow().value("threshold"))
                .isEqualTo(60);
        assertThat(new DraftForm(erratum.parent(), erratum.text()).cells()).isEqualTo(cells);
    }

    @Test
    void aFileThatWasWrittenByHandKeepsWhatTheFormHasNoBoxFor() throws IOException {
        String byHand = amend(SHIPPED, "fcc-2021", "ours", HALF, "")
                .text()
                .replace("tables:", "# Agreed in May.\nnotes: [Ours alone]\ntables:")
                .replace("averaging: 30}", "averaging: 30, note: See page 4}");
        Files.writeString(
                Files.createDirectories(folder.resolve("regulations/fcc/ours")).resolve("edition.yaml"), byHand);
        Map<String, String> row =
                new HashMap<>(new DraftForm(SHIPPED.find("fcc-2021").orElseThrow(), byHand)
                        .cells()
                        .get("mpe-general"));
        row.put("5/S", "0.4");

        Amendment changed =
                amend(served(), "fcc-2021", "ours", Map.of("mpe-general", row), SavedDraft.digest(byHand, ""));

        assertThat(changed.text()).isEqualTo(byHand.replace("S: 0.5", "S: 0.4"));
    }

    @ParameterizedTest
    @CsvSource({
        "tpyo, typo, regulations/fcc/typo/amendment.cases.yaml",
        "errata/tpyo, errata/typo, errata/typo.cases.yaml"
    })
    void correctingItsIdMovesItWithItsCases(String mistyped, String id, String cases) throws IOException {
        Amendment first = amend(served(), "fcc-2021", mistyped, HALF, "", "", "# None yet.\n");
        AmendmentFile.save(folder, first);

        AmendmentFile.save(folder, amend(served(), "fcc-2021", id, HALF, first.digest(), mistyped, first.cases()));

        assertThat(served().files().texts().keySet()).noneMatch(path -> path.contains("tpyo"));
        assertThat(SavedDraft.find(served(), "fcc-2021", id)).isPresent();
        assertThat(folder.resolve(cases)).hasContent("# None yet.");
    }

    @Test
    void nothingIsWrittenThroughALinkThatLeavesTheLab() throws IOException {
        Path outside = Files.createDirectory(folder.resolve("outside"));
        Path lab = Files.createDirectory(folder.resolve("lab"));
        Files.createSymbolicLink(lab.resolve("regulations"), outside);
        assertThatThrownBy(() -> AmendmentFile.save(lab, amend(SHIPPED, "fcc-2021", "ours", HALF, "")))
                .hasMessageContaining("out of the lab");
        assertThat(outside).isEmptyDirectory();
    }

    @Test
    void whateverIsTypedStaysAValueAndEndsInAnEditionOrAClearRefusal() {
        Random random = new Random(Long.getLong("fuzz.seed", 1));
        List<String> tokens = List.of(
                "\nrules: [x.drl]",
                "}",
                "{",
                ": ",
                "#",
                "\"",
                "\\",
                "*a",
                "&a",
                "!!x",
                "^",
                "/0",
                "-",
                "1e999",
                "f",
                "(",
                ")",
                " dBm",
                "\u2028",
                "\0",
                "<",
                ",",
                "0",
                "System.exit(0)");
        for (int run = 0; run < 150 * Integer.getInteger("fuzz.times", 1); run++) {
            Edition parent = Fuzz.pick(SHIPPED.editions(), random);
            Table table = Fuzz.pick(parent.tables(), random);
            Map<String, String> all = cells(table);
            String name = Fuzz.pick(all.keySet().stream().sorted().toList(), random);
            Map<String, String> changed = Map.of(
                    random.nextInt(8) == 0 ? Fuzz.mutate(name, tokens, random) : name,
                    Fuzz.mutate(all.get(name) + " ", tokens, random));
            AmendmentRequest request = new AmendmentRequest(
                    parent.digest(),
                    "ours",
                    Fuzz.mutate("A title", tokens, random),
                    random.nextInt(8) == 0 ? Fuzz.mutate("2031-01-01", tokens, random) : "",
                    Fuzz.mutate("Order 1", tokens, random),
                    "The order",
                    random.nextInt(8) == 0 ? Fuzz.pick(tokens, random) : "official",
                    Map.of(table.heading().id(), changed),
                    "",
                    "",
                    false,
                    "",
                    null);
            try {
                Amendment amendment = Amendment.of(SHIPPED, parent.id(), request);
                assertThat(YamlPatch.read(amendment.text(), "edition.yaml").entries())
                        .map(Node.Entry::key)
                        .isSubsetOf("format id revision extends title effective supersedes chosen_by_date tables"
                                .split(" ", -1));
                assertThat(loaded(amendment).rules()).isEqualTo(parent.rules());
            } catch (BadInputException e) {
                assertThat(e.getMessage()).as(request.toString()).doesNotContain("not valid YAML", "Exception");
            }
        }
    }

    private Rulebook served() {
        return Rulebook.onDemand(Lab.open(folder).over(Fixtures.FILES));
    }

    private static Map<String, String> cells(Table table) {
        EditableTable editable = new EditableTable(table);
        Map<String, String> cells = new HashMap<>(editable.shared());
        for (int row = 0; row < editable.rows().size(); row++) {
            for (var cell : editable.rows().get(row).entrySet()) {
                cells.put(row + "/" + cell.getKey(), cell.getValue());
            }
        }
        return cells;
    }

    private static List<String> values(Table table) {
        List<String> values = new ArrayList<>();
        for (Row row : table.rows()) {
            values.add(row.frequencies() + " " + row.distances() + " " + row.cells() + " " + row.definitions() + " "
                    + row.testedAs());
        }
        return values;
    }

    private static Amendment amend(
            Rulebook served, String parentId, String id, Map<String, Map<String, String>> cells, String saved) {
        return amend(served, parentId, id, cells, saved, "", "");
    }

    private static Amendment amend(
            Rulebook served,
            String parentId,
            String id,
            Map<String, Map<String, String>> cells,
            String saved,
            String opened,
            String cases) {
        String digest = SHIPPED.find(parentId).orElseThrow().digest();
        return Amendment.of(
                served,
                parentId,
                new AmendmentRequest(
                        digest,
                        id.replace("errata/", ""),
                        "Ours",
                        "2031-01-01",
                        "Order 31-1",
                        "The order",
                        "official",
                        cells,
                        saved,
                        opened,
                        id.startsWith("errata/"),
                        cases,
                        null));
    }

    private static Edition loaded(Amendment amendment) {
        return Rulebook.onDemand(amendment.files()).find(amendment.editionId()).orElseThrow();
    }
}
