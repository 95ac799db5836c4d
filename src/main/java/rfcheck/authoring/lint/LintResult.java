package rfcheck.authoring.lint;

import java.util.List;

/**
 * What lint found.
 *
 * @param editions the ids of the editions that loaded and were checked in full
 * @param findings in the order of their files and lines
 * @param notes what is worth knowing but no fault, such as a draft
 */
public record LintResult(String place, List<String> editions, List<LintFinding> findings, List<String> notes) {
    public LintResult {
        editions = List.copyOf(editions);
        findings = List.copyOf(findings);
        notes = List.copyOf(notes);
    }
}
