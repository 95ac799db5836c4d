package rfcheck.engine.fact;

/**
 * A class of use that a rule gave a transmitter, such as "mobile" or "portable".
 *
 * @param boundary the clause that draws the line
 */
public record Category(Source source, String name, Clause boundary) {}
