package rfcheck.web.check;

import rfcheck.finding.Evaluation;
import rfcheck.report.exhibit.wording.Phrases;

/** What is shown above the results when it is asked for: an explanation, the remedies or the gains. */
public record Panel<T>(T content, Evaluation evaluation, ResultWords words) {
    /** Names one of the evaluation's editions by its regulator, and by its title too if another has that regulator. */
    public String edition(String id) {
        return evaluation.results().stream()
                .map(result -> result.edition())
                .filter(edition -> edition.id().equals(id))
                .findFirst()
                .map(edition -> Phrases.regulator(edition, evaluation))
                .orElse(id);
    }
}
