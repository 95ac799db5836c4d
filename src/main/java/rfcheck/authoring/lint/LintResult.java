package rfcheck.authoring.lint;

import java.util.List;
import rfcheck.rulebook.lint.LintFinding;

/**
 * What lint found.
 *
 * @param editions the ids of the editions that loaded and were checked in full
 * @param findings in the order of their files and lines
 * @param notes remarks that are not faults, such as that an edition is a draft
 * @param toReview the notes about changes that may be unintended
 */
public record LintResult(
        String place, List<String> editions, List<LintFinding> findings, List<String> notes, List<String> toReview) {}
