package rfcheck.rulebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static rfcheck.rulebook.Amendments.BASE;
import static rfcheck.rulebook.Amendments.CITED;
import static rfcheck.rulebook.Amendments.FCC;
import static rfcheck.rulebook.Amendments.edition;
import static rfcheck.rulebook.Amendments.extending;
import static rfcheck.rulebook.Amendments.rows;
import static rfcheck.rulebook.Amendments.table;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rfcheck.Fixtures;
import rfcheck.rulebook.lock.Release;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;

class ExtendsTest {
    @Test
    void anEditionInheritsAllButTheDates() {
        Edition parent = edition(BASE, "ised-rss102-6");
        Edition undated = edition(extending("ised-rss102-6", ""), "own");
        Edition dated = edition(extending("ised-rss102-6", "effective: 2031-01-01"), "own");

        assertThat(undated.authority()).isEqualTo("ised");
        assertThat(undated.manualLanguages()).containsExactly("en", "fr");
        assertThat(undated.rules()).isEqualTo(parent.rules());
        assertThat(undated.clauses().keySet()).isEqualTo(parent.clauses().keySet());
        assertThat(undated.effective()).isNull();
        assertThat(undated.supersedes()).isNull();
        assertThat(undated.chosenByDate()).isFalse();
        assertThat(dated.chosenByDate()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "900,    0.6, official,  '47 CFR 1.1310(e)(1), Table 1(ii), 300-1500 MHz'",
        "9999,   1,   official,  '47 CFR 1.1310(e)(1), Table 1(ii), 1500-100000 MHz'",
        "10000,  0.5, secondary, 'Order 1, 10000-20000 MHz'",
        "20000,  0.5, secondary, 'Order 1, 10000-20000 MHz'",
        "20001,  1,   official,  '47 CFR 1.1310(e)(1), Table 1(ii), 1500-100000 MHz'",
        "50000,  2,   secondary, 'Order 1, 50000 <= f < 60000 MHz'",
        "60000,  1,   official,  '47 CFR 1.1310(e)(1), Table 1(ii), 1500-100000 MHz'"
    })
    void aRowReplacesOnlyItsOwnRangeAndKeepsItsOwnCitation(double mhz, double limit, String basis, String citation) {
        RulebookFiles files =
                extending("fcc-2021", rows("mpe-general", "{f: 10000-20000, S: 0.5}, {f: 50000 <= f < 60000, S: 2}"));
        // A second amendment must leave both the first and the original as they were.
        files = extending(
                files,
                "later",
                "own",
                "tables: {mpe-general: {citation: Order 2, source: s, basis: unconfirmed, rows: [{f: 30-40, S: 0.1}]}}");

        for (String id : List.of("own", "later")) {
            Reading reading = table(files, id, "mpe-general").at("S", mhz, 20).orElseThrow();
            assertThat(reading.value("S")).isCloseTo(limit, within(1e-12));
            assertThat(reading.row().basis().label()).isEqualTo(basis);
            assertThat(reading.citation()).isEqualTo(citation);
        }
    }

    @Test
    void aLooserRowLeavesASharedEdgeToTheStricterNeighbour() {
        Table table = table(extending("fcc-2021", rows("mpe-general", "{f: 1500-100000, S: 2}")), "own", "mpe-general");

        assertThat(table.at("S", 1500, 20).orElseThrow().value("S")).isEqualTo(1);
        assertThat(table.at("S", 1501, 20).orElseThrow().value("S")).isEqualTo(2);
    }

    @Property(seed = "240", tries = 60)
    void outsideAPatchOfFrequencyAndDistanceNothingChanges(
            @ForAll @IntRange(min = 3, max = 59) int low,
            @ForAll @IntRange(min = 1, max = 30) int width,
            @ForAll @IntRange(min = 1, max = 39) int near,
            @ForAll @IntRange(min = 1, max = 30) int depth) {
        int high = Math.min(60, low + width);
        int far = Math.min(40, near + depth);
        RulebookFiles files = extending(
                "fcc-2021",
                rows(
                        "exempt-sar",
                        "{f: %s-%s, d: %s-%s, where: {ERP20cm: 1}, threshold: 0.5}"
                                .formatted(low / 10.0, high / 10.0, near, far)));
        Rulebook book = Rulebook.onDemand(files);
        Table before = (Table)
                book.find("fcc-2021").orElseThrow().provision("exempt-sar").orElseThrow();
        Table after =
                (Table) book.find("own").orElseThrow().provision("exempt-sar").orElseThrow();

        for (int f = 3; f <= 60; f++) {
            for (int d = 1; d <= 40; d++) {
                boolean inside = f >= low && f <= high && d >= near && d <= far;
                assertThat(after.at("threshold", f * 100, d).orElseThrow().value("threshold"))
                        .as("%s00 MHz, %s cm", f, d)
                        .isEqualTo(
                                inside
                                        ? 0.5
                                        : before.at("threshold", f * 100, d)
                                                .orElseThrow()
                                                .value("threshold"));
            }
        }
    }

