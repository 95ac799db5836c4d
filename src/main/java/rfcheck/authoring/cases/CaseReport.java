package rfcheck.authoring.cases;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rfcheck.finding.RuleRef;
import rfcheck.source.Position;

/**
 * The results of one edition's cases.
 *
 * @param edition its id
 * @param passed how many cases gave the expected results
 * @param setAside the inherited expectations that fail only because an amendment or erratum replaced their numbers
 */
public record CaseReport(
        String edition,
        int passed,
        List<Failure> failed,
        List<Crash> crashed,
        List<RuleRef> unfiredRules,
        List<UnusedRow> unusedRows,
        List<Failure> setAside) {
    /**
     * A case that ran and gave unexpected results.
     *
     * @param inheritedFrom the id of the edition for which the case was written; null for the edition's own case
     */
    public record Failure(
            String name,
            Position position,
            List<Mismatch> mismatches,
            @Nullable String inheritedFrom) {}

    /** A case that gave no result, because a rule or a formula could not run. */
    public record Crash(String name, Position position, String reason) {}

    /** A printed row or a constant that no eligible case tests. For a constant, {@code row} is empty. */
    public record UnusedRow(String table, String row, Position position) {}

    /** Tells whether every case passed, and together they reached the edition's own rules and rows. */
    public boolean isClean() {
        return failed.isEmpty() && crashed.isEmpty() && unfiredRules.isEmpty() && unusedRows.isEmpty();
    }
}
