package rfcheck.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rfcheck.rulebook.Amendments.BASE;
import static rfcheck.rulebook.Amendments.CITED;
import static rfcheck.rulebook.Amendments.FCC;
import static rfcheck.rulebook.Amendments.extending;
import static rfcheck.rulebook.Amendments.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rfcheck.Fixtures;
import rfcheck.lab.Lab;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Provision;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.lab.Confirmation;
import rfcheck.rulebook.lock.Release;

class ConfirmingTest {
    private static final LocalDate DAY = LocalDate.of(2027, 1, 2);
    private static final String ISED = "regulations/ised/ised-rss102-6/edition.yaml";

    @TempDir
    Path folder;

    @Test
    void aConfirmedTableIsOfficialRowByRowAndOnlyInThatLab() {
        Rulebook book = Rulebook.of(confirm(BASE, "fcc-2021", "exempt-1mw"));

        assertThat(unconfirmed(book, "fcc-2021")).containsExactly("limb-factor");
        assertThat(unconfirmed(book.asWritten(), "fcc-2021"))
                .containsExactly("exempt-1mw", "exempt-1mw", "limb-factor");
        assertThat(provision(book, "fcc-2021", "exempt-1mw").confirmations())
                .extracting(Confirmation::text)
                .containsExactly("confirmed by Office: \"QA\" on 2027-01-02 against Page 3, # 2");
        assertThat(book.release(book.find("fcc-2021").orElseThrow())).isEqualTo(Release.RELEASED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '[  3,   7,'                 | '[  4,   7,'                  | false
            covers: 5-200                | covers: 5-300                 | false
            'columns: {threshold: mW}'   | 'columns: {threshold: W}'     | false
            '6.3, Table 11'              | '6.3, Table 12'               | true
            'tables:'                    | 'tables: # moved'             | true
            'S: 1.291'                   | 'S: 1.29'                     | true
            """)
    void itLapsesExactlyIfItsNumbersChange(String from, String to, boolean holds) {
        Rulebook book = Rulebook.of(Fixtures.edited(confirm(BASE, "ised-rss102-6", "exempt-sar"), ISED, from, to));

        assertThat(provision(book, "ised-rss102-6", "exempt-sar").weakestBasis())
                .isEqualTo(holds ? Basis.OFFICIAL : Basis.UNCONFIRMED);
        assertThat(Confirming.lapsed(book)).hasSize(holds ? 0 : 1);
    }

    @Test
    void itHoldsForWhatAnotherEditionInheritsUnchanged() {
        RulebookFiles files = confirm(confirm(BASE, "fcc-2021", "exempt-1mw"), "fcc-2021", "limb-factor");
        files = extending(files, "amended", "fcc-2021", rows("exempt-1mw", "{f: f > 200000, threshold: 0.5}"));
        files = extending(files, "recited", "fcc-2021", "constants: {limb-factor: {citation: Another standard}}");
        files = extending(files, "changed", "fcc-2021", "constants: {limb-factor: {" + CITED + ", value: 3}}");
        Rulebook book = Rulebook.of(files);

        assertThat(unconfirmed(book, "amended")).isEmpty();
        assertThat(((Table) provision(book, "amended", "exempt-1mw")).rows())
                .extracting(Row::basis)
                .containsExactly(Basis.OFFICIAL, Basis.OFFICIAL, Basis.OFFICIAL, Basis.SECONDARY);
        assertThat(unconfirmed(book, "recited")).containsExactly("limb-factor");
        assertThat(provision(book, "changed", "limb-factor").weakestBasis()).isEqualTo(Basis.SECONDARY);
        assertThat(unconfirmed(book, "ised-rss102-6")).contains("limb-factor");
    }

    @Test
    void aRecordsFilesHoldTheMarginAndOnlyTheConfirmationsThatBear() throws IOException {
        Files.writeString(folder.resolve(Lab.FILE_NAME), "name: Private\nmargin: 10 dB\n");
        Rulebook book = Rulebook.of(confirm(confirm(BASE, "fcc-2021", "limb-factor"), "ised-rss102-6", "limb-factor"));

        RulebookFiles needed = book.filesOf(List.of(book.find("fcc-2021").orElseThrow()));

        assertThat(needed.texts()).containsKey(FCC).doesNotContainKey(ISED);
        assertThat(needed.text(RulebookFiles.LAB_FILE).orElseThrow()).doesNotContain("Private", "ised");
        assertThat(Rulebook.of(needed).marginDb()).hasValue(10);
        assertThat(unconfirmed(Rulebook.of(needed), "fcc-2021")).doesNotContain("limb-factor");
    }

    @ParameterizedTest
    @CsvSource({"limb-facter, Office, did you mean 'limb-factor'", "limb-factor, ' ', --by: is empty"})
    void aRefusedConfirmationWritesNothing(String provision, String by, String message) {
        assertThatThrownBy(() ->
                        Confirming.confirm(Lab.open(folder), Rulebook.of(BASE), "fcc-2021", provision, by, "D04", DAY))
                .hasMessageContaining(message);
        assertThat(folder).isEmptyDirectory();
    }

    private RulebookFiles confirm(RulebookFiles files, String edition, String provision) {
        Confirming.confirm(
                Lab.open(folder), Rulebook.of(files), edition, provision, "Office: \"QA\"", "Page 3, # 2", DAY);
        return Lab.open(folder).over(files);
    }

    private static Provision provision(Rulebook book, String edition, String id) {
        return book.find(edition).orElseThrow().provision(id).orElseThrow();
    }

    private static List<String> unconfirmed(Rulebook book, String edition) {
        return Unconfirmed.in(book.find(edition).orElseThrow()).stream()
                .map(open -> open.provision().heading().id())
                .toList();
    }
}
