package rfcheck.source;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Writes files whole or not at all. */
public final class OutputFiles {
    private static final String DRAFT = ".rfcheck-";
    /**
     * The prefix of this process's drafts, which it must never probe for locks: closing any channel to a file releases
     * all of the process's locks on that file.
     */
    private static final String OWN_DRAFT = DRAFT + ProcessHandle.current().pid() + "-";
    /** How long an empty draft is left alone. Its writer may have created it and not yet locked it. */
    private static final Duration TIME_TO_LOCK = Duration.ofSeconds(10);

    private static final String CLOSE_IT =
            "; if it is open in Word, Excel or a viewer, close it there and run this again";

    private OutputFiles() {}

    /** Creates the folder that is to hold a file, if it is missing. */
    public static void makeFolderFor(Path file) {
        try {
            Files.createDirectories(file.resolveSibling(""));
        } catch (IOException e) {
            throw unwritable(file, e, "; check that you may write to its folder");
        }
    }

    public static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Replaces the file in one step; on any failure the old content stays. */
    public static void write(Path file, byte[] content) {
        writeAll(Map.of(file, content));
    }

    /** Replaces all the files, in the map's order, or on any failure leaves each as it was. */
    public static void writeAll(Map<Path, byte[]> contents) {
        List<Draft> drafts = new ArrayList<>();
        try {
            for (Map.Entry<Path, byte[]> each : contents.entrySet()) {
                Draft draft = new Draft(each.getKey());
                drafts.add(draft);
                draft.fill(each.getValue());
            }
            replaceAll(drafts);
        } finally {
            drafts.forEach(Draft::discard);
        }
    }

    /**
     * Moves each draft into place. If a move fails, as when another program has the file open, undoes earlier moves.
     */
    private static void replaceAll(List<Draft> drafts) {
        List<Runnable> undo = new ArrayList<>();
        try {
            for (Draft draft : drafts) {
                Runnable restore = undo.size() < drafts.size() - 1 ? draft.restorer() : () -> {};
                draft.replaceTarget();
                undo.add(restore);
            }
        } catch (BadInputException refusal) {
            undo.forEach(Runnable::run);
            throw refusal;
        }
    }

    /** A file's new content under a temporary name beside it, locked for as long as it is needed. */
    private static final class Draft {
        private final Path file;
        private final Path target;
        private final Path draft;
        private final FileChannel channel;

        Draft(Path file) {
            this.file = file;
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new BadInputException(
                        Position.of(file.toString()), "is a folder or a device; name a file to write");
            }
            try {
                // Resolve a symbolic link, so that its target is replaced and not the link.
                target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
                removeAbandonedDrafts(target.resolveSibling("."));
                // Not createTempFile: its owner-only permissions would outlive the move.
                draft = target.resolveSibling(OWN_DRAFT + UUID.randomUUID() + ".tmp");
                channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
            } catch (IOException e) {
                throw unwritable(file, e, "");
            }
        }

        void fill(byte[] content) {
            try {
                lock(channel);
                Channels.newOutputStream(channel).write(content);
                channel.force(true);
            } catch (IOException e) {
                throw unwritable(file, e, "");
            }
        }

        /** Returns an action that restores the target to its current state. */
        Runnable restorer() {
            if (!Files.exists(target)) {
                return () -> target.toFile().delete();
            }
            try {
                byte[] old = Files.readAllBytes(target);
                return () -> write(target, old);
            } catch (IOException e) {
                throw unwritable(file, e, CLOSE_IT);
            }
        }

        void replaceTarget() {
            try {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            } catch (IOException e) {
                throw unwritable(file, e, Files.exists(target) ? CLOSE_IT : "");
            }
        }

        void discard() {
            try (channel) {
                Files.deleteIfExists(draft);
            } catch (IOException left) {
                // The next writer in this folder removes it.
            }
        }
    }

    private static BadInputException unwritable(Path file, IOException cause, String advice) {
        return new BadInputException(
                Position.of(file.toString()), "cannot be written: " + InputFiles.reason(cause) + advice);
    }

    /** Deletes drafts left by killed processes. Such a draft is recognised by no longer being locked. */
    private static void removeAbandonedDrafts(Path folder) {
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, DRAFT + "*.tmp")) {
            for (Path draft : drafts) {
                if (!String.valueOf(draft.getFileName()).startsWith(OWN_DRAFT)
                        && Files.isRegularFile(draft, LinkOption.NOFOLLOW_LINKS)) {
                    removeIfAbandoned(draft);
                }
            }
        } catch (IOException | DirectoryIteratorException unlisted) {
            // Skip the cleanup. A folder that cannot be listed may still be writable.
        }
    }

    private static void removeIfAbandoned(Path draft) {
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            Instant written = Files.getLastModifiedTime(draft).toInstant();
            if ((channel.size() > 0 || written.plus(TIME_TO_LOCK).isBefore(Instant.now())) && lock(channel)) {
                Files.delete(draft);
            }
        } catch (IOException notOurs) {
            // The draft belongs to another user, or is already deleted.
        }
    }

    /**
     * Tries to lock the file until the channel closes. Some network folders have no locks, so abandoned drafts there
     * are never deleted.
     */
    private static boolean lock(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (IOException | OverlappingFileLockException unavailable) {
            return false;
        }
    }
}
