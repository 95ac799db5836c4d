package rfcheck.explain.filed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import rfcheck.device.table.PartView;
import rfcheck.device.table.PartView.SourceCell;
import rfcheck.device.table.layout.Part;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.explain.filed.FiledReport.TextLine;
import rfcheck.explain.review.Failure;
import rfcheck.source.Position;

/** Finds a pass that the report's figures contradict, printed either in their row or in the report's conclusion. */
final class PrintedVerdicts {
    private static final Words PASSES = ReviewWords.named("passes");
    private static final Words FAILS = ReviewWords.named("fails");
    private static final Words CONCLUDES_PASS = ReviewWords.named("concludes_pass");

    /** For each cell of a table of results, the verdicts that are printed for its transmitter. */
    private final Map<Position, List<SourceCell>> verdicts = new HashMap<>();

    private final List<TextLine> text;
    private final boolean admitsFailure;

    PrintedVerdicts(FiledReport report) {
        for (PartView part : report.parts) {
            Map<Integer, List<SourceCell>> lines = new HashMap<>();
            for (int row = 0;
                    part.kind() == Part.Kind.RESULTS && row < part.rows().size();
                    row++) {
                List<SourceCell> cells = part.rows().get(row).cells();
                for (int column = 0; column < cells.size(); column++) {
                    SourceCell cell = cells.get(column);
                    List<SourceCell> own =
                            lines.computeIfAbsent(part.transposed() ? column : row, any -> new ArrayList<>());
                    verdicts.putIfAbsent(cell.position(), own);
                    if (isOne(cell.text())) {
                        own.add(cell);
                    }
                }
            }
        }
        admitsFailure =
                report.lines.stream().flatMap(line -> line.cells().stream()).anyMatch(cell -> FAILS.match(cell.text()));
        text = report.lines;
    }

    static boolean isOne(String text) {
        return PASSES.match(text) || FAILS.match(text);
    }

    /** Tells whether the report itself says that anything fails. */
    boolean admitsFailure() {
        return admitsFailure;
    }

    /** Remarks once on each failure, in its own row if a verdict is printed there. */
    void check(List<Failure> failures, ReviewLog log) {
        if (failures.isEmpty()) {
            return;
        }
        Optional<Position> conclusion = text.stream()
                .filter(line -> line.kind() != Part.Kind.QUOTATION && CONCLUDES_PASS.foundIn(line.text()))
                .map(TextLine::lastPlace)
                .findFirst();
        Set<String> said = new HashSet<>();
        failures.stream()
                .sorted(Comparator.comparing(failure -> !failure.isJudgedInRow()))
                .filter(failure -> said.add(failure.text()))
                .forEach(failure -> check(failure, conclusion, log));
    }

    private void check(Failure failure, Optional<Position> conclusion, ReviewLog log) {
        List<SourceCell> own = failure.places().stream()
                .map(place -> verdicts.getOrDefault(place, List.of()))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (!own.isEmpty() && failure.isJudgedInRow()) {
            contradict(own, failure.text(), log);
        } else if (failure.overLimit() && !admitsFailure) {
            conclusion.ifPresent(place -> log.remark(
                    Remark.Kind.VERDICT,
                    failure.places().get(0),
                    true,
                    "The report concludes that the product complies (" + FiledReport.cite(place) + "), but "
                            + failure.text() + "."));
        }
    }

    /** Remarks on a row's printed pass, unless the row prints a fail too. */
    static void contradict(List<SourceCell> row, String reason, ReviewLog log) {
        if (row.stream().noneMatch(cell -> FAILS.match(cell.text()))) {
            row.stream()
                    .filter(cell -> PASSES.match(cell.text()))
                    .limit(1)
                    .forEach(cell -> log.remark(
                            Remark.Kind.VERDICT,
                            cell.position(),
                            true,
                            "The result is printed as \"" + cell.text() + "\", but " + reason + "."));
        }
    }
}
