package rfcheck.audit;

import java.io.IOException;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.jspecify.annotations.Nullable;
import rfcheck.rulebook.RulebookFiles;

/**
 * One git repository that keeps the rulebook, the lab or both.
 *
 * @param today gives the layer that the repository does not keep
 */
public record RulebookHistory(
        @Nullable GitHistory rulebook, @Nullable GitHistory lab, Supplier<RulebookFiles> today) {
    public GitHistory git() {
        return lab != null ? lab : Objects.requireNonNull(rulebook);
    }

    /** Returns a text that is the same for two commits exactly if the files that it keeps are; empty if there are none. */
    public String stateAt(Repository repository, ObjectId commit) throws IOException {
        String ofLab = lab == null ? "" : lab.stateAt(repository, commit);
        return (rulebook == null ? "" : rulebook.stateAt(repository, commit)) + (ofLab.isEmpty() ? "" : "/" + ofLab);
    }

    /** Returns the rulebook with its lab, as a commit has them; with no commit, as they were before the first. */
    public RulebookFiles filesAt(Repository repository, @Nullable ObjectId commit) throws IOException {
        RulebookFiles none = new RulebookFiles("no commit", new TreeMap<>());
        RulebookFiles base = rulebook == null || commit == null ? none : rulebook.filesAt(repository, commit);
        if (lab == null) {
            return base.texts().isEmpty() ? base : Layers.asFarAsItLoads(base, today.get(), note -> {});
        }
        RulebookFiles own = Layers.asLab(commit == null ? none : lab.filesAt(repository, commit));
        // An installed rulebook can lie inside the lab's repository without being tracked by it.
        boolean tracked = rulebook != null
                && repository.resolve("HEAD") != null
                && !rulebook.stateAt(repository, repository.resolve("HEAD")).isEmpty();
        return Layers.of(tracked ? base : today.get(), own);
    }
}
