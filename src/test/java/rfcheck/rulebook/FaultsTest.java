package rfcheck.rulebook;

import static org.assertj.core.api.Assertions.assertThat;
import static rfcheck.rulebook.Amendments.BASE;
import static rfcheck.rulebook.Amendments.CITED;
import static rfcheck.rulebook.Amendments.FCC;
import static rfcheck.rulebook.Amendments.extending;
import static rfcheck.rulebook.Amendments.rows;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rfcheck.Fixtures;
import rfcheck.quantity.FrequencyRange;

/** The rows and constants on which no pass may rest. */
class FaultsTest {
    private static final LocalDate LATER = LocalDate.of(2031, 1, 1);
    private static final String SUCCESSOR = "effective: 2031-01-01\nsupersedes: {edition: fcc-2021}\n";

    @Test
    void aSlipFaultsItsRowAndNotTheStricterNeighbour() {
        RulebookFiles files = Fixtures.edited(BASE, FCC, "S: 1.0,     averaging: 30", "S: 10,      averaging: 30");

        assertThat(fault(files, "fcc-2021", "mpe-general", 2450, LATER))
                .get()
                .asString()
                .contains("jumps from 1 mW/cm2");
        assertThat(fault(files, "fcc-2021", "mpe-general", 900, LATER)).isEmpty();
        assertThat(fault(files, "fcc-2021", "mpe-occupational", 2450, LATER)).isEmpty();
    }

    @Test
    void aSlipOverSeveralRowsFaultsThemAll() {
        String three = "{f: 1500-2000, S: 4}, {f: 2000-3000, S: 4}, {f: 3000-100000, S: 4}";
        RulebookFiles amended = extending("fcc-2021", rows("mpe-general", three));
        RulebookFiles edited = Fixtures.edited(
                Fixtures.edited(BASE, FCC, "S: f/1500", "S: f/750"),
                FCC,
                "S: 1.0,     averaging: 30",
                "S: 2, averaging: 30");

        assertThat(fault(amended, "own", "mpe-general", 5800, LATER)).isPresent();
        assertThat(fault(amended, "own", "mpe-general", 900, LATER)).isEmpty();
        assertThat(fault(edited, "fcc-2021", "mpe-general", 5800, LATER)).isPresent();
        assertThat(fault(edited, "fcc-2021", "mpe-general", 100, LATER)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.5 | ''                             | ''
            2   | ''                             | add 'frequency: {steps_at: [30000]}' to this table
            2   | frequency: {steps_at: [30000]}, | ''
            10  | frequency: {steps_at: [30000]}, | the general tier cannot be allowed more than the occupational
            """)
    void anAmendmentMayTightenFreelyButMustDeclareALoosening(double limit, String keys, String message) {
        RulebookFiles files = extending(
                "fcc-2021",
                "tables: {mpe-general: {%s %s, rows: [{f: 30000-100000, S: %s}]}}".formatted(keys, CITED, limit));

        Optional<String> fault = fault(files, "own", "mpe-general", 60000, LATER);

        assertThat(fault.isPresent()).isEqualTo(!message.isEmpty());
        assertThat(fault.orElse("")).contains(message);
        assertThat(fault(files, "own", "mpe-general", 2450, LATER)).isEmpty();
    }

    @Test
    void swappedTiersAndSwappedBodyPartsAreFaults() {
        RulebookFiles tiers = extending(
                "fcc-2021", "tables: {mpe-general: {exposure: occupational}, mpe-occupational: {exposure: general}}");
        RulebookFiles bodies = extending("fcc-2021", rows("sar-general", "{f: 0.1-6000, SAR: 6}"));

        assertThat(fault(tiers, "own", "mpe-occupational", 900, LATER))
                .get()
                .asString()
                .contains("general tier");
        assertThat(fault(bodies, "own", "sar-general", 900, LATER))
                .get()
                .asString()
                .contains("more than a limb");
    }

    @Test
    void aColumnThatNoFigureMeetsIsAFault() {
        RulebookFiles files = extending(
                "fcc-2021",
                "tables: {sar-general: {" + CITED
                        + ", columns: {SAR: W/kg, S: W/m2}, rows: [{f: 0.1-6000, SAR: 1.6, S: 1}]}}");

        assertThat(fault(files, "own", "sar-general", 900, LATER))
                .get()
                .asString()
                .contains("is not compared");
    }

    @Test
    void anImportedRowIsFaultedWhereAndWhenItsLendersSuccessorIsStricter() {
        RulebookFiles files = extending("fcc-2021", SUCCESSOR + rows("mpe-general", "{f: 30000-100000, S: 0.5}"));
        String importer = "fcc-2021-kdb-v06";
        Rulebook book = Rulebook.of(files);

        assertThat(fault(files, importer, "mpe-general", 60000, LATER))
                .get()
                .asString()
                .contains("whose successor own is stricter");
        assertThat(fault(files, importer, "mpe-general", 2450, LATER)).isEmpty();
        assertThat(fault(files, importer, "mpe-general", 60000, LATER.minusDays(1)))
                .isEmpty();
        assertThat(fault(files, "own", "mpe-general", 60000, LATER)).isEmpty();
        assertThat(book.dateWarning(book.find(importer).orElseThrow(), LATER))
                .get()
                .asString()
                .contains("is out of date");
        // A record must hold enough to find the same.
        assertThat(fault(
                        book.filesOf(List.of(book.find(importer).orElseThrow())),
                        importer,
                        "mpe-general",
                        60000,
                        LATER))
                .isPresent();
    }

    @ParameterizedTest
    @CsvSource({
        "limb-factor, 2, true",
        "limb-factor, 3, false",
        "mobile-distance, 25 cm, true",
        "mobile-distance, 15 cm, false"
    })
    void anInheritedConstantIsFaultedIfTheParentsSuccessorIsStricter(String id, String value, boolean faulted) {
        RulebookFiles files =
                extending("fcc-2021", SUCCESSOR + "constants: {%s: {%s, value: %s}}".formatted(id, CITED, value));
        Rulebook book = Rulebook.of(extending(files, "house", "fcc-2021", ""));
        Edition house = book.find("house").orElseThrow();

        assertThat(book.faults(house, LATER)
                        .of(house.provision(id).orElseThrow())
                        .isPresent())
                .isEqualTo(faulted);
    }

    private static Optional<String> fault(RulebookFiles files, String id, String tableId, double mhz, LocalDate date) {
        Rulebook book = Rulebook.of(files);
        Edition edition = book.find(id).orElseThrow();
        Table table = (Table) edition.provision(tableId).orElseThrow();
        FrequencyRange range = FrequencyRange.of(mhz);
        return book.faults(edition, date).of(table, table.rowsFor(range, 20).get(0), range);
    }
}
