package rfcheck.web.check;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import rfcheck.device.Body;
import rfcheck.device.Transmitter;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.finding.Finding;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;
import rfcheck.quantity.Distance;
import rfcheck.quantity.Numbers;
import rfcheck.report.Shown;
import rfcheck.report.exhibit.wording.ProductFacts;
import rfcheck.source.wording.English;
import rfcheck.web.http.Replies;
import rfcheck.web.http.Titles;

/** The page's wording for one evaluation. A clause is named by its title, never by the id of its check. */
public final class ResultWords {
    private final Evaluation evaluation;
    private final Titles titles;

    ResultWords(Evaluation evaluation) {
        this.evaluation = evaluation;
        Map<String, String> byCheck = new HashMap<>();
        for (EditionResult result : evaluation.results()) {
            result.subjects()
                    .forEach(subject -> subject.findings()
                            .forEach(finding -> byCheck.putIfAbsent(finding.check(), finding.title())));
        }
        evaluation.results().forEach(result -> result.subjects().forEach(subject -> byCheck.remove(subject.id())));
        titles = new Titles(byCheck);
    }

    public String plain(String text) {
        return titles.in(text);
    }

    /** Describes the check's conditions: the date, the tier, the distance, and any body part other than the trunk. */
    public String conditions() {
        List<Transmitter> transmitters = ProductFacts.atEachPosition(evaluation.device());
        List<Body> bodies = transmitters.stream()
                .map(transmitter -> transmitter.body().value())
                .distinct()
                .sorted()
                .toList();
        String parts = bodies.equals(List.of(Body.TRUNK))
                ? ""
                : ", with the limits and thresholds for the "
                        + bodies.stream().map(Body::label).collect(Collectors.joining(" and the "));
        return English.capitalised(evaluation.device().exposure().value().label()) + " exposure at "
                + distances(transmitters) + parts + ", as of "
                + evaluation.date() + (evaluation.confirmedOnly() ? ", on confirmed values only" : "")
                + (evaluation.margin() == null ? "" : ", with the lab's margin of " + evaluation.margin()) + ".";
    }

    private static String distances(List<Transmitter> transmitters) {
        List<String> all = transmitters.stream()
                .map(transmitter -> transmitter.distance().value())
                .sorted(Comparator.comparingDouble(Distance::centimetres))
                .map(Distance::toString)
                .distinct()
                .toList();
        return all.size() == 1 ? all.get(0) : all.get(0) + " to " + all.get(all.size() - 1);
    }

    public static String verdict(SubjectResult subject) {
        Finding decisive = subject.decisive();
        return subject.verdict() == Verdict.PASS && decisive != null && decisive.isExemption()
                ? "exempt"
                : verdict(subject.verdict());
    }

    public static String verdict(Verdict verdict) {
        return verdict.label().replace('-', ' ');
    }

    /** Names the position that decides, if the device has positions. */
    public static String at(SubjectResult subject) {
        return subject.position() == null ? "" : " at the position " + subject.position();
    }

    public static String share(SubjectResult subject) {
        return subject.measure().map(Shown::ratio).orElse("");
    }

    /** For a field strength, returns a note with the squared percentage that sums and margins use; else empty. */
    public static String squared(SubjectResult subject) {
        return subject.measure()
                .filter(Shown::isField)
                .map(field -> "squared, as in sums and margins: " + Numbers.percent(field.ratio()))
                .orElse("");
    }

    /** Returns options as the value of the button that applies them. */
    public static String options(List<String> options) {
        return Replies.tree(options).toString();
    }

    public static String settings(List<String> settings) {
        return options(settings.stream()
                .flatMap(setting -> List.of("--set", setting).stream())
                .toList());
    }
}
