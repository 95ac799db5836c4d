package rfcheck.authoring.cases;

import java.util.List;
import java.util.stream.Stream;
import rfcheck.finding.Status;
import rfcheck.finding.Verdict;
import rfcheck.rulebook.Basis;
import rfcheck.source.Spelling;

/** The words that a case may give as a verdict, status or basis. */
final class CaseWords {
    static final List<String> VERDICTS =
            Stream.of(Verdict.values()).map(Verdict::label).toList();
    static final List<String> STATUSES =
            Stream.of(Status.values()).map(Status::label).toList();
    static final List<String> BASES =
            Stream.of(Basis.values()).map(Basis::label).toList();

    private CaseWords() {}

    static String oneOf(List<String> known, String text) {
        if (!known.contains(text)) {
            throw new IllegalArgumentException("'" + text + "' is not known here; " + Spelling.advice(text, known));
        }
        return text;
    }
}
