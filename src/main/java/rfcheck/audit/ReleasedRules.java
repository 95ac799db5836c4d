package rfcheck.audit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.eclipse.jgit.revwalk.RevCommit;
import org.jspecify.annotations.Nullable;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Lock;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.rulebook.lock.Revision;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;
import rfcheck.source.Problems;

/**
 * Finds the released files that match a lock's digests. Searches the current files, the lab's snapshots, the jar and
 * git's history.
 */
record ReleasedRules(
        Rulebook chosen,
        List<RulebookHistory> repositories,
        @Nullable Path labFolder) {
    /**
     * Returns files in which an edition, or with {@code all} every one, is as it was last released.
     *
     * @throws BadInputException if it was never released, or that text is nowhere to be found
     */
    RulebookFiles filesOf(String id, Position typed) {
        Optional<RulebookFiles> found = id.equals(Places.ALL) ? whole() : one(chosen.edition(id, typed), typed);
        return found.orElseThrow(
                () -> new BadInputException(
                        typed,
                        "the released text is neither in git's history nor in rfcheck's own copy; name a folder that holds it"));
    }

    private Optional<RulebookFiles> one(Edition edition, Position typed) {
        Lock.Entry entry = released(edition)
                .orElseThrow(() ->
                        new BadInputException(typed, edition.id() + " has never been released: no lock lists it"));
        Predicate<RulebookFiles> holds = files ->
                load(files, edition.id()).map(Edition::uncorrectedDigest).equals(Optional.of(entry.digest()));
        return Optional.of(chosen.files())
                .filter(holds)
                .or(() -> snapshot(entry).filter(holds))
                .or(() -> search(holds))
                .map(this::withReleasedErrata);
    }

    /** Finds the released rulebook, then the released lab. Editions that were never released are left out. */
    private Optional<RulebookFiles> whole() {
        List<String> drafts = chosen.editions().stream()
                .filter(edition -> released(edition).isEmpty())
                .map(edition -> edition.folder() + "/")
                .toList();
        UnaryOperator<RulebookFiles> withoutDrafts =
                files -> files.only(path -> drafts.stream().noneMatch(path::startsWith));
        return search(files -> isReleased(withoutDrafts.apply(files.withoutLab()), false))
                .flatMap(rulebook -> search(lab -> isReleased(withoutDrafts.apply(Layers.of(rulebook, lab)), true))
                        .map(lab -> withReleasedErrata(withoutDrafts.apply(Layers.of(rulebook, lab)))));
    }

    /** Replaces the errata with the current ones that match the lock. A comparison shows the others as added. */
    private RulebookFiles withReleasedErrata(RulebookFiles files) {
        RulebookFiles found = files.only(path -> !RulebookFiles.isErratum(path));
        for (Edition edition : chosen.editions()) {
            for (Revision revision : chosen.revisions(edition)) {
                String path = revision.position().file();
                if (revision.isErratum()
                        && load(found, revision.parentId()).isPresent()
                        && chosen.lock()
                                .entry(revision)
                                .filter(entry -> entry.own().equals(revision.own()))
                                .isPresent()) {
                    found = found.with(path, chosen.files().text(path).orElseThrow());
                }
            }
        }
        return found;
    }

    private boolean isReleased(RulebookFiles files, boolean ofLab) {
        return chosen.editions().stream()
                .filter(edition -> edition.inLab() == ofLab)
                .flatMap(edition -> released(edition).stream())
                .allMatch(entry -> load(files, entry.edition())
                        .filter(found -> found.uncorrectedDigest().equals(entry.digest())
                                || (ofLab && Revision.ownDigest(found, files).equals(entry.own())))
                        .isPresent());
    }

    private Optional<Lock.Entry> released(Edition edition) {
        return chosen.lock().entry(edition).or(() -> chosen.lock().latest(edition.id()));
    }

    private Optional<RulebookFiles> snapshot(Lock.Entry entry) {
        return Optional.ofNullable(labFolder)
                .map(lab -> lab.resolve("released").resolve(entry.edition() + "-r" + entry.revision()))
                .filter(Files::isDirectory)
                .map(folder ->
                        Layers.of(RulebookFiles.inFolder(folder), chosen.files().only(RulebookFiles.LAB_FILE::equals)));
    }

    private Optional<RulebookFiles> search(Predicate<RulebookFiles> holds) {
        RulebookFiles today = chosen.files();
        return Optional.of(today)
                .filter(holds)
                .or(() -> Optional.of(Layers.asFarAsItLoads(RulebookFiles.bundled(), today, note -> {}))
                        .filter(holds))
                .or(() -> repositories.stream()
                        .flatMap(history -> inHistory(history, holds).stream())
                        .findFirst());
    }

    private static Optional<RulebookFiles> inHistory(RulebookHistory history, Predicate<RulebookFiles> holds) {
        return history.git().reading(repository -> {
            Set<String> seen = new HashSet<>();
            for (RevCommit commit : GitHistory.commits(repository)) {
                if (seen.add(history.stateAt(repository, commit))) {
                    RulebookFiles files = history.filesAt(repository, commit);
                    if (holds.test(files)) {
                        return Optional.of(files);
                    }
                }
            }
            return Optional.empty();
        });
    }

    private static Optional<Edition> load(RulebookFiles files, String id) {
        return new Problems().attempt(() -> Rulebook.onDemand(files).find(id)).flatMap(found -> found);
    }
}
