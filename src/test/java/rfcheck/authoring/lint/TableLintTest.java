package rfcheck.authoring.lint;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rfcheck.Fixtures;
import rfcheck.rulebook.RulebookFiles;

/** Each row: an edition, a slip in it, then the kind of finding, what its line holds and what its message says. */
class TableLintTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fcc-2021      | S: f/1500       | S: f/150          | jump   | f/150,      | at 300 MHz, S jumps from 0.2 mW/cm2 (line
            fcc-2021      | S: f/1500       | S: f/150          | jump   | 1500-100000 | from 10 mW/cm2 (f/150, line
            fcc-2021      | 900/f^2         | 900/f             | jump   | 900/f,      | to 300 mW/cm2 (900/f, line
            fcc-2021      | 900/f^2         | 900/f             | fields | 900/f,      | S is 300 mW/cm2, but E is 614 V/m, which gives 100 mW/cm2
            fcc-2021      | 3450 *          | 33450 *           | jump   | 33450       | at 1.34 MHz
            fcc-2021      | 3450 *          | 3540 *            | jump   | 3540        | at 1.34 MHz
            ised-rss102-5 | 'S: 2,'         | 'S: -2,'          | value  | S: -2       | gives -2 at 10 MHz
            fcc-2021      | 180/f^2         | 180/f^-2          | fields | f^-2        | S = E^2/377
            fcc-2021      | 19.2 * R^2      | 19.2 * R^-2       | distance | R^-2      | falls with distance
            fcc-2021      | f: 1500-100000  | f: 1500-15000     | gap    | 1500-15000  | no row for above 15000 to 100000 MHz
            """)
    void catchesTheSlipsSeenInPublishedTables(
            String edition, String from, String to, String kind, String line, String message) {
        assertFinds(edition, from, to, kind, line, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fcc-2021      | f: 30-300,        | f: 30-290,         | gap      | 30-290      | above 290 to below 300 MHz
            fcc-2021      | f: 0.3-1.34       | f: 0.5-1.34        | gap      | 0.5-1.34    | 0.3 to below 0.5 MHz
            ised-rss102-6 | 48 <= f < 300     | 48 < f < 300       | gap      | f < 48      | exactly 48 MHz
            fcc-2013      | d: 50 < d <= 200  | d: 60 < d <= 200   | gap      | f: 0.1-6000 | above 50 to 60 mm
            fcc-2021      | 1.5-6,          d: 20 | 1.6-6, d: 20   | gap      | ERP20cm     | 1.5 to below 1.6 GHz and above 20 to 40 cm
            ised-rss102-6 | covers: 5-200     | covers: 2-200      | gap      | 2-200       | 2 to below 5 mm
            fcc-2021      | f: 30-300,        | f: 30-400,         | overlap  | 300-1500    | both hold for 300 to 400 MHz
            fcc-2021      | d: 0.5-20,        | d: 0.5-25,         | overlap  | 20 < d      | above 20 to 25 cm
            fcc-2021      | covers: 0.3-100000 | covers: 0.3-10000 | scope    | 1500-100000 | covers 0.3 to 10000 MHz
            ised-rss102-6 | '5800: ['         | '58000: ['         | scope    | 58000       | values for 58000 MHz
            ised-rss102-6 | [48, 300]         | [48]               | jump     | 1.31e-2     | add 300 to 'steps_at'
            fcc-2013      | '200, steps_at: [50]' | 200            | jump     | step c) 1)  | add 50 to 'steps_at'
            fcc-2021      | (d/20)^x          | (d/2)^x            | jump     | 20 < d      | and 20 cm
            fcc-2013      | (d - 50) * 10     | (d - 50) * 12      | jump     | step b) 2)  | at 1500 MHz
            ised-rss102-6 | 616000 /          | 61600 /            | jump     | 61600       | averaging jumps from 6 min
            ised-rss102-6 | [48, 300]         | [48, 300, 6000]    | step     | steps_at    | the values there agree
            ised-rss102-6 | [48, 300]         | [48, 300, 301]     | step     | steps_at    | no two rows meet there
            ised-rss102-6 | H: 0.0728         | H: 0.728           | fields   | 0.728       | S = 377 H^2
            eu-1999-519   | B: 6.25           | B: 62.5            | fields   | 62.5        | which gives 6.283 uT
            ised-rss102-6 | S: W/m2           | S: mW/cm2          | unit     | columns     | only if they are in W/m2
            fcc-2021      | S: mW/cm2         | S: W/m2            | unit     | columns     | only if they are in mW/cm2
            eu-1999-519   | {E: V/m, H: A/m}  | {E: A/m, H: V/m}   | unit     | columns     | E stands for electric field strength
            fcc-2021      | {threshold: W}    | {threshold: W/m2}  | unit     | columns     | does not fit 'kind: threshold'
            fcc-2021      | {SAR: W/kg}       | {SAR: W}           | unit     | columns     | SAR stands for SAR
            fcc-2021      | {threshold: W}    | {threshold: }      | load     | columns     | is empty
            fcc-2021      | S: f/1500         | S: freq/1500       | load     | freq/1500   | freq
            fcc-2021      | 'S: f/300,'       | ''                 | value    | 300-1500    | has only averaging
            fcc-2021      | S: f/300          | S: sqrt(900 - f)   | value    | sqrt(900    | is not finite
            fcc-2021      | S: f/300          | S: (900 - f)/600   | value    | (900 - f)   | must be above zero
            fcc-2013      | P / d * sqrt      | P * d * sqrt       | distance | P * d       | rises with distance
            ised-rss102-6 | 163, 189, 216     | 163, 289, 216      | distance | 289         | falls from 289 at 25 mm to 216 at 30 mm
            ised-rss102-6 | 319, 362]         | 319, 3620]         | distance | 3620        | leaps from 319
            ised-rss102-6 | [ 45, 116         | [ 4, 116           | distance | [ 4, 116    | leaps from 4
            fcc-2013      | 'limit: N'        | 'limit: N * 1.1'   | tested-as | round(P    | against a limit of 3.3
            fcc-2013      | 'sqrt(f/1000), 1)' | 'sqrt(f/100), 1)' | tested-as | round(P    | correct the threshold or 'tested_as'
            fcc-2013      | round(P, 0)       | 10                 | tested-as | round(10   | uses the power P
            """)
    void catchesOtherSlips(String edition, String from, String to, String kind, String line, String message) {
        assertFinds(edition, from, to, kind, line, message);
    }

    @Test
    void aWrongDensityUnitIsOneFindingATableAndNotOneARow() {
        assertThat(Slips.found(Slips.in("eu-1999-519", "S: W/m2", "S: mW/cm2"), "eu-1999-519"))
                .hasSize(1);
    }

    @Test
    void aRowOfFieldsIsComparedWithARowOfDensity() {
        String row = "E: 27.5,  H: 0.073,  S: 0.2,";
        RulebookFiles fieldsOnly = Slips.in("fcc-2021", row, "E: 27.5,  H: 0.073,");
        RulebookFiles slipped = Fixtures.edited(fieldsOnly, Slips.path("fcc-2021"), "S: f/1500", "S: f/150");

        assertThat(Slips.found(fieldsOnly, "fcc-2021")).isEmpty();
        // sqrt(377 x 20 W/m2) = 86.83 V/m
        assertThat(Slips.found(slipped, "fcc-2021")).anyMatch(found -> found.contains("to 86.83 V/m"));
    }

    @Test
    void aDeclaredStepLetsAGridFall() {
        RulebookFiles falling = Slips.in("ised-rss102-6", "319, 362]", "319, 300]");
        RulebookFiles declared = Fixtures.edited(
                falling, Slips.path("ised-rss102-6"), "covers: 5-200}", "covers: 5-200, steps_at: [50]}");

        assertThat(Slips.found(falling, "ised-rss102-6")).hasSize(1);
        assertThat(Slips.found(declared, "ised-rss102-6")).isEmpty();
    }

    @Test
    void anImportedTableIsCheckedOnceAndOtherEditionsOnlyWhenAskedFor() {
        RulebookFiles files = Slips.in("fcc-2021", "S: f/1500", "S: f/150");

        assertThat(Slips.found(files)).hasSize(2).isEqualTo(Slips.found(files, "fcc-2021-kdb-v06"));
        assertThat(Slips.found(files, "fcc-2013")).isEmpty();
    }

    private static void assertFinds(String edition, String from, String to, String kind, String line, String message) {
        assertThat(Slips.found(Slips.in(edition, from, to), edition))
                .anySatisfy(found -> assertThat(found).containsSubsequence("[" + kind + "]", line, " => ", message));
    }
}
