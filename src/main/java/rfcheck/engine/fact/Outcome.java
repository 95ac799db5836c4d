package rfcheck.engine.fact;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import rfcheck.finding.Status;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Heading;

/** What a clause says about a subject. Each becomes a finding. */
public final class Outcome {
    private final String subject;
    private final String check;
    final Status verdictOfClause;
    /** The trial, comparison or sum that it judges; for a clause that was never tried, the clause. */
    final Object evidence;

    final List<String> reasons;

    private Outcome(String subject, String check, Status status, Object evidence, List<String> reasons) {
        this.subject = subject;
        this.check = check;
        this.verdictOfClause = status;
        this.evidence = evidence;
        this.reasons = reasons;
    }

    /** Gives a comparison the status "pass", "fail", "exempt" or "not-exempt". */
    public static Outcome of(Comparison comparison, String status) {
        Trial trial = comparison.trial();
        List<String> reasons = comparison.within() ? List.of() : List.of(comparison.shortfall());
        return new Outcome(trial.source().id(), trial.check(), parse(status), comparison, reasons);
    }

    /** Gives a sum one of those statuses, or "not-applicable". */
    public static Outcome of(Sum sum, String status) {
        Status parsed = parse(status);
        Sum shown = parsed == Status.FAIL ? sum.failingView() : sum;
        return new Outcome(sum.group.id(), sum.check, parsed, new Judged(sum, shown), shown.reasons());
    }

    public static Outcome notApplicable(Trial trial, List<Obstacle> obstacles) {
        return notApplicable(trial, obstacles.stream().map(Obstacle::reason).toArray(String[]::new));
    }

    /** Dismisses a trial, inserted or not, for these reasons and for each way in which it is out of scope. */
    public static Outcome notApplicable(Trial trial, String... obstacles) {
        Set<String> reasons = new TreeSet<>(trial.gaps());
        Collections.addAll(reasons, obstacles);
        return new Outcome(trial.source().id(), trial.check(), Status.NOT_APPLICABLE, trial, List.copyOf(reasons));
    }

    /** Says that a clause does not apply to a subject, named by its id, with no trial behind it. */
    public static Outcome notApplicable(String check, String subject, Clause clause, String reason) {
        return new Outcome(subject, check, Status.NOT_APPLICABLE, clause, List.of(reason));
    }

    /** A sum as a rule inserted it, and as its finding shows it. */
    record Judged(Sum inserted, Sum shown) {}

    /** Returns the id of the transmitter or set. */
    public String subject() {
        return subject;
    }

    public String check() {
        return check;
    }

    public String status() {
        return verdictOfClause.label();
    }

    /** Tells whether it is "pass" or "exempt", and not merely a ceiling that was kept. */
    public boolean supportsPass() {
        boolean ceiling = evidence instanceof Comparison comparison && comparison.trial().ceiling;
        return !ceiling && (verdictOfClause == Status.PASS || verdictOfClause == Status.EXEMPT);
    }

    /** Returns "for" if it supports a pass, "against" if it is a failure, and otherwise "neither". */
    public String counts() {
        if (verdictOfClause == Status.FAIL) {
            return "against";
        }
        return supportsPass() ? "for" : "neither";
    }

    /** Tells whether none of the numbers behind it is unconfirmed. */
    public boolean confirmed() {
        return basis() != Basis.UNCONFIRMED;
    }

    Basis basis() {
        if (evidence instanceof Comparison comparison) {
            return comparison.basis();
        }
        return evidence instanceof Judged sum ? sum.shown().basis() : heading().basis();
    }

    Heading heading() {
        if (evidence instanceof Comparison comparison) {
            return comparison.trial().scope().table().heading();
        }
        if (evidence instanceof Trial trial) {
            return trial.scope().table().heading();
        }
        return evidence instanceof Judged sum ? sum.shown().clause.heading() : ((Clause) evidence).heading();
    }

    private static Status parse(String label) {
        for (Status status : Status.values()) {
            if (status.label().equals(label)) {
                return status;
            }
        }
        throw new IllegalArgumentException("'" + label + "' is not a status");
    }
}
