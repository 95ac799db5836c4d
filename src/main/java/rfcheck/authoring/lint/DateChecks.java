package rfcheck.authoring.lint;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.lint.LintFinding.Kind;
import rfcheck.source.Spelling;

/** An authority's editions must follow one another, with exactly one chosen for each day from the first on. */
record DateChecks(Rulebook rulebook, Set<String> brokenIds, Findings findings) {

    void check(Edition edition) {
        Edition.Succession succession = edition.supersedes();
        if (succession != null) {
            followsItsPredecessor(edition, succession);
        } else if (edition.chosenByDate()) {
            isAloneInForce(edition);
        }
        Optional.ofNullable(rulebook.header(edition).supersededBy())
                .ifPresent(link -> precedesItsSuccessor(edition, link));
        LocalDate last = rulebook.lastDay(edition).orElse(LocalDate.MAX);
        edition.tables().forEach(table -> startsBy(last, table, edition));
    }

    private void followsItsPredecessor(Edition edition, Edition.Succession succession) {
        LocalDate first = firstDay(edition);
        Consumer<String> report = message -> findings.add(Kind.DATES, findings.keyOf(edition, "supersedes"), message);
        if (succession.acceptedUntil() != null && succession.acceptedUntil().isBefore(first)) {
            report.accept("'accepted_until' is " + succession.acceptedUntil() + ", before this edition takes effect on "
                    + first + "; correct one date, or remove it if there was no overlap");
        }
        Edition earlier = rulebook.find(succession.edition()).orElse(null);
        if (earlier == null) {
            if (!brokenIds.contains(succession.edition())) {
                List<String> others = rulebook.editions().stream()
                        .map(Edition::id)
                        .filter(id -> !id.equals(edition.id()))
                        .toList();
                report.accept("'supersedes' names the unknown edition '" + succession.edition() + "'; "
                        + Spelling.advice(succession.edition(), others));
            }
            return;
        }
        if (!earlier.authority().equals(edition.authority())) {
            report.accept(earlier.id() + " belongs to the authority '" + earlier.authority() + "', not '"
                    + edition.authority() + "'; supersede an edition of the same authority");
            return;
        }
        if (earlier.effective() != null && !earlier.effective().isBefore(first)) {
            report.accept("this edition takes effect on " + first + ", but " + earlier.id() + ", which it supersedes,"
                    + " only on " + earlier.effective() + "; correct 'effective' or 'supersedes'");
        }
        if (earlier.chosenByDate() && !edition.chosenByDate()) {
            report.accept("this ends " + earlier.id() + " but is not chosen by date itself, so from " + first
                    + " checks would have no " + edition.authority() + " edition; add 'chosen_by_date: true'");
        } else if (edition.chosenByDate() && !earlier.chosenByDate()) {
            isAloneInForce(edition);
        }
        rulebook.editions().stream()
                .filter(other -> !other.id().equals(edition.id())
                        && other.supersededId().equals(Optional.of(earlier.id()))
                        && other.authority().equals(edition.authority())
                        && !firstDay(other).isAfter(first))
                .forEach(
                        other -> report.accept(
                                earlier.id() + " is already superseded by " + other.id() + ", from " + firstDay(other)
                                        + "; an edition can have only one successor, so name that successor under 'supersedes'"));
    }

    private void precedesItsSuccessor(Edition edition, Edition.Succession link) {
        Edition later = rulebook.find(link.edition()).orElseThrow();
        Consumer<String> report =
                message -> findings.add(Kind.DATES, findings.keyOf(edition, "superseded_by"), message);
        if (!later.authority().equals(edition.authority())) {
            report.accept(later.id() + " belongs to the authority '" + later.authority() + "', not '"
                    + edition.authority() + "'; name an edition of the same authority");
        } else if (link.acceptedUntil() != null && link.acceptedUntil().isBefore(firstDay(later))) {
            report.accept("'accepted_until' is before " + later.id() + " takes effect on " + firstDay(later)
                    + "; correct or remove it");
        } else if (edition.effective() != null && !edition.effective().isBefore(firstDay(later))) {
            report.accept(later.id() + " takes effect on " + firstDay(later)
                    + ", so this edition would never be in force; correct 'effective'");
        }
    }

    private void isAloneInForce(Edition edition) {
        LocalDate first = firstDay(edition);
        rulebook.editions().stream()
                .filter(other -> !other.id().equals(edition.id())
                        && other.chosenByDate()
                        && other.authority().equals(edition.authority())
                        && rulebook.isInForce(other, first)
                        // Skip this if any edition failed to load, since that edition may supersede the other.
                        && brokenIds.isEmpty())
                .forEach(other -> findings.add(
                        Kind.DATES,
                        findings.keyOf(edition, "effective"),
                        other.id() + " is also chosen for " + first + "; add 'supersedes: {edition: " + other.id()
                                + "}', correct the date, or remove 'chosen_by_date'"));
    }

    private void startsBy(LocalDate last, Table table, Edition edition) {
        LocalDate start = table.heading().effective();
        boolean own = table.heading().position().file().equals(edition.path());
        if (own && start != null && start.isAfter(last)) {
            findings.add(
                    Kind.DATES,
                    findings.keyOf(table, "effective"),
                    "this table takes effect on " + start + ", after the last day of " + edition.id() + ", " + last
                            + "; correct the date, or move the table to the successor");
        }
    }

    /**
     * Returns the effective date, which the loader requires of an edition that supersedes another or is chosen by
     * date.
     */
    private static LocalDate firstDay(Edition edition) {
        return Objects.requireNonNull(edition.effective());
    }
}
