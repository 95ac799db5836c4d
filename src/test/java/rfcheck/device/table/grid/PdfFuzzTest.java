package rfcheck.device.table.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import rfcheck.source.BadInputException;
import rfcheck.source.Fuzz;

@AddLifecycleHook(Fuzz.LongRun.class)
class PdfFuzzTest {
    private static final String PAGE =
            Pdfs.text(40, 720, "Results") + Pdfs.ruled(700, 80, "Mode|Power|<", "LTE|20|100", "^|23{1}|200");

    @Property(seed = "260", tries = 200)
    void aFileWithWrongBytesIsReadOrRefused(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] bytes = Pdfs.of(PAGE, PAGE);
        for (int i = random.nextInt(4); i >= 0; i--) {
            bytes[8 + random.nextInt(bytes.length - 8)] = (byte) random.nextInt(256);
        }

        try {
            assertThat(Pages.rows(bytes)).isNotEmpty().hasSizeLessThan(50);
        } catch (BadInputException refusal) {
            assertThat(refusal).hasMessageStartingWith("file: ");
        }
    }

    /** As after a download that broke off. */
    @Property(seed = "263", tries = 100)
    void aFileThatIsCutShortIsRefusedOrReadWhole(@ForAll long seed) {
        byte[] whole = Pdfs.of(PAGE, Pdfs.text(40, 400, "Add 3 dB"), Pdfs.text(40, 400, "Add 4 dB"));
        byte[] start = Arrays.copyOf(whole, 8 + new Random(seed).nextInt(whole.length - 8));

        try {
            assertThat(Pages.rows(start)).isEqualTo(Pages.rows(whole));
        } catch (BadInputException refusal) {
            assertThat(refusal).hasMessageContaining("cut short");
        }
    }

    /** The file is sound, so that a refusal would hide a fault in the reader. */
    @Property(seed = "261", tries = 200)
    void aPageWithWrongInstructionsIsRead(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> steps = new ArrayList<>(PAGE.lines().toList());
        List<String> wrong = List.of(
                "q",
                "Q",
                "h f",
                "l S",
                "1 re f",
                "0 0 0 0 0 0 cm",
                "0 1 1 0 0 0 cm",
                "9999999999 0 0 9999999999 0 0 cm",
                "-1 0 0 -1 0 0 cm",
                "0 Tz",
                "Do",
                "/F Do",
                "/P scn",
                "900 Ts",
                "c",
                "40 650 300 -1 re B",
                "ET",
                "Tj");
        for (int i = 0; i < 4; i++) {
            steps.add(1 + random.nextInt(steps.size()), Fuzz.pick(wrong, random));
        }

        assertThat(String.join("", Pages.rows(Pdfs.of(String.join("\n", steps)))))
                .isNotBlank();
    }

    @Property(seed = "262", tries = 200)
    void everyWordComesOutOnceWhateverLinesAreDrawn(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> words = new ArrayList<>();
        String[] pages = {"", ""};
        for (int page = 0; page < 2; page++) {
            for (int place = 0; place < 60; place++) {
                int x = 40 + place % 6 * 60;
                int y = 700 - place / 6 * 16;
                if (random.nextInt(4) > 0) {
                    words.add(Integer.toString(1000 + words.size()));
                    pages[page] += Pdfs.text(x + 5 + random.nextInt(20), y - 10, words.get(words.size() - 1));
                }
                pages[page] += random.nextInt(6) < seed % 3 + 2 ? Pdfs.line(x, y, x + 60 * random.nextInt(7), y) : "";
                pages[page] += random.nextInt(6) < seed % 4 ? Pdfs.line(x, y, x, y - 16 * random.nextInt(9)) : "";
            }
        }

        assertThat(Pages.first(Pdfs.of(pages)).grid().lines().stream()
                        .flatMap(line -> line.cells().stream())
                        .distinct()
                        .flatMap(cell ->
                                Pattern.compile("\\d+").matcher(cell.text()).results())
                        .map(number -> number.group()))
                .containsExactlyInAnyOrderElementsOf(words);
    }
}
