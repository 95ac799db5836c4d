package rfcheck.engine.fact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rfcheck.device.SimultaneousSet;

/**
 * A set at its worst. Terms add, so that is the largest term of each slot, and no combination needs listing.
 *
 * @param terms one for each slot that has any, largest first
 * @param missing the members that have no term
 */
record Combination(List<Term> terms, List<String> missing) {
    /** Lets a member that has several terms enter by its smallest, or else by its largest. */
    static Combination worstOf(SimultaneousSet set, List<Term> candidates, boolean bySmallest) {
        Map<String, Term> byMember = new HashMap<>(2 * candidates.size());
        for (Term term : candidates) {
            Term rival = byMember.get(term.source().id());
            if (rival == null || displaces(term, rival, bySmallest)) {
                byMember.put(term.source().id(), term);
            }
        }
        List<Term> terms = new ArrayList<>(set.slots().size());
        List<String> missing = new ArrayList<>();
        for (List<String> slot : set.slots()) {
            Term largest = null;
            for (String id : slot) {
                Term term = byMember.get(id);
                if (term == null) {
                    missing.add(id);
                } else if (largest == null || term.value > largest.value) {
                    largest = term;
                }
            }
            if (largest != null) {
                terms.add(largest);
            }
        }
        terms.sort((a, b) -> Double.compare(b.value, a.value));
        return new Combination(terms, missing);
    }

    /** Of equal terms the one with the stronger basis stands: the order in which rules fired must not choose. */
    private static boolean displaces(Term term, Term rival, boolean bySmallest) {
        if (term.value != rival.value) {
            return bySmallest ? term.value < rival.value : term.value > rival.value;
        }
        return term.basis == rival.basis
                ? term.quantity.compareTo(rival.quantity) < 0
                : term.basis.weaker(rival.basis) == rival.basis;
    }
}
