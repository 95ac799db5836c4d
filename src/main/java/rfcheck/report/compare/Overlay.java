package rfcheck.report.compare;

/** A plot of an old table and a new one. */
public record Overlay(String caption, String svg) {}
