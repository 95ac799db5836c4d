package rfcheck.finding.detail;

/**
 * A clause that could bear on the device, and that rfcheck does not evaluate.
 *
 * @param id its key in the edition
 */
public record UnevaluatedClause(String id, String title, String text, String citation) {}
