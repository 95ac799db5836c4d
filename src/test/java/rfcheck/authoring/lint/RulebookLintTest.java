package rfcheck.authoring.lint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rfcheck.Fixtures;
import rfcheck.rulebook.Amendments;
import rfcheck.rulebook.Lock;
import rfcheck.rulebook.RulebookFiles;

class RulebookLintTest {
    private static final String SAR_RULES = "rules/core/sar.drl";
    private static final String FCC = Slips.path("fcc-2021");

    @Test
    void theShippedRulebookIsCleanAndLocked() {
        LintResult result = Slips.lint(Fixtures.FILES);

        assertThat(result.findings()).isEmpty();
        assertThat(result.notes()).isEmpty();
        assertThat(result.editions()).contains("fcc-2021", "ised-rss102-6");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {edition: fcc-2013}        | {edition: fcc-2031}        | dates  | the unknown edition 'fcc-2031'
            {edition: fcc-2013}        | {edition: eu-1999-519}     | dates  | belongs to the authority 'eu'
            {edition: fcc-2013}        | {edition: fcc-2013, accepted_until: 2020-01-01} | dates | before this edition takes effect
            effective: 2021-05-03      | effective: 2012-05-03      | dates  | only on 2013-08-05
            effective: 2021-05-03      | effective: 2013-08-05      | dates  | only on 2013-08-05
            'supersedes: {edition: fcc-2013}' | ''                  | dates  | fcc-2013 is also chosen for 2021-05-03
            chosen_by_date: true       | ''                         | dates  | checks would have no fcc edition
            '  limb-factor:'           | '  limb-facter:'           | drl    | needs the clause 'limb-factor'
            value: 20 cm               | value: 20                  | drl    | to be a distance, not '20'
            value: 6000 MHz            | value: 6000 mW             | drl    | to be a frequency
            value: 2 cm                | value: 2 mW                | drl    | to be a distance, not '2 mW'
            value: 2.5                 | value: 2.5 cm              | drl    | to be a ratio
            '- fcc/multiple-sources.drl' | ''                       | unused | asks for the clause 'total-power'
            '- fcc/multiple-sources.drl' | ''                       | unused | no edition uses this file
            'citation: 47 CFR 2.1091(b)' | ''                       | load   | has no 'citation'
            'source: Not checked against the document' | ''         | load   | has no 'source'
            basis: secondary           | ''                         | load   | has no 'basis'
            """)
    void catchesASlipInAnEdition(String from, String to, String kind, String message) {
        assertThat(Slips.found(Slips.in("fcc-2021", from, to)))
                .anySatisfy(
                        found -> assertThat(found).startsWith("[" + kind + "]").contains(message));
    }

    @Test
    void anEditionHasOneSuccessor() {
        RulebookFiles files = Slips.in(
                "fcc-2021-kdb-v06", "effective: 2021-05-03", "effective: 2022-01-01\nsupersedes: {edition: fcc-2013}");

        assertThat(Slips.found(files)).anyMatch(found -> found.contains("already superseded by fcc-2021"));
    }

    @Test
    void aTableCannotStartAfterItsEditionEnds() {
        assertThat(Slips.found(Slips.in("ised-rss102-5", "effective: 2021-07-20", "effective: 2024-07-20")))
                .singleElement()
                .asString()
                .startsWith("[dates] effective: 2024-07-20");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hasSar == true | hasSarr == true  | [drl] $tx : Source( hasSarr == true )
            hasSar == true | hasSar == == (   | [drl] $tx : Source( hasSar == == ( )
            for its SAR"   | for its SAR" salience 10 | [salience] rule "A portable
            """)
    void aFaultInASharedRuleFileIsReportedAtItsLine(String from, String to, String start) {
        List<String> found = Slips.found(Fixtures.edited(Slips.UNLOCKED, SAR_RULES, from, to), "fcc-2013", "fcc-2021");

        assertThat(found).doesNotHaveDuplicates().anyMatch(finding -> finding.startsWith(start));
    }

