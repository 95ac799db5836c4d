package rfcheck.report.exhibit.wording;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.finding.Finding;
import rfcheck.finding.SubjectResult;
import rfcheck.report.layout.Route;

/** The findings and rows that one exhibit shows, computed once and shared by all its sections. */
public final class ExhibitScope {
    private final Evaluation evaluation;
    private final boolean full;
    private final Map<String, Route> routes = new HashMap<>();
    private final Map<String, List<Calculation>> rows = new LinkedHashMap<>();

    public ExhibitScope(Evaluation evaluation, boolean full) {
        this.evaluation = evaluation;
        this.full = full;
        evaluation.results().forEach(result -> routes.put(result.edition().id(), new Route(result, full)));
    }

    public Evaluation evaluation() {
        return evaluation;
    }

    public boolean isFull() {
        return full;
    }

    /** Tells whether a clause that could apply was not evaluated. */
    public boolean leavesClausesOut() {
        return evaluation.results().stream()
                .anyMatch(result -> !result.notEvaluated().isEmpty());
    }

    /** Returns the findings to show for a transmitter or a combination. */
    public List<Finding> findings(EditionResult result, SubjectResult subject) {
        return route(result).of(subject);
    }

    /** Returns the transmitters' comparisons to show, in the file's order. */
    public List<Calculation> rows(EditionResult result) {
        return rows.computeIfAbsent(
                result.edition().id(), unused -> Calculation.all(result, evaluation.device(), route(result)));
    }

    /** Returns the comparisons to show for all editions. */
    public List<Calculation> rows() {
        return evaluation.results().stream()
                .flatMap(result -> rows(result).stream())
                .toList();
    }

    private Route route(EditionResult result) {
        return Objects.requireNonNull(routes.get(result.edition().id()));
    }
}
