package rfcheck.audit;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rfcheck.Fixtures;
import rfcheck.authoring.cases.CaseRunner;
import rfcheck.authoring.clauses.ClauseList;
import rfcheck.authoring.clauses.ClauseRuns;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Heading;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.source.Problem;

class ClauseListTest {
    private static final String LIST = "regulations/fcc/fcc-2021/clauses.yaml";

    private static List<String> faults(RulebookFiles files, String id) {
        Rulebook rulebook = Rulebook.onDemand(files);
        return ClauseList.faults(rulebook, rulebook.find(id).orElseThrow()).stream()
                .map(Problem::message)
                .toList();
    }

    private static ClauseList shipped(String id) {
        Rulebook rulebook = Fixtures.CHECKER.rulebook();
        return ClauseList.of(rulebook, rulebook.find(id).orElseThrow());
    }

    @Test
    void everyShippedProvisionIsClaimedAndOnlyOneListIsCalledComplete() {
        assertThat(Fixtures.CHECKER.rulebook().editions())
                .map(edition -> shipped(edition.id()))
                .allSatisfy(list -> {
                    assertThat(list.unclaimed()).isEmpty();
                    assertThat(list.complete()).isEqualTo(list.edition().id().equals("fcc-2021"));
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            [total-power, spaced-power, antenna-spacing] | [total-power, spaced-power] | no clause lists 'antenna-spacing'
            [total-power,                                | [total-powr,                | has no 'total-powr'
            status: no-requirement                       | status: partly              | has no 'reason'
            status: no-requirement                       | status: done                | 'done' is not known
            citation: 47 CFR 2.1093(a)                   | citation: 47 CFR 2.1091(a)  | has this citation too
            complete: true                               | includes: [fcc-2013]        | neither extends nor imports
            complete: true                               | complete: [                 | not valid YAML
            """)
    void aSlipIsAFault(String from, String to, String fault) {
        assertThat(faults(Fixtures.edited(Fixtures.FILES, LIST, from, to), "fcc-2021"))
                .isNotEmpty()
                .allMatch(text -> text.contains(fault));
    }

    @Test
    void anIncludedClauseIsNotEvaluatedWhereItsProvisionsAreLeftOut() {
        assertThat(shipped("fcc-2021-kdb-v06").clauses())
                .filteredOn(clause -> clause.citation().endsWith("1.1307(b)(3)(i)(A)"))
                .map(clause -> clause.status().label() + ": " + clause.reason())
                .containsExactly("not-evaluated: This edition leaves out exempt-1mw.");
    }

    @Test
    void anEditionWithNoListHasItsParentsAndNoFault() {
        RulebookFiles files = Fixtures.FILES.only(path -> !path.endsWith("fcc-2013/clauses.yaml"));
        Rulebook rulebook = Rulebook.onDemand(files);
        ClauseList list = ClauseList.of(rulebook, rulebook.find("fcc-2013").orElseThrow());

        assertThat(faults(files, "fcc-2013")).isEmpty();
        assertThat(list.complete()).isFalse();
        assertThat(list.unclaimed()).map(Heading::id).contains("exempt-erp").doesNotContain("mpe-general");
    }

    @Test
    void casesReachEveryClauseThatHasAProvision() {
        ClauseList list = shipped("fcc-2021");
        Edition edition = list.edition();
        ClauseRuns runs = new ClauseRuns(
                edition, Fixtures.CHECKER.compile(edition), CaseRunner.results(Fixtures.CHECKER, edition));

        assertThat(list.clauses())
                .allSatisfy(clause -> assertThat(runs.casesOf(clause).isEmpty())
                        .as(clause.citation())
                        .isEqualTo(clause.provisions().isEmpty()));
        assertThat(list.clauses())
                .filteredOn(clause -> clause.provisions().equals(List.of("exempt-mpe")))
                .flatMap(runs::rulesOf)
                .containsExactly("The MPE-based exemption compares ERP");
    }

    @Test
    void theSchemaTakesEveryShippedListAndRefusesAMissingReason() throws IOException {
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                .getSchema(Files.readString(Path.of("docs/schemas/clauses.schema.json")));

        assertThat(Fixtures.FILES
                        .only(path -> path.endsWith(ClauseList.FILE_NAME))
                        .texts()
                        .values())
                .hasSameSizeAs(Fixtures.CHECKER.rulebook().editions())
                .allSatisfy(text ->
                        assertThat(schema.validate(text, InputFormat.YAML)).isEmpty());
        assertThat(schema.validate("{source: S, clauses: [{citation: C, says: S, status: partly}]}", InputFormat.YAML))
                .hasSize(1);
    }
}