    @Test
    void oneLineOfAGridCanBeReplaced() {
        Table table = table(
                extending(
                        "ised-rss102-6",
                        "tables: {exempt-sar: {" + CITED
                                + ", grid: {rows: {2450: [2, 7, 16, 32, 56, 89, 128, 170, 209, 245]}}}}"),
                "own",
                "exempt-sar");

        // Half way from 6 mW at 1900 MHz to 2 mW; it rests on an unconfirmed line too.
        Reading between = table.at("threshold", 2175, 0.5).orElseThrow();
        assertThat(between.value("threshold")).isEqualTo(4);
        assertThat(between.row().basis()).isEqualTo(Basis.UNCONFIRMED);
        assertThat(between.citation()).startsWith("Order 1");
        assertThat(table.at("threshold", 450, 0.5).orElseThrow().citation()).startsWith("RSS-102");
    }

    @Test
    void aCitationAloneHoldsForEveryInheritedRow() {
        Table table =
                table(extending("fcc-2021", "tables: {mpe-general: {citation: Renumbered}}"), "own", "mpe-general");

        assertThat(table.rows()).hasSize(5).allSatisfy(row -> {
            assertThat(table.citationOf(row)).isEqualTo("Renumbered");
            assertThat(row.position().file()).isEqualTo(FCC);
        });
    }

