package rfcheck.report.exhibit.section;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Finding;
import rfcheck.finding.Status;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;
import rfcheck.report.exhibit.document.ColumnTable;
import rfcheck.report.exhibit.document.Outline;
import rfcheck.report.exhibit.document.TableCell;
import rfcheck.report.exhibit.wording.Calculation;
import rfcheck.report.exhibit.wording.ReaderText;

/** Why a transmitter or set needs evaluation, and the verdict of any that no row of figures decides. */
final class UnsettledSection {
    private UnsettledSection() {}

    static void write(Outline outline, EditionResult result, List<Calculation> calculations, ReaderText reader) {
        Set<String> decided = calculations.stream()
                .filter(Calculation::decides)
                .map(row -> row.subject().id())
                .collect(Collectors.toSet());
        List<SubjectResult> subjects = result.subjects().stream()
                .filter(subject -> subject.verdict() == Verdict.NEEDS_EVALUATION
                        || !(subject.isSet() || decided.contains(subject.id())))
                .toList();
        if (!subjects.isEmpty()) {
            outline.subsection("Not settled by these figures");
            outline.table(
                    "What is still needed",
                    new ColumnTable<>(subjects)
                            .text("Mode or set", subject -> TableCell.of(subject.id()))
                            .text(
                                    "Reason",
                                    subject -> TableCell.of(reader.of(subject.message()))
                                            .over(obstacles(subject, reader)))
                            .text("Result", subject -> ResultCells.verdict(subject.verdict()))
                            .build());
        }
    }

    /** Says what kept each clause from being applied, unless the subject is within one and is held for another reason. */
    private static List<String> obstacles(SubjectResult subject, ReaderText reader) {
        Finding decisive = subject.decisive();
        if (decisive != null && (decisive.status() == Status.PASS || decisive.status() == Status.EXEMPT)) {
            return List.of();
        }
        return subject.findings().stream()
                .filter(finding -> finding.status() == Status.NOT_APPLICABLE)
                .filter(finding -> finding.reasons().stream().noneMatch(subject.message()::contains))
                .map(finding -> finding.citation() + ": "
                        + finding.reasons().stream()
                                .map(subject.isSet() ? reader::of : reader::ofRule)
                                .collect(Collectors.joining(" ")))
                .distinct()
                .toList();
    }
}
