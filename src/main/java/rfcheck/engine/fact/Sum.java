package rfcheck.engine.fact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import rfcheck.finding.Headroom;
import rfcheck.finding.Measure;
import rfcheck.finding.Share;
import rfcheck.finding.Step;
import rfcheck.quantity.Numbers;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Constant;

/**
 * A set's terms against a constant, in the set's worst combination. Terms add, so that combination is the largest term
 * of each slot, and no combination needs listing. Each option returns a new sum.
 */
public final class Sum {
    private static final Comparator<Term> BY_VALUE = Comparator.comparingDouble(term -> term.value);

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
    private final List<Term> worst = new ArrayList<>();
    private final List<String> missing = new ArrayList<>();

    private Sum(String check, String kind, Group group, Clause clause, List<Term> terms, Set<Option> options) {
        this.check = check;
        this.kind = kind;
        this.group = group;
        this.clause = clause;
        this.options = options;
        terms.forEach(term -> clause.require(term.dimension));
        // The order in which rules fired must not choose between equal terms.
        this.terms = terms.stream()
                .sorted(Comparator.comparing((Term term) -> term.basis)
                        .reversed()
                        .thenComparing(term -> term.quantity))
                .toList();
        Map<String, List<Term>> byMember = this.terms.stream()
                .filter(term -> !(options.contains(Option.NO_ESTIMATES) && term.estimated()))
                .collect(Collectors.groupingBy(term -> term.source().id()));
        for (List<String> slot : group.set.slots()) {
            slot.stream().filter(id -> !byMember.containsKey(id)).forEach(missing::add);
            slot.stream()
                    .flatMap(id -> Stream.ofNullable(byMember.get(id)))
                    .map(own -> options.contains(Option.SMALLEST_TERMS)
                            ? Collections.min(own, BY_VALUE)
                            : Collections.max(own, BY_VALUE))
                    .max(BY_VALUE)
                    .ifPresent(worst::add);
        }
        worst.sort(BY_VALUE.reversed());
    }

    /** Sums against a limit. A member with several terms enters by its largest. */
    public static Sum ofLimit(String check, Group group, Clause limit, List<Term> terms) {
        return new Sum(check, "limit", group, limit, terms, Set.of());
    }

    /** Sums against a threshold. A member with several terms enters by its largest. */
    public static Sum ofExemption(String check, Group group, Clause threshold, List<Term> terms) {
        return new Sum(check, "exemption", group, threshold, terms, Set.of());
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
        return missing.isEmpty();
    }

    /** Tells whether the terms that are known stay within the constant. */
    public boolean within() {
        return holds(total(worst));
    }

    /** Tells whether, in some combination, the calculated and measured terms alone go beyond the constant. */
    public boolean exceededWithoutEstimates() {
        return !withoutEstimates().within();
    }

    /** Returns the view that shows a failure: this one, unless it takes another combination to fail without estimates. */
    Sum failingView() {
        return holds(total(worst.stream().filter(term -> !term.estimated()).toList())) ? withoutEstimates() : this;
    }

    Measure measure() {
        Constant limit = clause.constant();
        double total = total(worst);
        String quantity = options.contains(Option.EACH_ALONE)
                ? "the largest term"
                : complete() ? "the sum" : "the sum of the known terms";
        return new Measure(
                quantity, limit.unit().fromBase(total), limit.value(), limit.unit(), total / limit.baseValue(), null);
    }

    List<Share> shares() {
        double limit = clause.constant().baseValue();
        return worst.stream()
                .map(term -> new Share(term.source().id(), term.value / limit, term.quantity, term.estimated()))
                .toList();
    }

    /** Every alternative counts: that one combination is the worst rests on the others' numbers too. */
    Basis basis() {
        boolean alternatives = group.set.slots().stream().anyMatch(slot -> slot.size() > 1);
        return (alternatives ? terms : worst)
                .stream().map(term -> term.basis).reduce(clause.heading().basis(), Basis::weaker);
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
            reasons.add("needs a term for every member; there is none for " + String.join(", ", missing));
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
        for (Term term : worst) {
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

    private double total(List<Term> combination) {
        DoubleStream values = combination.stream().mapToDouble(term -> term.value);
        return options.contains(Option.EACH_ALONE) ? values.max().orElse(0) : values.sum();
    }

    private Sum with(Option option) {
        Set<Option> more = EnumSet.of(option);
        more.addAll(options);
        return new Sum(check, kind, group, clause, terms, more);
    }
}
