package rfcheck.audit.history;

import java.io.IOException;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.revwalk.filter.RevFilter;
import org.jspecify.annotations.Nullable;
import rfcheck.audit.GitHistory;
import rfcheck.audit.PlacedRulebook;
import rfcheck.audit.Places;
import rfcheck.audit.RulebookHistory;
import rfcheck.audit.diff.Change;
import rfcheck.audit.diff.Change.Aspect;
import rfcheck.audit.diff.Change.Kind;
import rfcheck.audit.diff.runs.RunnableRules;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.source.BadInputException;

/** Compares each commit of one repository with its parent, edition by edition. */
final class CommitReader {
    private static final int RULEBOOKS_KEPT = 8;

    private final RulebookHistory history;
    private final Repository repository;
    private final LogFilter filter;
    private final RunnableRules runnable;
    private final Map<String, Revision> loaded = new LinkedHashMap<>();

    /**
     * The rulebook at one commit.
     *
     * @param side null if there is none, or it does not load
     * @param fault why it does not load; else empty
     */
    private record Revision(@Nullable PlacedRulebook side, String fault) {
        static Revision of(RulebookFiles files) {
            try {
                return files.texts().isEmpty()
                        ? new Revision(null, "")
                        : new Revision(new PlacedRulebook(Rulebook.onDemand(files), Places.ALL, List.of()), "");
            } catch (BadInputException broken) {
                return new Revision(null, broken.problems().get(0).toString());
            }
        }

        String faultIn(String id) {
            try {
                edition(id);
                return fault;
            } catch (BadInputException broken) {
                return broken.problems().get(0).toString();
            }
        }

        Optional<Edition> edition(String id) {
            return side == null ? Optional.empty() : side.rulebook().find(id);
        }

        Set<String> ids() {
            return side == null ? Set.of() : RulebookDiff.ids(side.rulebook());
        }
    }

    CommitReader(RulebookHistory history, Repository repository, LogFilter filter, RunnableRules runnable) {
        this.history = history;
        this.repository = repository;
        this.filter = filter;
        this.runnable = runnable;
    }

    List<LogEntry> entries(Consumer<String> warn) throws IOException {
        List<RevCommit> commits = GitHistory.commits(repository);
        Set<ObjectId> cutOff = repository.getObjectDatabase().getShallowCommits();
        RevCommit head = commits.isEmpty() ? null : commits.get(0);
        if (!since(head, Revision.of(history.today().get())).isEmpty()) {
            warn.accept("the files in " + history.git().top()
                    + " differ in meaning from the last commit; 'rfcheck diff all@HEAD all' says how");
        }
        List<LogEntry> entries = new ArrayList<>();
        for (RevCommit commit : commits) {
            // A shallow clone's oldest commits have no parents, so everything in them would wrongly show as added.
            List<EditionChanges> changes = cutOff.contains(commit) ? List.of() : changesOf(commit);
            if (!changes.isEmpty()) {
                PersonIdent author = commit.getAuthorIdent();
                entries.add(new LogEntry(
                        commit.name(),
                        author.getName() + " <" + author.getEmailAddress() + ">",
                        OffsetDateTime.ofInstant(author.getWhenAsInstant(), author.getZoneId()),
                        commit.getFullMessage().strip(),
                        changes));
            }
        }
        return entries;
    }

    private List<EditionChanges> changesOf(RevCommit commit) throws IOException {
        if (commit.getParentCount() < 2) {
            return between(parentOf(commit), commit);
        }
        // For a merge, report only changes that its branches' commits do not explain, such as a dropped change.
        for (int parent = 0; parent < 2; parent++) {
            RevCommit other = commit.getParent(1 - parent);
            List<EditionChanges> gained = between(commit.getParent(parent), commit);
            Set<String> explained = new HashSet<>();
            for (EditionChanges edition : gained.isEmpty() ? gained : between(forkOf(commit), other)) {
                edition.changes()
                        .forEach(change -> explained.add(edition.title() + change.description() + change.textDiff()));
            }
            List<EditionChanges> own = gained.stream()
                    .map(edition -> edition.only(
                            change -> !explained.contains(edition.title() + change.description() + change.textDiff())))
                    .filter(edition -> !edition.changes().isEmpty())
                    .toList();
            if (!own.isEmpty()) {
                return own;
            }
        }
        return List.of();
    }

