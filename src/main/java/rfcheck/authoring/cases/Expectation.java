package rfcheck.authoring.cases;

import java.util.List;
import java.util.Optional;
import rfcheck.device.question.Question;
import rfcheck.finding.EditionResult;
import rfcheck.finding.SubjectResult;
import rfcheck.source.Position;

/** What a case says about one figure of one subject. */
record Expectation(Position position, String subject, String figure, Wanted<Seen> wanted) {
    /** A subject's result, with the warnings that name it and the questions that withheld its pass. */
    record Seen(SubjectResult result, List<String> warnings, List<String> questions) {}

    Optional<Mismatch> against(EditionResult result) {
        Seen seen = new Seen(
                result.subject(subject).orElseThrow(),
                result.warnings().stream()
                        .filter(warning -> warning.startsWith(subject + ": "))
                        .toList(),
                result.subject(subject).orElseThrow().questions().stream()
                        .map(Question::text)
                        .toList());
        return wanted.holds().test(seen)
                ? Optional.empty()
                : Optional.of(new Mismatch(
                        position, subject, figure, wanted.text(), wanted.got().apply(seen)));
    }
}
