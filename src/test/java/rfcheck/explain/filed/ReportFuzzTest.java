package rfcheck.explain.filed;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.statistics.StatisticsReport;
import org.apache.commons.text.StringEscapeUtils;
import rfcheck.Fixtures;
import rfcheck.device.DeviceFile;
import rfcheck.device.ReadOptions;
import rfcheck.device.Sheets;
import rfcheck.device.printed.PrintedFile;
import rfcheck.device.question.Answer;
import rfcheck.device.table.grid.Pdfs;
import rfcheck.device.table.grid.WordReaderTest;
import rfcheck.engine.CheckOptions;
import rfcheck.finding.Verdict;
import rfcheck.report.explain.ReviewReport;
import rfcheck.report.marked.MarkedCopy;
import rfcheck.source.Fuzz;

/** A whole report with mistakes in it, as text, Word or PDF, is reviewed, marked and checked, or refused clearly. */
@StatisticsReport(onFailureOnly = true)
@AddLifecycleHook(Fuzz.LongRun.class)
class ReportFuzzTest {
    private static final Map<String, List<String>> PLACES = Map.of(
            "--table", List.of("1", "3"),
            "--header", List.of("table 3, row 1", "table 1, row 2"),
            "--leave-out", List.of("table 2", "table 3, row 2", "paragraph 7"),
            "--cell",
                    List.of(
                            "table 3, row 2, column C=27.5",
                            "table 3, row 1, column D=Gain (dBd)",
                            "paragraph 4=Add 3 dB"));

    enum Form {
        TXT,
        DOCX,
        PDF
    }

    @Provide
    Arbitrary<String> reports() {
        return Fuzz.near(
                List.of(ReportReviewerTest.GATEWAY, ReportReviewerTest.HANDSET),
                Fuzz.words("\t \n 0 0.0 -1 1e99 1+2 f/0 ( ) % (dBm) (mW) SAR Sum SPLSR Pass Fail Band = + / RSS-102"));
    }

    @Property(seed = "2093", tries = 75)
    void anyReportIsReviewedAndMarkedOrRefused(@ForAll("reports") String text, @ForAll Form form) {
        String name = "report." + form;
        byte[] content = switch (form) {
            case TXT -> text.getBytes(StandardCharsets.UTF_8);
            case DOCX -> word(text);
            case PDF -> pdf(text);
        };

        Fuzz.read(text, () -> review(name, content)).ifPresent(review -> {
            assertThat(review.differences())
                    .hasSizeLessThanOrEqualTo(review.results())
                    .allMatch(one -> Double.isFinite(one.computed()));
            assertThat(ReviewReport.text(review)).contains(review.reviewed() + " printed figure");
            if (form != Form.TXT) {
                byte[] marked = MarkedCopy.of(name, content, ReviewReport.comments(review));
                assertThat(DeviceFile.tableView(name, marked, ReadOptions.NONE)).isPresent();
            }
        });
    }

    @Provide
    Arbitrary<List<String>> options() {
        List<String> tokens = Fuzz.words("table row column paragraph page sheet A Z , = ' dBm Power Total");
        return Arbitraries.randomValue(random -> {
            List<String> options = new ArrayList<>();
            for (int i = random.nextInt(2); i >= 0; i--) {
                String option = Fuzz.pick(PLACES.keySet().stream().sorted().toList(), random);
                String place = Fuzz.pick(PLACES.get(option), random);
                options.addAll(List.of(option, random.nextBoolean() ? place : Fuzz.mutate(place, tokens, random)));
            }
            options.addAll(Fuzz.pick(List.of(List.of(), List.of("--all-read"), List.of("--accept-unread")), random));
            return options;
        });
    }

    @Property(seed = "2092", tries = 30)
    void optionsAboutPlacesAreRefusedOrGiveTheSameVerdictAfterImport(@ForAll("options") List<String> options) {
        ReadOptions reading = ReadOptions.NONE.answering(new Answer("", options));
        byte[] content = word(ReportReviewerTest.GATEWAY);

        Fuzz.read(options.toString(), () -> {
                    DeviceFile file = DeviceFile.of("report.docx", content, reading);
                    return Map.entry(file, verdict(file));
                })
                .ifPresent(
                        read -> assertThat(verdict(Fixtures.file(read.getKey().toYaml())))
                                .isEqualTo(read.getValue()));
    }

    private static Verdict verdict(DeviceFile file) {
        return Fixtures.CHECKER.check(file.device(), Fixtures.under("fcc-2021")).verdict();
    }

    private static ReportReview review(String name, byte[] content) {
        return ReportReviewer.review(
                Fixtures.CHECKER, PrintedFile.of(name, content, ReadOptions.NONE), CheckOptions.DEFAULT);
    }

    /** Text between empty lines becomes a table if it has tabs, and otherwise paragraphs. */
    private static byte[] word(String text) {
        StringBuilder body = new StringBuilder();
        for (String block : StringEscapeUtils.escapeXml10(text).split("\n\n", -1)) {
            boolean table = block.contains("\t");
            body.append(table ? "<tbl>" : "");
            block.lines()
                    .map(line -> table ? WordReaderTest.row(line.split("\t", -1)) : WordReaderTest.paragraph(line))
                    .forEach(body::append);
            body.append(table ? "</tbl>" : "");
        }
        return Sheets.zip(WordReaderTest.parts(body.toString()));
    }

    private static byte[] pdf(String text) {
        StringBuilder page = new StringBuilder();
        int top = 780;
        for (String block : text.replace("\\", "").split("\n\n", -1)) {
            String[] lines = block.replace('\t', '|').split("\n", -1);
            page.append(block.contains("\t") ? Pdfs.ruled(top, 130, lines) : Pdfs.bare(top, 130, lines));
            top -= (lines.length + 1) * Pdfs.ROW;
        }
        return Pdfs.of(page.toString());
    }
}
