package rfcheck.cli.device;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import rfcheck.device.question.Question;
import rfcheck.finding.Evaluation;
import rfcheck.finding.detail.ShellWords;
import rfcheck.lab.Lab;
import rfcheck.report.exhibit.wording.ExhibitScope;
import rfcheck.report.exhibit.wording.ProductFacts;
import rfcheck.report.exhibit.wording.UnconfirmedValues;

/** Advice on making an exhibit ready for filing. It is printed on the console, never in the exhibit. */
final class ReportAdvice {
    private static final int MOST_QUESTIONS = 10;

    private ReportAdvice() {}

    static List<String> lines(Evaluation evaluation, Lab lab, boolean full) {
        List<String> lines = new ArrayList<>();
        for (Question question :
                evaluation.questions().stream().limit(MOST_QUESTIONS).toList()) {
            lines.add("the exhibit is marked as a draft until this is answered: " + question.text());
            question.answers()
                    .forEach(answer -> lines.add("  " + answer.text() + ": " + ShellWords.line(answer.options())));
        }
        if (evaluation.results().stream()
                .anyMatch(result -> result.subjects().stream().anyMatch(ProductFacts::awaitsGain))) {
            lines.add(
                    "the exhibit gives no pass where the antenna's gain is not stated; to evaluate a module at its largest gains,"
                            + " state those that 'rfcheck gain' prints, in the file or as --set ID.gain=5dBi");
        }
        List<UnconfirmedValues.Awaiting> awaiting =
                new UnconfirmedValues(new ExhibitScope(evaluation, full)).provisions();
        if (!awaiting.isEmpty()) {
            lines.add("the exhibit discloses unconfirmed values; it stops doing so once you have checked them against"
                    + " the standard and recorded it in your lab"
                    + (lab.folder().isPresent() ? ":" : " (start one with 'rfcheck lab init DIR'):"));
        }
        String folder = lab.folder().map(Path::toString).orElse("DIR");
        Map<String, List<String>> byEdition = awaiting.stream()
                .collect(Collectors.groupingBy(
                        each -> each.edition().id(),
                        LinkedHashMap::new,
                        Collectors.mapping(each -> each.heading().id(), Collectors.toList())));
        byEdition.forEach((edition, ids) -> lines.add("  rfcheck rules confirm " + edition + " " + ShellWords.line(ids)
                + " " + ShellWords.line(List.of("--lab", folder, "--by", "NAME", "--source", "TEXT"))));
        return lines;
    }
}