    @Test
    void salienceInWordsIsNoFinding() {
        RulebookFiles files =
                Fixtures.edited(Slips.UNLOCKED, SAR_RULES, "for its SAR\"", "for its salience\" // salience 1");

        assertThat(Slips.found(files, "fcc-2021")).isEmpty();
    }

    @Test
    void faultsThatStopALoadHideNoOthers() {
        RulebookFiles files = Slips.in("fcc-2021", "citation: 47 CFR 1.1307(b)(3)(i)(A)", "");
        files = Fixtures.edited(files, FCC, "revision: 1", "revision: one");
        files = Fixtures.edited(files, FCC, "f: 1500-100000, threshold", "f: 1500-15000, threshold");
        files = Fixtures.edited(files, Slips.path("eu-1999-519"), "tables:", "tables: [");
        files = Fixtures.edited(files, Slips.path("ised-rss102-6"), "S: 2,", "S: -2,");

        assertThat(Slips.found(files))
                .satisfiesExactly(
                        found -> assertThat(found).contains("not valid YAML"),
                        found -> assertThat(found).startsWith("[load] revision: one"),
                        found -> assertThat(found).contains("has no 'citation'"),
                        found -> assertThat(found).startsWith("[gap] - {f: 1500-15000"),
                        found -> assertThat(found).startsWith("[value] - {f: 10-20"));
        assertThat(Slips.lint(files, "fcc-2021").notes()).anyMatch(note -> note.startsWith(FCC + " does not load"));
    }

    @Test
    void aRulebookWithNoEditionIsAFinding() {
        assertThat(Slips.lint(new RulebookFiles("book", new TreeMap<>())).findings())
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).contains("holds no edition"));
    }

    @Test
    void aChangeUnderALockedRevisionNamesTheFilesThatCanHoldIt() {
        RulebookFiles files = Fixtures.edited(Amendments.BASE, FCC, "value: 2.5", "value: 2.6");

        assertThat(Slips.found(files))
                .satisfiesExactlyInAnyOrder(
                        found -> assertThat(found)
                                .contains("[lock] revision: 1 => fcc-2021 has changed", "'revision: 2'", FCC)
                                .doesNotContain("core/mpe.drl"),
                        found -> assertThat(found).contains("fcc-2021-kdb-v06 has changed", FCC));
    }

    @Test
    void aChangeToASharedRuleFileIsAChangeToEachEditionThatUsesIt() {
        String shared = "rules/ised/total-exposure.drl";
        RulebookFiles files =
                Amendments.BASE.with(shared, Amendments.BASE.text(shared).orElseThrow() + "// more\n");

        assertThat(Slips.found(files))
                .isNotEmpty()
                .allMatch(found -> found.matches("\\[lock].* ised-.*" + shared + ".*"));
    }

    @Test
    void aRaisedRevisionIsADraftAndALoweredOneAFinding() {
        RulebookFiles raised =
                Fixtures.edited(Amendments.BASE, Slips.path("eu-1999-519"), "revision: 1", "revision: 2");
        RulebookFiles lowered =
                Fixtures.edited(Amendments.BASE, Lock.PATH, "eu-1999-519, revision: 1", "eu-1999-519, revision: 3");

        assertThat(Slips.lint(raised).findings()).isEmpty();
        assertThat(Slips.lint(raised).notes())
                .satisfiesExactly(
                        note -> assertThat(note).contains("averaging is shown but not compared"),
                        note -> assertThat(note).contains("a density is not compared with B, E, H"),
                        note -> assertThat(note).contains("eu-1999-519 revision 2 is a draft"));
        assertThat(Slips.found(lowered)).singleElement().asString().contains("went down to 1", "'revision: 4'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fcc-2013, revision: 1 | fcc-2021, revision: 1 | another digest
            'sha256:'             | 'md5:'                | is not a digest
            format: 1             | format: 2             | a format that this rfcheck reads
            'revisions:'          | 'revisions: ['        | not valid YAML
            """)
    void aDamagedLockIsAFinding(String from, String to, String message) {
        assertThat(Slips.found(Fixtures.edited(Amendments.BASE, Lock.PATH, from, to)))
                .isNotEmpty()
                .allSatisfy(found -> assertThat(found).startsWith("[lock]").contains(message));
    }
}
