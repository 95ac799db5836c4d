package rfcheck.authoring.cases;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rfcheck.source.BadInputException;

/** A case file that could pass without checking anything is refused, with its line. */
class CaseReaderTest {
    private static final String AT = "book/" + OwnCases.FILE + ":";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {verdikt: pass}          | did you mean 'verdict'?
            {exempt-mpee: absent}    | did you mean 'exempt-mpe'?
            {mpe: {limmit: 0.6}}     | unknown key 'limmit' in a finding; did you mean 'limit'?
            {verdict: passes}        | verdict: 'passes' is not known here
            {basis: sure}            | basis: 'sure' is not known here; use one of:
            {mpe: passed}            | mpe: 'passed' is not known here
            {mpe: {ratio: 33 %}}     | ratio: '33 %' is not a number
            {min_distance_cm: NaN}   | 'NaN' is not a number
            {}                       | 'tx' expects nothing
            {mpe: {}}                | 'mpe' expects nothing
            {mpe: []}                | 'mpe' expects nothing
            {mpe: [{}]}              | 'mpe' expects nothing
            {mpe: ''}                | 'mpe' is empty
            {mpe: {note: ''}}        | 'note' is empty
            {mpe: [pass, {ratio: 1}]} | takes a single value
            pass                     | is written as keys and values
            """)
    void faultyFiguresAreRefused(String figures, String message) {
        refuses(OwnCases.expecting(figures), AT + "4: ", message);
    }

    @Test
    void aCaseMustExpectSomething() {
        String start = "- name: A case\n  device: " + OwnCases.DEVICE + "\n";
        refuses(start, AT + "1: a case has no 'expect'");
        refuses(start + "  expect: {}\n", AT + "3: this case expects nothing");
        refuses(start + "  expect:\n", "'expect' takes names with values");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "# only a remark\n", "[]", "name: A case\n", "- [unclosed\n"})
    void aFileThatListsNoCaseIsRefused(String text) {
        refuses(text, "book/" + OwnCases.FILE);
    }

    @Test
    void anEditionWithNoCasesIsRefused() {
        assertThatThrownBy(() -> OwnCases.run(OwnCases.withoutCases(), OwnCases.EDITION))
                .isInstanceOf(BadInputException.class)
                .hasMessageMatching("book/regulations/fcc/fcc-2021/edition.yaml:\\d+: fcc-2021 has no cases.*");
    }

    @Test
    void everyProblemIsReportedAtOnce() {
        refuses(
                """
                - name: Names its edition
                  sorce: A report
                  device:
                    regulations: [fcc-2021]
                    distance: 20 cm
                    transmitters: [{id: wifi, frequency: 2450 MHz, eirp: 1 W}]
                  expect:
                    wify: {verdict: pass}
                - device: {distance: 20, transmitters: [{id: tx, frequency: 900 MHz, eirp: 1 W}]}
                  expect: {tx: {verdict: pass}}
                """,
                AT + "2: unknown key 'sorce' in a case; did you mean 'source'?",
                AT + "4: a case always runs under the edition whose folder it is in",
                AT + "8: the device has no transmitter or set 'wify'; did you mean 'wifi'?",
                AT + "9: a case has no 'name'",
                AT + "9: distance: ");
    }

    private static void refuses(String cases, String... messages) {
        assertThatThrownBy(() -> OwnCases.run(cases))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(messages);
    }
}
