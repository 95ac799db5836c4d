package rfcheck.finding;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rfcheck.rulebook.Basis;

/**
 * What one clause says about one subject, with the evidence.
 *
 * @param measure null if the clause does not apply; for a sum that lacks a term, the known terms
 * @param rule the rule that brought the clause to bear
 * @param reasons the conditions that failed, and by how much
 * @param shares a sum's terms in its worst combination, largest first
 */
public record Finding(
        String check,
        Status status,
        @Nullable Measure measure,
        String citation,
        RuleRef rule,
        Basis basis,
        List<String> reasons,
        List<String> notes,
        List<Share> shares,
        @Nullable RowUse rowUse,
        Step derivation) {
    public Finding {
        reasons = List.copyOf(reasons);
        notes = List.copyOf(notes);
        shares = List.copyOf(shares);
    }

    public boolean isExemption() {
        return check.startsWith("exempt-");
    }

    Finding withoutDerivation() {
        return new Finding(
                check, status, measure, citation, rule, basis, reasons, notes, shares, rowUse, Step.of(check));
    }
}