    private @Nullable RevCommit forkOf(RevCommit merge) throws IOException {
        try (RevWalk walk = new RevWalk(repository)) {
            walk.setRevFilter(RevFilter.MERGE_BASE);
            walk.markStart(List.of(walk.parseCommit(merge.getParent(0)), walk.parseCommit(merge.getParent(1))));
            return walk.next();
        }
    }

    private List<EditionChanges> between(@Nullable RevCommit before, RevCommit after) throws IOException {
        return state(before).equals(state(after)) ? List.of() : since(before, at(after));
    }

    private List<EditionChanges> since(@Nullable RevCommit parent, Revision now) throws IOException {
        Set<String> ids = new TreeSet<>(now.ids());
        ids.addAll(at(lastSound(parent, "")).ids());
        List<EditionChanges> found = new ArrayList<>();
        for (String id : ids.stream().filter(filter::wants).toList()) {
            for (EditionChanges edition : changesOf(id, parent, now)) {
                found.add(edition.only(filter::keeps));
            }
        }
        return found.stream().filter(edition -> !edition.changes().isEmpty()).toList();
    }

    private List<EditionChanges> changesOf(String id, @Nullable RevCommit parent, Revision now) throws IOException {
        String fault = now.faultIn(id);
        if (!fault.isEmpty()) {
            String text = "It does not load at this commit, so its changes are listed under the commit that fixes it: ";
            return id.isEmpty() ? List.of() : remark(id, text + fault);
        }
        RevCommit sound = lastSound(parent, id);
        Revision then = at(sound);
        Stream.of(then, now).forEach(revision -> revision.edition(id).ifPresent(filter::see));
        // The current lab is not part of this repository's history, so never report its editions as added or removed.
        if (history.lab() == null
                && Stream.of(then, now)
                                .flatMap(revision -> revision.edition(id).stream())
                                .filter(Edition::inLab)
                                .count()
                        == 1) {
            return List.of();
        }
        List<EditionChanges> found = new ArrayList<>();
        try {
            if (then.side != null && now.side != null) {
                found.addAll(RulebookDiff.of(id, then.side, now.side, runnable));
            } else {
                List<Change> whole = new ArrayList<>();
                then.edition(id).ifPresent(edition -> whole.add(RulebookDiff.whole(edition, Aspect.REMOVED)));
                now.edition(id).ifPresent(edition -> whole.add(RulebookDiff.whole(edition, Aspect.ADDED)));
                found.add(EditionChanges.of(id, whole));
            }
        } catch (BadInputException broken) {
            return remark(
                    id,
                    "It changes, but cannot be compared: " + broken.problems().get(0));
        }
        if (sound != null
                && !sound.equals(parent)
                && !found.isEmpty()
                && then.edition(id).isPresent()) {
            String commit = sound.abbreviate(12).name();
            found.addAll(0, remark(id, "It loads again; these are its changes since commit " + commit));
        }
        return found;
    }

    private static List<EditionChanges> remark(String id, String text) {
        return List.of(EditionChanges.of(id, List.of(Change.of(Kind.EDITION, Aspect.CHANGED, text))));
    }

    /** Returns the commit itself, or the nearest before it, at which an edition loads. */
    private @Nullable RevCommit lastSound(@Nullable RevCommit from, String id) throws IOException {
        RevCommit commit = from;
        while (commit != null && !at(commit).faultIn(id).isEmpty()) {
            commit = parentOf(commit);
        }
        return commit;
    }

    private @Nullable RevCommit parentOf(RevCommit commit) throws IOException {
        return commit.getParentCount() == 0 ? null : repository.parseCommit(commit.getParent(0));
    }

    private String state(@Nullable RevCommit commit) throws IOException {
        return commit == null ? "" : history.stateAt(repository, commit);
    }

    private Revision at(@Nullable RevCommit commit) throws IOException {
        String state = state(commit);
        Revision revision = loaded.remove(state);
        if (revision == null) {
            try {
                revision = Revision.of(history.filesAt(repository, commit));
            } catch (BadInputException unreadable) {
                revision = new Revision(null, unreadable.problems().get(0).toString());
            }
        }
        loaded.put(state, revision);
        if (loaded.size() > RULEBOOKS_KEPT) {
            loaded.remove(loaded.keySet().iterator().next());
        }
        return revision;
    }
}
