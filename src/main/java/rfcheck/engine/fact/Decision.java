package rfcheck.engine.fact;

import org.jspecify.annotations.Nullable;
import rfcheck.finding.Verdict;

/** A verdict on a subject. Of several, the worst stands. */
public final class Decision {
    private final String subject;
    final Verdict reached;
    final @Nullable Outcome evidence;
    final String message;

    private Decision(Subject subject, Verdict verdict, @Nullable Outcome evidence, String message) {
        this.subject = subject.id();
        this.reached = verdict;
        this.evidence = evidence;
        this.message = message;
    }

    /** Passes a subject on the best of the confirmed outcomes that support a pass. With none, it is no pass. */
    public static Decision pass(Subject subject) {
        return new Decision(subject, Verdict.PASS, null, "");
    }

    public static Decision pass(Subject subject, Outcome evidence) {
        return new Decision(subject, Verdict.PASS, evidence, "");
    }

    public static Decision fail(Subject subject, Outcome evidence) {
        return new Decision(subject, Verdict.FAIL, evidence, "");
    }

    public static Decision needsEvaluation(Subject subject, String why) {
        return new Decision(subject, Verdict.NEEDS_EVALUATION, null, why);
    }

    public static Decision needsEvaluation(Subject subject, Outcome evidence, String why) {
        return new Decision(subject, Verdict.NEEDS_EVALUATION, evidence, why);
    }

    /** Tells whether it rests on an outcome of its subject. */
    boolean restsOn(Outcome outcome) {
        return (evidence == null && reached == Verdict.PASS)
                ? outcome.supportsPass() && outcome.confirmed()
                : outcome == evidence;
    }

    /** Returns the id of the transmitter or set. */
    public String subject() {
        return subject;
    }

    /** Returns "pass", "fail" or "needs-evaluation". */
    public String verdict() {
        return reached.label();
    }
}
