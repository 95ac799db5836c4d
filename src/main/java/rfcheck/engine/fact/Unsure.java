package rfcheck.engine.fact;

/** An outcome that the doubt on its subject could reverse. */
public record Unsure(String subject, Outcome outcome, Doubt doubt) {
    /** Says in words what the outcome depends on. */
    public String reason() {
        return doubt.reasonFor(outcome);
    }
}
