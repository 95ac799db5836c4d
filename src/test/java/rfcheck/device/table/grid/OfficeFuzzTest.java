package rfcheck.device.table.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import rfcheck.device.Sheets;
import rfcheck.source.BadInputException;
import rfcheck.source.Fuzz;
import rfcheck.source.Position;

/** A damaged file is read or refused by name; nothing else comes out of POI. */
@AddLifecycleHook(Fuzz.LongRun.class)
class OfficeFuzzTest {
    private static final Cell.Place PLACE = new Cell.Place(Position.of("file"), 1, 0);

    private static void assertReadOrRefused(byte[] content) {
        try {
            assertThat(Pages.rows(content)).hasSizeLessThan(100);
        } catch (BadInputException refusal) {
            assertThat(refusal.problems())
                    .isNotEmpty()
                    .allMatch(problem -> problem.position().file().equals("file"));
        }
    }

    @Property(seed = "250", tries = 300)
    void anXlsWithWrongBytes(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] bytes = WorkbookReaderTest.both(sheet -> WorkbookReaderTest.write(sheet, "Mode|Power{1}", "[a] b|20"))
                .get(1);
        for (int i = random.nextInt(6); i >= 0; i--) {
            bytes[8 + random.nextInt(bytes.length - 8)] = (byte) random.nextInt(256);
        }

        assertReadOrRefused(bytes);
    }

    @Property(seed = "251", tries = 300)
    void aWordDocumentWithWrongXml(@ForAll long seed) {
        Random random = new Random(seed);
        Map<String, String> parts = WordReaderTest.parts(WordReaderTest.paragraph("Title") + "<tbl>"
                + WordReaderTest.row("<tc><tcPr><gridSpan w:val=\"2\"/><vMerge/></tcPr><p/></tc>", "20")
                + WordReaderTest.row("<r><rPr><strike/></rPr><sym w:char=\"F02D\"/><t>3</t></r>", "a") + "</tbl>");
        List<String> tokens = Fuzz.words(
                "<p/> <tr/> <tc/> <tbl/> <r/> <vMerge/> <hMerge/> <gridSpan/> <footnoteReference/> -1 99999 &x;");
        String part = random.nextInt(4) > 0 ? "word/document.xml" : Fuzz.pick(List.copyOf(parts.keySet()), random);
        String xml = parts.get(part);
        int at = xml.indexOf('>', random.nextInt(xml.length())) + 1;
        parts.put(
                part,
                random.nextBoolean()
                        ? Fuzz.mutate(xml, tokens, random)
                        : xml.substring(0, at) + Fuzz.pick(tokens, random) + xml.substring(at));

        assertReadOrRefused(Sheets.zip(parts));
    }

    @Provide
    Arbitrary<String> formats() {
        return Fuzz.near(
                List.of(
                        "0.0\" dBm\";[Red]-0.0",
                        "#,##0.00_);(#,##0.00)",
                        "0.00E+00",
                        "[>=1000]0.0,\" GHz\";0",
                        "0%",
                        "General\\ \\W"),
                Fuzz.words("0 # ? , . ; \" \\ % E+ [ ] * _ @ ( - General [$-409]"));
    }

    @Property(seed = "252", tries = 2000)
    void aFormatNeverChangesTheDigitsOfANumber(@ForAll("formats") String format) {
        Cell cell = new NumberStyle(164, format).cell(-1234.5, PLACE);

        if (cell.kind() == Cell.Kind.NUMBER) {
            assertThat(cell.text().replace(".", "")).matches("[<>=≤≥± ]*-0*12345.*");
        }
    }
}
