package rfcheck.report.exhibit;

import static org.assertj.core.api.Assertions.assertThat;
import static rfcheck.report.exhibit.WordFiles.p;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.imageio.ImageIO;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import rfcheck.report.exhibit.document.Logo;
import rfcheck.report.exhibit.pdf.PdfWriter;
import rfcheck.source.Fuzz;

class TemplateAndLogoFuzzTest {
    private static final List<String> TOKENS = Fuzz.words(
            "{{ }} { } {{body}} {{logo}} {{letterhead}} {{results}} {{name}} body summary p r t tc tbl sectPr pgSz br"
                    + " <w:p/> <w:br/> <w:sectPr/> <w:tab/> <!--x--> <?x?> <![CDATA[{{]]> &amp; External ../ /");
    private static final Map<String, String> PARTS = WordFiles.parts(
            p("{{letter", "head}}") + p("For {{applicant}}, {", "{fcc_id}}") + "<w:tbl><w:tr><w:tc><w:tcPr>"
                    + "<w:tcW w:w=\"4000\" w:type=\"dxa\"/></w:tcPr>" + p("{{summary}}") + "</w:tc></w:tr></w:tbl>"
                    + p("{{equipment}}"),
            p("{{logo}} {{report_number}}"),
            p("{{date}}"));

    @Provide
    Arbitrary<byte[]> templates() {
        return Arbitraries.randomValue(random -> {
            Map<String, String> parts = new TreeMap<>(PARTS);
            String name = random.nextBoolean() ? "word/document.xml" : Fuzz.pick(List.copyOf(parts.keySet()), random);
            parts.compute(name, (unused, xml) -> Fuzz.mutate(xml, TOKENS, random));
            if (random.nextInt(20) == 0) {
                parts.remove(name);
            }
            return random.nextInt(6) == 0 ? damaged(WordFiles.zip(PARTS), random) : WordFiles.zip(parts);
        });
    }

    @Property(seed = "1501", tries = 400)
    void aTemplateIsFilledOrRefused(@ForAll("templates") byte[] template) throws IOException {
        Optional<byte[]> filled = Fuzz.read("", () -> WordFiles.fill(WordFiles.SENSOR, template));

        if (filled.isPresent()) {
            StringBuilder text = new StringBuilder();
            try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(filled.get()))) {
                for (ZipEntry part = zip.getNextEntry(); part != null; part = zip.getNextEntry()) {
                    String xml = new String(zip.readAllBytes(), StandardCharsets.UTF_8);
                    if (part.getName().equals("word/document.xml")) {
                        text.append(Exhibits.text(PdfWriter.parse(xml)));
                    }
                }
            }
            assertThat(text).contains("zigbee");
        }
    }

    @Provide
    Arbitrary<byte[]> logos() throws IOException {
        List<byte[]> samples = List.of(
                Exhibits.picture("png", 40, 20), Exhibits.picture("jpg", 20, 40), Exhibits.picture("gif", 30, 30));
        return Arbitraries.randomValue(random -> damaged(Fuzz.pick(samples, random), random));
    }

    @Property(seed = "1502", tries = 400)
    void aLogoIsRedrawnOrRefused(@ForAll("logos") byte[] picture) throws IOException {
        Optional<Logo> logo = Fuzz.read("", () -> Logo.read("logo.png", picture));

        if (logo.isPresent()) {
            assertThat(ImageIO.read(new ByteArrayInputStream(logo.get().png())).getWidth())
                    .isBetween(1, 2_000);
            assertThat(logo.get().heightPoints()).isBetween(0.0, 48.001);
        }
    }

    private static byte[] damaged(byte[] sample, Random random) {
        byte[] bytes =
                Arrays.copyOf(sample, random.nextInt(8) == 0 ? 1 + random.nextInt(sample.length) : sample.length);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            bytes[random.nextInt(random.nextBoolean() ? bytes.length : Math.min(40, bytes.length))] =
                    (byte) random.nextInt();
        }
        return bytes;
    }
}
