package rfcheck.audit.impact;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import rfcheck.finding.Finding;
import rfcheck.finding.Measure;
import rfcheck.finding.Status;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;
import rfcheck.finding.detail.Role;
import rfcheck.quantity.Numbers;

/**
 * One subject of one device under the old edition and the new.
 *
 * @param file the device file's name
 * @param date the date on which both were applied
 * @param regulationBefore the edition that gave the old result
 */
public record Shift(
        String file,
        String device,
        LocalDate date,
        SubjectResult before,
        SubjectResult after,
        String regulationBefore,
        String regulationAfter) {

    public String subject() {
        return after.id();
    }

    public boolean changesVerdict() {
        return before.verdict() != after.verdict();
    }

    /** Returns how many dB of margin the deciding figure lost; negative for a gain, and empty if either has none. */
    public Optional<Double> lossDb() {
        return before.measure()
                .flatMap(was -> after.measure()
                        .map(is -> Numbers.same(was.ratio(), is.ratio()) ? 0 : was.marginDb() - is.marginDb()))
                .filter(Double::isFinite);
    }

    /** Drops the derivations to save memory in long lists of shifts: each references every fact of its run. */
    Shift withoutDerivations() {
        return new Shift(
                file,
                device,
                date,
                before.withoutDerivations(),
                after.withoutDerivations(),
                regulationBefore,
                regulationAfter);
    }

    /**
     * The clause that accounts for a changed verdict.
     *
     * @param check the finding's name, such as {@code exempt-sar}; empty if a rule decided without one
     * @param reason what the clause says now, in words
     */
    public record Cause(String check, String citation, String rule, String reason) {}

    /**
     * Finds the cause of the changed verdict. In order, it is: the finding that decides a new fail, or a pass that was
     * not a fail; a new referral; the old deciding finding, if it is gone or has another status.
     */
    public Cause cause() {
        Finding old = before.decisive();
        Finding now = after.decisive();
        if (now != null
                && (after.verdict() == Verdict.FAIL
                        || (after.verdict() == Verdict.PASS && before.verdict() != Verdict.FAIL))) {
            return of(now);
        }
        Optional<Finding> hold = after.findings().stream()
                .filter(finding -> finding.status() == Status.NOT_APPLICABLE
                        && finding.role().kind() == Role.Kind.REFERRAL
                        && before.findings().stream()
                                .noneMatch(earlier -> earlier.check().equals(finding.check())))
                .findFirst();
        if (hold.isPresent()) {
            return of(hold.get());
        }
        if (old != null) {
            List<Finding> successors = after.findings().stream()
                    .filter(finding -> finding.check().equals(old.check()))
                    .toList();
            if (successors.isEmpty()) {
                return new Cause(
                        old.check(), old.citation(), old.rule().name(), "the new edition does not apply this clause");
            }
            if (successors.stream().noneMatch(finding -> finding.status() == old.status())) {
                return of(successors.stream()
                        .filter(finding ->
                                finding.rule().name().equals(old.rule().name()))
                        .findFirst()
                        .orElse(successors.get(0)));
            }
        }
        // No deciding finding changed its status, so take the reason from the new result's own rule and message.
        Finding held = now != null ? now : old;
        return new Cause(
                held == null ? "" : held.check(),
                held == null ? "" : held.citation(),
                after.rule() == null ? "" : after.rule().name(),
                after.message());
    }

    private static Cause of(Finding finding) {
        Measure measure = finding.measure();
        String reason = !finding.reasons().isEmpty() || measure == null
                ? String.join("; ", finding.reasons())
                : measure.quantity() + " is " + measure.unit().show(measure.value()) + " against "
                        + measure.unit().show(measure.limit());
        return new Cause(finding.check(), finding.citation(), finding.rule().name(), reason);
    }
}
