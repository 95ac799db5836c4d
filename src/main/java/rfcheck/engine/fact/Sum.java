package rfcheck.engine.fact;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rfcheck.finding.Headroom;
import rfcheck.finding.Measure;
import rfcheck.finding.Share;
import rfcheck.finding.Step;
import rfcheck.finding.detail.Role;
import rfcheck.quantity.Numbers;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Constant;

/** A set's terms against a constant, in the set's worst combination. Each option returns a new sum. */
public final class Sum {
    private enum Option {
        SMALLEST_TERMS,
        STRICT,
        EACH_ALONE,
        NO_ESTIMATES
    }

    final String check;
    final Group group;
    final Clause clause;

    private final String kind;
    private final List<Term> terms;
    private final Set<Option> options;
    // Found on first use, as a rule may add options first.
    private @Nullable Combination worst;

    private Sum(String check, String kind, Group group, Clause clause, List<Term> terms, Set<Option> options) {
        this.check = check;
        this.kind = kind;
        this.group = group;
        this.clause = clause;
        this.options = options;
        this.terms = terms;
    }

    /** Sums against a limit. A member with several terms enters by its largest. */
    public static Sum ofLimit(String check, Group group, Clause limit, List<Term> terms) {
        return new Sum(check, "limit", group, limit, fitting(limit, terms), Set.of());
    }

    /** Sums against a threshold. A member with several terms enters by its largest. */
    public static Sum ofExemption(String check, Group group, Clause threshold, List<Term> terms) {
        return new Sum(check, "exemption", group, threshold, fitting(threshold, terms), Set.of());
    }

    /** Lets each member enter by its smallest term. */
    public Sum bySmallestTerms() {
        return with(Option.SMALLEST_TERMS);
    }

    /** Requires the sum to be below the constant, and not merely at most it. */
    public Sum strictly() {
        return with(Option.STRICT);
    }

    /** Compares the largest term alone, in place of the total. */
    public Sum eachAlone() {
        return with(Option.EACH_ALONE);
    }

    /** Leaves out the estimated terms, and finds the worst combination of the rest. */
    public Sum withoutEstimates() {
        return with(Option.NO_ESTIMATES);
    }

    /** Returns "limit" or "exemption". */
    public String kind() {
        return kind;
    }

    /** Tells whether every member has a term. */
    public boolean complete() {
        return worst().missing().isEmpty();
    }

    /** Tells whether the terms that are known stay within the constant. */
    public boolean within() {
        return holds(total(worst().terms()));
    }

    /** Tells whether, in some combination, the calculated and measured terms alone go beyond the constant. */
    public boolean exceededWithoutEstimates() {
        return unestimated(terms).size() == terms.size()
                ? !within()
                : !withoutEstimates().within();
    }

    /** Returns the view that shows a failure: this one, unless it takes another combination to fail without estimates. */
    Sum failingView() {
        return holds(total(unestimated(worst().terms()))) ? withoutEstimates() : this;
    }

    Measure measure() {
        Constant limit = clause.constant();
        double total = total(worst().terms());
        String quantity = options.contains(Option.EACH_ALONE)
                ? "the largest term"
                : complete() ? "the sum" : "the sum of the known terms";
        return new Measure(
                quantity, limit.unit().fromBase(total), limit.value(), limit.unit(), total / limit.baseValue(), null);
    }

    Role.Origin origin() {
        return terms.stream().allMatch(term -> term.origin == Figure.Origin.FAR_FIELD)
                ? Role.Origin.FAR_FIELD
                : Role.Origin.MIXED;
    }

    List<Share> shares() {
        double limit = clause.constant().baseValue();
        List<Share> shares = new ArrayList<>();
        for (Term term : worst().terms()) {
            shares.add(new Share(term.source().id(), term.value / limit, term.quantity, term.estimated()));
        }
        return shares;
    }

    /** Every alternative counts: that one combination is the worst rests on the others' numbers too. */
    Basis basis() {
        boolean alternatives = false;
        for (List<String> slot : group.set.slots()) {
            alternatives |= slot.size() > 1;
        }
        Basis weakest = clause.heading().basis();
        for (Term term : alternatives ? terms : worst().terms()) {
            weakest = weakest.weaker(term.basis);
        }
        return weakest;
    }

    List<String> reasons() {
        List<String> reasons = new ArrayList<>();
        if (!within()) {
            Measure measure = measure();
            reasons.add("needs " + measure.quantity() + (options.contains(Option.STRICT) ? " below " : " at most ")
                    + measure.unit().show(measure.limit()) + "; is "
                    + measure.unit().show(measure.value()));
        }
        if (!complete()) {
            reasons.add("needs a term for every member; there is none for " + String.join(", ", worst().missing()));
        }
        return reasons;
    }

    /** Returns the common distance at which the sum would reach its limit, if every term is a far-field one. */
    Optional<Headroom> headroom() {
        if (!complete() || terms.stream().anyMatch(term -> term.origin != Figure.Origin.FAR_FIELD)) {
            return Optional.empty();
        }
        Map<String, Double> atOneCm = terms.stream()
                .collect(Collectors.toMap(
                        term -> term.source().id(),
                        term -> term.value
                                * term.source().distanceCm()
                                * term.source().distanceCm(),
                        Math::max));
        double total = group.set.slots().stream()
                .mapToDouble(slot -> slot.stream()
                        .mapToDouble(id -> atOneCm.getOrDefault(id, 0.0))
                        .max()
                        .orElseThrow())
                .sum();
        return Optional.of(new Headroom(Math.sqrt(total / clause.constant().baseValue()), null, null, ""));
    }

    Step derivation(Trace trace) {
        Measure measure = measure();
        List<Step> steps = new ArrayList<>();
        for (Term term : worst().terms()) {
            String share = Numbers.percent(term.value / clause.constant().baseValue());
            steps.add(trace.attribute(Step.of(term.source().id() + ": " + share, term.derivation.apply(trace)), term));
        }
        steps.add(Step.at(
                group.set.position(),
                (group.set.assumed() ? "assumed set: " : "set: ") + String.join(", ", group.set.members())));
        steps.add(clause.step());
        return Step.of(
                measure.quantity() + " " + measure.unit().show(measure.value()) + " against " + clause.text() + ": "
                        + Numbers.percent(measure.ratio()),
                steps);
    }

    private boolean holds(double total) {
        double limit = clause.constant().baseValue();
        return options.contains(Option.STRICT) ? Numbers.below(total, limit) : Numbers.atMost(total, limit);
    }

    private Combination worst() {
        if (worst == null) {
            List<Term> counted = options.contains(Option.NO_ESTIMATES) ? unestimated(terms) : terms;
            worst = Combination.worstOf(group.set, counted, options.contains(Option.SMALLEST_TERMS));
        }
        return worst;
    }

    private double total(List<Term> combination) {
        boolean eachAlone = options.contains(Option.EACH_ALONE);
        double total = 0;
        for (Term term : combination) {
            total = eachAlone ? Math.max(total, term.value) : total + term.value;
        }
        return total;
    }

    private static List<Term> unestimated(List<Term> terms) {
        List<Term> kept = new ArrayList<>(terms);
        kept.removeIf(Term::estimated);
        return kept;
    }

    /** Copies terms that are in the constant's dimension, and refuses any other. */
    private static List<Term> fitting(Clause constant, List<Term> terms) {
        for (Term term : terms) {
            constant.require(term.dimension);
        }
        return List.copyOf(terms);
    }

    private Sum with(Option option) {
        Set<Option> more = EnumSet.of(option);
        more.addAll(options);
        return new Sum(check, kind, group, clause, terms, more);
    }
}
