package rfcheck.explain;

import java.util.List;
import rfcheck.device.Claim;
import rfcheck.finding.Evaluation;
import rfcheck.source.Problem;

/**
 * A report's printed figures against their recomputation.
 *
 * @param reviewed how many figures were recomputed
 * @param skipped the figures that could not be, each with the reason
 */
public record Review(Evaluation evaluation, int reviewed, List<Difference> differences, List<Problem> skipped) {
    public Review {
        differences = List.copyOf(differences);
        skipped = List.copyOf(skipped);
    }

    /**
     * A printed figure that the inputs do not give.
     *
     * @param computed in the claim's unit
     * @param edition the edition whose limit went into it; empty if none did
     * @param slips the known mistakes that would give the printed figure
     */
    public record Difference(String subject, Claim claim, double computed, String edition, List<String> slips) {
        public Difference {
            slips = List.copyOf(slips);
        }
    }
}
