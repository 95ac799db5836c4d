package rfcheck.source;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Writes files whole or not at all. */
public final class OutputFiles {
    private OutputFiles() {}

    public static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Replaces the file in one step; on any failure the old content stays. */
    public static void write(Path file, byte[] content) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new BadInputException(Position.of(file.toString()), "is a folder or a device; name a file to write");
        }
        try {
            // Through a symbolic link, so that the link is not what gets replaced.
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            // Not createTempFile: its owner-only permissions would outlive the move.
            Path draft = target.resolveSibling(".rfcheck-" + UUID.randomUUID() + ".tmp");
            try {
                Files.write(draft, content, StandardOpenOption.CREATE_NEW);
                try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                    channel.force(true);
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new BadInputException(Position.of(file.toString()), "cannot be written: " + InputFiles.reason(e));
        }
    }
}
