package rfcheck.report.exhibit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import rfcheck.Fixtures;
import rfcheck.finding.Evaluation;
import rfcheck.report.Shown;

class SpreadsheetExhibitTest {
    @Test
    void csvHasARowForEveryFindingWithUnroundedNumbers() throws IOException {
        List<CSVRecord> rows = csv(Exhibits.PHONE);

        assertThat(rows)
                .hasSize(Exhibits.PHONE.results().stream()
                        .flatMap(result -> result.subjects().stream())
                        .mapToInt(subject -> subject.findings().size())
                        .sum());
        // 10^3.105 mW over 4π (20 cm)².
        assertThat(Double.parseDouble(rows.get(0).get("value"))).isCloseTo(0.2533554, within(1e-7));
        assertThat(rows.get(0).get("remarks")).contains("no claim about the phone");
    }

    @Test
    void csvGuardsFormulasButNotNegativeNumbers() throws IOException {
        List<CSVRecord> rows = csv(Fixtures.check(Exhibits.HOSTILE, "fcc-2021"));

        assertThat(rows.stream().map(row -> row.get("subject")).distinct())
                .containsExactly("'=1+1", "'@<svg onload=x>_x0041_", "'-2+3", "all");
        assertThat(rows.stream().map(row -> row.get("shares"))).anyMatch(shares -> shares.startsWith("'=1+1"));
        // 10 W gives 1.989 mW/cm² against 0.6.
        assertThat(Double.parseDouble(rows.get(0).get("margin_db"))).isCloseTo(-5.206, within(0.001));
    }

    @Test
    void xlsxKeepsNumbersAsNumbersAndTextsAsStrings() throws IOException {
        Sheet rows = sheet(Fixtures.check(Exhibits.HOSTILE, "fcc-2021"), "Transmitters");

        Cell id = rows.getRow(1).getCell(0);
        assertThat(tuple(id.getCellType(), id.getStringCellValue())).isEqualTo(tuple(CellType.STRING, "=1+1"));
        assertThat(rows.getRow(2).getCell(0).getStringCellValue()).endsWith("_x0041_");
        assertThat(rows.getRow(0).getCell(11).getStringCellValue()).isEqualTo("eirp_mw");
        assertThat(rows.getRow(1).getCell(11).getNumericCellValue()).isCloseTo(10_000, within(1e-6));
    }

    @Test
    void bothSayWhenAVerdictIsUnconfirmed() throws IOException {
        Evaluation beacon = Fixtures.check(Exhibits.BEACON, "ised-rss102-6");

        assertThat(csv(beacon))
                .allMatch(row -> row.get("verdict_basis").equals("unconfirmed")
                        && row.get("message").equals(Shown.UNCONFIRMED));
        assertThat(sheet(beacon, "Summary").getRow(2).getCell(1).getStringCellValue())
                .isEqualTo("PASS (unconfirmed: " + Shown.UNCONFIRMED + ")");
    }

    @Test
    void bothSayWhenARunIsAWhatIf() throws IOException {
        Evaluation changed = Exhibits.phone("gsm-850.duty=25%");

        assertThat(csv(changed)).allMatch(row -> row.get("what_if").equals("gsm-850.duty=25%"));
        assertThat(sheet(changed, "Summary").getRow(2).getCell(1).getStringCellValue())
                .isEqualTo("gsm-850.duty=25%");
    }

    private static List<CSVRecord> csv(Evaluation evaluation) throws IOException {
        String text = new String(ExhibitFormat.CSV.render(evaluation), StandardCharsets.UTF_8);
        try (CSVParser parser =
                CSVParser.parse(text, CSVFormat.RFC4180.builder().setHeader().get())) {
            return parser.getRecords();
        }
    }

    private static Sheet sheet(Evaluation evaluation, String name) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(ExhibitFormat.XLSX.render(evaluation))).getSheet(name);
    }
}
