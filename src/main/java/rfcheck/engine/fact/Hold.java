package rfcheck.engine.fact;

/** Something that must be evaluated by other means before a subject, named by its id, can pass. */
public record Hold(String subject, String reason) {}
