package rfcheck.engine.fact;

/**
 * A remark on a trial's finding.
 *
 * @param warning whether it is also shown among the run's warnings
 */
public record Note(Trial trial, String text, boolean warning) {}
