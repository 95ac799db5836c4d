package rfcheck.audit;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.jgit.errors.AmbiguousObjectException;
import org.eclipse.jgit.errors.IncorrectObjectTypeException;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.PathFilterGroup;
import org.eclipse.jgit.util.FS;
import org.jspecify.annotations.Nullable;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.source.BadInputException;
import rfcheck.source.InputFiles;
import rfcheck.source.Position;

/**
 * A rulebook folder's past, read from git's objects without a checkout.
 *
 * @param top the root of the working tree
 * @param prefix the rulebook's path from there: empty, or ending in a slash
 */
record GitHistory(Path top, String prefix) {
    static {
        // Else JGit spends seconds timing the file system's clock, which matters only to writers.
        FS.FileStoreAttributes.setBackground(true);
    }

    /** Finds the working tree that holds the folder. Neither the working folder nor GIT_DIR has a say. */
    static Optional<GitHistory> around(Path rulebook) {
        Path folder;
        try {
            folder = rulebook.toRealPath();
        } catch (IOException e) {
            throw new BadInputException(Position.of(rulebook.toString()), "cannot be read: no such folder");
        }
        for (Path top = folder; top != null; top = top.getParent()) {
            if (Files.exists(top.resolve(".git"))) {
                String inside = top.relativize(folder).toString().replace('\\', '/');
                return Optional.of(new GitHistory(top, inside.isEmpty() ? "" : inside + "/"));
            }
        }
        return Optional.empty();
    }

    boolean has(String revision) {
        try (Repository repository = open()) {
            return commit(repository, revision) != null;
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Returns the rulebook as it was committed; empty if there is no such revision. */
    Optional<RulebookFiles> filesAt(String revision) {
        try (Repository repository = open()) {
            ObjectId commit = commit(repository, revision);
            return commit == null ? Optional.empty() : Optional.of(read(repository, commit));
        } catch (AmbiguousObjectException e) {
            throw new BadInputException(
                    Position.of(revision), "starts the id of several git objects; give more digits");
        } catch (IOException e) {
            throw new BadInputException(
                    Position.of(top.toString()), "the git repository cannot be read: " + e.getMessage());
        }
    }

    private Repository open() throws IOException {
        return new FileRepositoryBuilder()
                .setWorkTree(top.toFile())
                .setMustExist(true)
                .build();
    }

    private static @Nullable ObjectId commit(Repository repository, String revision) throws IOException {
        try {
            ObjectId named = repository.resolve(revision);
            return named == null ? null : repository.resolve(named.name() + "^{commit}");
        } catch (RevisionSyntaxException | IncorrectObjectTypeException notACommit) {
            return null;
        }
    }

    private RulebookFiles read(Repository repository, ObjectId commit) throws IOException {
        String place = "commit " + commit.abbreviate(12).name();
        SortedMap<String, String> texts = new TreeMap<>();
        try (TreeWalk walk = new TreeWalk(repository)) {
            walk.addTree(repository.parseCommit(commit).getTree());
            walk.setRecursive(true);
            walk.setFilter(PathFilterGroup.createFromStrings(prefix + "regulations", prefix + "rules"));
            while (walk.next()) {
                String full = walk.getPathString();
                Position position = Position.of(place + "/" + full);
                if (walk.getFileMode(0).equals(FileMode.SYMLINK)
                        || walk.getFileMode(0).equals(FileMode.GITLINK)) {
                    throw new BadInputException(
                            position,
                            "is a link or a submodule, whose content the commit does not hold;"
                                    + " check the revision out and name that folder");
                }
                if (full.startsWith(prefix) && RulebookFiles.isRulebookPath(full.substring(prefix.length()))) {
                    texts.put(full.substring(prefix.length()), text(repository, walk.getObjectId(0), position));
                }
            }
        }
        return new RulebookFiles(place, texts);
    }

    private static String text(Repository repository, ObjectId blob, Position position) throws IOException {
        try (InputStream in = repository.open(blob).openStream()) {
            return InputFiles.decode(InputFiles.read(in, position.file()));
        }
    }
}
