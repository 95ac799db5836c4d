package rfcheck.authoring.lint;

import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import rfcheck.engine.DrlRule;
import rfcheck.engine.drl.ParsedRules;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Finding;
import rfcheck.finding.Status;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.RuleFile;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.rulebook.lint.LintFinding.Kind;
import rfcheck.rulebook.lock.Release;
import rfcheck.rulebook.read.RuleList;

/** Checks that an edition still has the rules that prevent a false pass. */
record SafeguardChecks(Rulebook rulebook, Edition edition, List<DrlRule> rules, Findings findings) {
    private static final Pattern LIMIT = Pattern.compile("\\b(?:Trial|Sum)\\s*\\.\\s*ofLimit\\b[^;]*");
    private static final Pattern NO_EVIDENCE = Pattern.compile("\\b(?:asCeiling|asTermOf)\\s*\\(");
    private static final Pattern OF_POWER = Pattern.compile("\\.\\s*(?:power|eirp|erp)\\s*\\(");

    /** Reports missing core rule files. A copy that has a rule of the same name counts as the file. */
    void checkCore() {
        Set<String> names = rules.stream().map(DrlRule::name).collect(Collectors.toSet());
        String missing = RuleList.core(rulebook.files()).stream()
                .filter(path -> !edition.files().contains(path))
                .filter(path -> ParsedRules.in(
                                new RuleFile(path, rulebook.files().text(path).orElseThrow()))
                        .stream()
                        .noneMatch(rule -> names.contains(rule.name())))
                .collect(Collectors.joining(", "));
        if (missing.isEmpty()) {
            return;
        }
        String message =
                edition.id() + " lacks " + missing + " of the core, so it may pass a device that needs evaluation; ";
        if (isFirstFormat()) {
            findings.note(message + "set 'format: 2', and list 'core' under 'rules'");
        } else {
            findings.add(
                    Kind.MISSING,
                    findings.keyOf(edition, edition.parent() == null ? "rules" : "without"),
                    message + "list 'core' under 'rules', or a copy of each such file");
        }
    }

    /**
     * Reports limits that are not marked as a ceiling or a term. This applies only to older rule sets without {@code
     * settling()}, where meeting any limit gives a pass.
     */
    void checkEvidence() {
        if (rules.stream().anyMatch(rule -> DrlChecks.blank(rule.text(), true).contains("settling("))) {
            return;
        }
        for (DrlRule rule : rules) {
            boolean core = RulebookFiles.fromOwnRoot(rule.position().file()).startsWith("rules/core/");
            if (LIMIT.matcher(DrlChecks.blank(rule.text(), true))
                    .results()
                    .map(MatchResult::group)
                    .anyMatch(limit -> !NO_EVIDENCE.matcher(limit).find()
                            && (!core || OF_POWER.matcher(limit).find()))) {
                findings.add(
                        Kind.EVIDENCE,
                        rule.position(),
                        "meeting the limit of \"" + rule.name()
                                + "\" would pass a transmitter whose exposure was never evaluated; add .asCeiling() to its trial, so that it"
                                + " can only fail one, or use the current core");
            }
        }
    }

    /**
     * Reports an edition that passes a near-field transmitter on the far-field formula with no warning. An edition
     * that keeps all the rules of a released edition is exempt.
     */
    void checkNearField(EditionResult probe, String id, String lowId) {
        // A format 1 edition needs the warning only if it has limits at low frequencies, where the near field is wide.
        if (isFirstFormat()
                && probe.subject(lowId)
                        .flatMap(SubjectResult::farField)
                        .map(Finding::measure)
                        .isEmpty()) {
            return;
        }
        SubjectResult subject = probe.subject(id).orElseThrow();
        if (!hasReleasedRules()
                && subject.verdict() == Verdict.PASS
                && subject.findings().stream()
                        .anyMatch(finding -> finding.isFarField() && finding.status() == Status.PASS)
                && probe.warnings().stream().noneMatch(warning -> warning.startsWith(id + ": "))) {
            findings.add(
                    Kind.MISSING,
                    findings.keyOf(edition, "rules"),
                    edition.id()
                            + " passes a transmitter inside lambda/2pi on the far-field formula, with no warning; list its near-field"
                            + " rule file again, or core/near-field-warning.drl");
        }
    }

    /** Tells whether the edition has every rule file of a released edition: itself or one that it builds on. */
    private boolean hasReleasedRules() {
        return rulebook.lenders(edition).stream()
                .anyMatch(lender -> rulebook.release(lender) == Release.RELEASED
                        && edition.rules().containsAll(lender.rules()));
    }

    private boolean isFirstFormat() {
        return rulebook.header(edition).format() == Edition.FORMAT;
    }
}
