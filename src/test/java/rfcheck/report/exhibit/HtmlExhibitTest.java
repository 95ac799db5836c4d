package rfcheck.report.exhibit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import rfcheck.Fixtures;
import rfcheck.finding.Evaluation;
import rfcheck.finding.SubjectResult;
import rfcheck.report.Shown;
import rfcheck.report.exhibit.section.Wording;

class HtmlExhibitTest {
    @Test
    void thePhoneShowsItsPublishedFiguresAndTheSumsThatFail() throws IOException {
        Document page = Exhibits.html(Exhibits.PHONE);

        // The source report prints 0.253 mW/cm² and 46.09 % for GSM 850, and 49.60 % for its sum with Wi-Fi.
        assertThat(Exhibits.rows(page))
                .contains(
                        "1|gsm-850|824.2|0.2534|0.5495|46.1 %|+3.36 dB|13.6 cm|PASS",
                        "gsm+wlan24|Sum of power density ratios|49.6 %|PASS",
                        "gsm+wlan24|Sum of power density ratios|104.9 %|FAIL");
        assertThat(Exhibits.text(page))
                .contains("is no claim about the phone", "13018918-E15V2", "claims no accreditation")
                .contains(Exhibits.PHONE.results().get(1).edition().digest())
                .doesNotContain("What-if", Wording.DAGGER);
    }

    @Test
    void onlyTheTablesThatBearArePrintedAndTheirUsedRowsAreMarked() throws IOException {
        Document page = Exhibits.html(
                Fixtures.check("distance: 50 cm\ntransmitters: [{id: a, frequency: 900 MHz, eirp: 1 W}]", "fcc-2021"));

        assertThat(Exhibits.styled(page, "tr", "used").stream().map(Exhibits::row))
                .containsExactly("300–1500|–|–|f/1500|30|◄ 1", "300–1500|0.0128 × R2 × f|◄ 1");
        assertThat(Exhibits.text(page))
                .doesNotContain("occupational/controlled", "Peak SAR", "Simultaneous transmission");
    }

    @Test
    void notExemptIsNeitherAPassNorAFailure() throws IOException {
        Document page = Exhibits.html(Fixtures.check(Exhibits.BEACON.replace("2 mW", "200 mW"), "fcc-2021"));

        assertThat(Exhibits.rows(page))
                .anyMatch(row -> row.endsWith("NEEDS EVALUATION"))
                .anyMatch(row -> row.contains("not exempt"))
                .noneMatch(row -> row.contains("PASS") || row.contains("FAIL") || row.contains("over limit"));
        assertThat(Exhibits.text(page)).contains("needs a reported 'sar'");
    }

    @Test
    void anUnconfirmedVerdictNamesTheValueThatItRestsOn() throws IOException {
        Document page = Exhibits.html(Fixtures.check("body: limb\n" + Exhibits.BEACON, "fcc-2021"));

        assertThat(Exhibits.rows(page))
                .anyMatch(row -> row.startsWith("FCC (United States)") && row.endsWith("PASS †unconfirmed"))
                .contains("fcc-2021|Factor for extremities, 10 g|KDB 447498 D04 Interim v01");
    }

    @Test
    void chainsAndTheWorstCombinationAreShown() throws IOException {
        Document page = Exhibits.html(Fixtures.check(Files.readString(Fixtures.GATEWAY), "fcc-2021"));

        assertThat(Exhibits.rows(page))
                .contains("|chain 2: aux|19 dBm|2 dBi|", "cell+wifi|one of (lte-5, lte-2) + wifi")
                .anyMatch(row -> row.startsWith("Uncorrelated chains"));
        assertThat(Exhibits.styled(page, "tr", "term").stream().map(Exhibits::row))
                .hasSize(2)
                .noneMatch(row -> row.startsWith("lte-2"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fcc-2013",
                "fcc-2021",
                "fcc-2021-kdb-v06",
                "ised-rss102-5",
                "ised-rss102-6",
                "eu-1999-519",
                "icnirp-2020"
            })
    void everySubjectOfAMixedDeviceHasItsVerdict(String edition) throws IOException {
        Evaluation evaluation = Fixtures.check("""
                distance: 30 cm
                transmitters:
                  - {id: z-far, frequency: 900 MHz, power: 50 W, gain: 0 dBi}
                  - {id: coil, frequency: 0.125 MHz, field: 80 dBuV/m at 3 m}
                  - {id: worn, frequency: 2402-2480 MHz, power: 1.5 mW, gain: 0 dBi, distance: 0 mm}
                  - {id: tested, frequency: 1900 MHz, power: 200 mW, gain: 0 dBi, distance: 5 mm, sar: 0.9 W/kg}
                  - {id: radar, frequency: 60 GHz, eirp: 5 mW, distance: 1 cm, power_density: 0.4 mW/cm2}
                  - {id: inside, frequency: 403 MHz, power: 25 uW, gain: 0 dBi, body: implant}
                simultaneous:
                  - {id: near, transmitters: [worn, tested]}
                  - {id: lot, transmitters: [z-far, coil, radar, inside]}
                """, edition);
        List<String> rows = Exhibits.rows(Exhibits.html(evaluation));

        for (SubjectResult subject : evaluation.results().get(0).subjects()) {
            assertThat(rows)
                    .anyMatch(row -> row.matches(
                            "(\\d\\|)?" + subject.id() + ".*\\|" + Shown.verdict(subject.verdict()) + "( †)?"));
        }
        assertThat(rows).anyMatch(row -> row.matches("1\\|z-far\\|900\\|50 W\\|.*\\|50000\\|50000"));
    }

    @Test
    void usersTextStaysTextAndNothingIsLinked() throws IOException {
        Document page = Exhibits.html(Fixtures.check(Exhibits.HOSTILE));

        assertThat(Exhibits.text(page))
                .contains("</title><script>alert(1)</script> 无线 Ünï", "<img src='x'/> ]]> \\u001b[31m \\ufffe");
        assertThat(Exhibits.all(page.getDocumentElement(), "*"))
                .noneMatch(element -> Set.of("script", "img", "link").contains(element.getTagName()))
                .noneMatch(element -> element.hasAttribute("onload") || element.hasAttribute("src"))
                .allMatch(element -> element.getAttribute("href").matches("(#.*)?"));
    }
}