    @Test
    void aNarrowerScopeCutsTheInheritedRows() {
        Table table = table(
                extending("fcc-2021", "tables: {mpe-general: {frequency: {covers: 300-6000}}}"), "own", "mpe-general");

        assertThat(table.rows()).extracting(row -> row.frequencies().text()).containsExactly("300-1500", "1500-6000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rows: [{f: 10-300000, threshold: 13 dBm}]                               | 19.95262
            columns: {threshold: dBm}, rows: [{f: 10-300000, threshold: -3}]        | 0.501187
            columns: {threshold: dBW}, rows: [{f: 10-300000, threshold: -10 * log10(f)}] | 1
            columns: {threshold: W}, rows: [{f: 10-300000, threshold: 20dBm}]       | 100
            """)
    void aThresholdMayBeALevel(String keys, double milliwattsAt1000Mhz) {
        Table table = table(
                extending("eu-1999-519", "tables: {exempt-low-power: {" + CITED + ", " + keys + "}}"),
                "own",
                "exempt-low-power");

        assertThat(table.at("threshold", 1000, 1).orElseThrow().baseValue("threshold"))
                .isCloseTo(milliwattsAt1000Mhz, within(1e-5));
    }

    @Test
    void aConstantAndAGridMayBeInDbm() {
        RulebookFiles files = extending(
                "fcc-2021",
                "constants: {total-power: {" + CITED + ", value: -10 dBm}}\ntables: {exempt-mpe: {" + CITED
                        + ", columns: {threshold: dBm}, grid: {distances: [1], rows: {100: [-10], 300: [10]}}}}");

        assertThat(((Constant) edition(files, "own").provision("total-power").orElseThrow()).baseValue())
                .isCloseTo(0.1, within(1e-12));
        assertThat(table(files, "own", "exempt-mpe")
                        .at("threshold", 200, 100)
                        .orElseThrow()
                        .baseValue("threshold"))
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void aListWithTheCoreReplacesTheParents() {
        RulebookFiles files = extending(Fixtures.FILES, "own", "fcc-2021", "rules: [core, fcc/chargers.drl]");

        assertThat(edition(files, "own").files())
                .contains("rules/core/sar.drl", "rules/fcc/chargers.drl")
                .doesNotContain("rules/fcc/single-source.drl", "rules/core/near-field-warning.drl");
    }

    @Test
    void rulesAddToTheParentsAndALabsFileComesFirst() {
        RulebookFiles files = extending("fcc-2021", "without: [limb-factor, fcc/single-source.drl]\nrules: [extra]")
                .with("lab/rules/extra.yaml", "- own.drl\n- core/mpe.drl\n")
                .with("lab/rules/own.drl", "// own")
                .with("lab/rules/core/mpe.drl", "// replaced");

        assertThat(edition(files, "own").provision("limb-factor")).isEmpty();
        assertThat(edition(files, "own").files())
                .contains(
                        "rules/core/sar.drl",
                        "lab/rules/own.drl",
                        "lab/rules/core/mpe.drl",
                        "lab/rules/extra.yaml",
                        FCC)
                .doesNotContain("rules/fcc/single-source.drl", "rules/core/mpe.drl");
        assertThat(edition(files, "fcc-2021").digest())
                .isEqualTo(edition(BASE, "fcc-2021").digest());
    }

    @Test
    void aPredecessorNamesItsSuccessorWhoseDigestStays() {
        Rulebook book = Rulebook.of(extending(
                "ised-rss102-5",
                "effective: 2010-03-01\nsuperseded_by: {edition: ised-rss102-5, accepted_until: 2015-09-01}"));
        Edition own = book.find("own").orElseThrow();

        assertThat(book.lastDay(own)).contains(LocalDate.of(2015, 3, 18));
        assertThat(book.acceptedUntil(own)).contains(LocalDate.of(2015, 9, 1));
        assertThat(book.inForce(LocalDate.of(2015, 3, 18), Position.of("test")))
                .extracting(Edition::id)
                .containsExactly("fcc-2013", "own");
        assertThat(book.release(book.find("ised-rss102-5").orElseThrow())).isEqualTo(Release.RELEASED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tables: {mpe-general: {rows: [{f: 30-40, S: 0.1}]}}                   | need their own 'citation', 'source' and 'basis'
            constants: {limb-factor: {value: 2, basis: official}}                 | add citation, source
            tables: {mpe-generl: {CITED, rows: [{f: 30-40, S: 0.1}]}}             | did you mean 'mpe-general'
            tables: {limb-factor: {title: t}}                                     | inherited as one of the constants
            tables: {mpe-general: {columns: {E: V/m, H: A/m, S: W/m2, averaging: min}}} | columns S in mW/cm2
            tables: {mpe-general: {CITED, frequency: {unit: GHz, covers: 0.3-100}, rows: [{f: 30-100, S: 1}]}} | frequency unit in MHz
            tables: {mpe-general: {CITED, rows: [{f: 1.34-30, E: 700/f}]}}        | would lift the limit on H and S
            tables: {mpe-general: {CITED, rows: []}}                              | has no rows
            without: [limb-facter]                                                | did you mean 'limb-factor'
            rules: [cor]                                                          | there is no file rules/cor.yaml
            superseded_by: {edition: icnirp-2020}                                 | has no 'effective' date
            imports: {own: [mpe-sum]}                                             | in a circle: own, own
            """)
    void aFaultyAmendmentIsRefusedAtItsLine(String body, String message) {
        assertThatThrownBy(() -> Rulebook.of(extending("fcc-2021", body.replace("CITED", CITED))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(Amendments.path("own") + ":6: ", message);
    }

    @Test
    void aCircleAndALongChainAreRefused() {
        RulebookFiles circle = extending(extending("other", ""), "other", "own", "");
        RulebookFiles chain = extending(BASE, "e1", "fcc-2021", "");
        for (int i = 2; i <= 20; i++) {
            chain = extending(chain, "e" + i, "e" + (i - 1), "");
        }
        RulebookFiles tooLong = extending(chain, "e21", "e20", "");

        assertThatThrownBy(() -> Rulebook.onDemand(circle)).hasMessageContaining("in a circle: own, other, own");
        assertThat(edition(chain, "e20").tables())
                .hasSameSizeAs(edition(BASE, "fcc-2021").tables());
        assertThatThrownBy(() -> Rulebook.onDemand(tooLong)).hasMessageContaining("the limit of 20 editions");
    }

    @Test
    void anAmendedTableHasALimitedNumberOfRows() {
        String many = IntStream.range(0, 600)
                .mapToObj(i -> "{f: %s-%s, S: 0.5}".formatted(2000 + 2 * i, 2001 + 2 * i))
                .collect(Collectors.joining(", "));

        assertThatThrownBy(() -> Rulebook.of(extending("fcc-2021", rows("mpe-general", many))))
                .hasMessageContaining("the limit of 1,000 rows");
    }

    @Test
    void anEditionIsReadInFullOnlyWhenItIsUsed() {
        RulebookFiles files = Fixtures.edited(BASE, "regulations/eu/eu-1999-519/edition.yaml", "S: f/200", "S: f/");
        Rulebook book = Rulebook.onDemand(files);

        assertThat(book.inForce(Fixtures.TODAY, Position.of("test")))
                .extracting(Edition::id)
                .containsExactly("fcc-2021", "ised-rss102-6");
        assertThatThrownBy(() -> book.find("eu-1999-519"))
                .hasMessageContaining("rulebook/regulations/eu/eu-1999-519/edition.yaml:");
        assertThatThrownBy(() -> Rulebook.of(files)).isInstanceOf(BadInputException.class);
    }

    @Test
    void aFaultInAHeaderIsRefusedAtOnceSinceItMayHideASuccessor() {
        RulebookFiles files =
                extending("fcc-2021", rows("mpe-general", "{f: 30-40, S: 0.1}") + "\nsupercedes: {edition: fcc-2021}");

        assertThatThrownBy(() -> Rulebook.onDemand(files)).hasMessageContaining("did you mean 'supersedes'");
    }
}
