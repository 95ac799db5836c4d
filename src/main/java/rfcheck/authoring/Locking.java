package rfcheck.authoring;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import rfcheck.authoring.cases.CaseReport;
import rfcheck.authoring.cases.CaseRunner;
import rfcheck.authoring.lint.Lint;
import rfcheck.authoring.lint.LintResult;
import rfcheck.engine.Checker;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Lock;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.rulebook.lint.LintFinding;
import rfcheck.rulebook.lock.Revision;
import rfcheck.rulebook.lock.Turns;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;
import rfcheck.source.Problem;

/**
 * Releases editions and errata, each in the lock of the rulebook or lab that holds it.
 *
 * <pre>{@code
 * Locking locking = Locking.prepare(files, List.of("fcc-2031"), Checker::new);
 * if (!locking.isBlocked()) {
 *     locking.release();
 * }
 * }</pre>
 */
public final class Locking {
    private final RulebookFiles files;
    private final Function<Rulebook, Checker> checkerOf;
    private final Set<LintFinding> findings = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final List<CaseReport> failedCases = new ArrayList<>();
    private final List<Problem> faultyCases = new ArrayList<>();
    private final Map<Revision, Edition> sound = new LinkedHashMap<>();
    private final @Nullable Rulebook rulebook;

    private Locking(RulebookFiles files, Function<Rulebook, Checker> checkerOf) {
        this.files = files;
        this.checkerOf = checkerOf;
        this.rulebook = Lint.loadable(files).map(Rulebook::asWritten).orElse(null);
    }

    /**
     * Lints and tests the named editions and errata, and writes nothing. In a lab, an edition is blocked only by
     * findings in itself or in what it builds on. In a rulebook, any finding blocks the release, since work on one
     * edition can change others through a shared file.
     *
     * @param ids editions, each with its errata, or single errata; empty for everything in the lab or, with no lab, in
     * the rulebook
     * @throws BadInputException for an unknown id
     */
    public static Locking prepare(RulebookFiles files, List<String> ids, Function<Rulebook, Checker> checkerOf) {
        Locking locking = new Locking(files, checkerOf);
        locking.examine(ids);
        return locking;
    }

    /** Returns a rulebook of the editions that load, without the lab's margin and confirmations. */
    public Rulebook rulebook() {
        return Objects.requireNonNull(rulebook, "no edition loads");
    }

    /** Tells whether lint findings or cases block the release of any named edition or erratum. */
    public boolean isBlocked() {
        return !findings.isEmpty() || !failedCases.isEmpty() || !faultyCases.isEmpty();
    }

    /** Returns the findings that block a release, and the notes on differences from a parent. */
    public LintResult lint() {
        return new LintResult(files.place(), List.of(), List.copyOf(findings), List.copyOf(notes), List.copyOf(notes));
    }

    public List<CaseReport> failedCases() {
        return List.copyOf(failedCases);
    }

    /** Returns the problems in case files that kept them from running. */
    public List<Problem> faultyCases() {
        return List.copyOf(faultyCases);
    }

    /** Returns the named revisions that are not blocked, both drafts and those already released. */
    public List<Revision> sound() {
        return List.copyOf(sound.keySet());
    }

    /** Returns what {@link #release} would add. */
    public List<Revision> drafts() {
        return sound().stream()
                .filter(revision -> rulebook().lock().entry(revision).isEmpty())
                .toList();
    }

    /**
     * Adds the drafts to their locks, and returns those that were added. A lab's snapshots are written first, so that
     * every lock entry has a snapshot. A released edition's missing snapshot is written again.
     */
    public List<Revision> release() {
        List<Revision> added = new ArrayList<>(Lock.addRevisions(
                files,
                Lock.PATH,
                drafts().stream().filter(draft -> !draft.inLab()).toList()));
        if (files.labPlace() != null) {
            added.addAll(Turns.take(Lock.folderOf(files, Lock.LAB_PATH), this::releaseInLab));
        }
        return added;
    }

