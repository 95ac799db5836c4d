package rfcheck.rulebook;

/**
 * A DRL file.
 *
 * @param path its path from the rulebook's root, as in {@code rules/verdicts.drl}
 */
public record RuleFile(String path, String text) {}