    private List<Revision> releaseInLab() {
        List<Snapshot> ofDrafts = new ArrayList<>();
        try {
            sound.forEach((revision, edition) -> {
                Snapshot snapshot = new Snapshot(rulebook(), edition);
                if (revision.inLab() && !revision.isErratum() && !snapshot.exists()) {
                    snapshot.write();
                    if (rulebook().lock().entry(revision).isEmpty()) {
                        ofDrafts.add(snapshot);
                    }
                }
            });
            return Lock.addRevisions(
                    files,
                    Lock.LAB_PATH,
                    drafts().stream().filter(Revision::inLab).toList());
        } catch (BadInputException unwritten) {
            ofDrafts.forEach(Snapshot::discard);
            throw unwritten;
        }
    }

    private void examine(List<String> ids) {
        boolean inLab = files.labPlace() != null;
        // A rulebook that has no lock yet is linted as if it had an empty one.
        RulebookFiles withLock = files.text(Lock.PATH).isPresent() ? files : files.with(Lock.PATH, Lock.EMPTY);
        if (!inLab && !passes(Lint.of(withLock, List.of(), checkerOf), finding -> true)) {
            return;
        }
        try {
            // These throw for a broken header, a damaged lock, or a named edition that does not load.
            Rulebook onDemand = Rulebook.onDemand(files);
            onDemand.lock();
            ids.forEach(onDemand::find);
            if (ids.isEmpty() || ids.stream().anyMatch(id -> id.startsWith(RulebookFiles.ERRATA))) {
                passes(
                        Lint.ofLoading(files),
                        finding -> ids.isEmpty()
                                || RulebookFiles.isErratum(finding.position().file()));
            }
        } catch (BadInputException refusal) {
            passes(
                    Lint.of(files, List.of(), checkerOf),
                    finding -> finding.kind() == LintFinding.Kind.LOAD
                            || finding.position().file().endsWith(Lock.PATH));
            return;
        }
        Map<Edition, List<Revision>> named = rulebook == null ? Map.of() : named(ids, inLab);
        if (inLab) {
            named.forEach((edition, revisions) -> {
                if (lintsClean(edition)) {
                    test(Map.of(edition, revisions));
                }
            });
        } else {
            test(named);
        }
    }

    private Map<Edition, List<Revision>> named(List<String> ids, boolean inLab) {
        Position position = Position.of("EDITION");
        Map<Edition, List<Revision>> named = new LinkedHashMap<>();
        for (Edition edition : ids.isEmpty()
                ? rulebook().editions()
                : ids.stream()
                        .map(id -> rulebook().edition(rulebook().editionIdOf(id, position), position))
                        .toList()) {
            named.put(
                    edition,
                    rulebook().revisions(edition).stream()
                            .filter(revision ->
                                    !revision.isErratum() || revision.parentId().equals(edition.id()))
                            .filter(revision -> ids.isEmpty()
                                    ? revision.inLab() == inLab
                                    : ids.contains(revision.id()) || ids.contains(edition.id()))
                            .toList());
        }
        named.values().removeIf(List::isEmpty);
        return named;
    }

    private boolean lintsClean(Edition edition) {
        List<Edition> lenders = rulebook().lenders(edition);
        return passes(
                Lint.of(files, lenders.stream().map(Edition::id).toList(), checkerOf),
                finding -> finding.kind() != LintFinding.Kind.LOAD
                        || lenders.stream()
                                .anyMatch(lender -> lender.files()
                                        .contains(finding.position().file())));
    }

    private boolean passes(LintResult lint, Predicate<LintFinding> counts) {
        List<LintFinding> counted = lint.findings().stream().filter(counts).toList();
        findings.addAll(counted);
        notes.addAll(lint.toReview());
        return counted.isEmpty();
    }

    /** Runs the cases. A rule that fires under any of these editions counts as tested for all. */
    private void test(Map<Edition, List<Revision>> named) {
        List<Edition> withDrafts = named.entrySet().stream()
                .filter(entry -> entry.getValue().stream()
                        .anyMatch(revision -> rulebook().lock().entry(revision).isEmpty()))
                .map(Map.Entry::getKey)
                .toList();
        try {
            List<CaseReport> failed = CaseRunner.run(checkerOf.apply(rulebook()), withDrafts).stream()
                    .filter(report -> !report.isClean())
                    .toList();
            failedCases.addAll(failed);
            if (failed.isEmpty()) {
                named.forEach((edition, revisions) -> revisions.forEach(revision -> sound.put(revision, edition)));
            }
        } catch (BadInputException refusal) {
            faultyCases.addAll(refusal.problems());
        }
    }
}
