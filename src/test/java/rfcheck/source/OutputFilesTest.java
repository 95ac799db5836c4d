package rfcheck.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFilesTest {
    @TempDir
    Path folder;

    @Test
    void writesThroughALinkAndLeavesNoDraft() throws IOException {
        Path real = Files.writeString(folder.resolve("real.txt"), "old");
        Path link = Files.createSymbolicLink(folder.resolve("link.txt"), real);
        OutputFiles.write(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(real).hasContent("new");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("real.txt", "link.txt");
    }

    @Test
    void removesTheDraftsOfKilledWritersButNotOfLiveOnes() throws IOException {
        Files.writeString(folder.resolve(".rfcheck-killed.tmp"), "half");
        Files.setLastModifiedTime(Files.createFile(folder.resolve(".rfcheck-old.tmp")), FileTime.fromMillis(0));
        Files.createFile(folder.resolve(".rfcheck-starting.tmp"));
        Path live = Files.writeString(folder.resolve(".rfcheck-live.tmp"), "half");
        try (FileChannel writer = FileChannel.open(live, StandardOpenOption.WRITE)) {
            writer.lock();
            OutputFiles.write(folder.resolve("out.txt"), "text");
        }
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("out.txt", ".rfcheck-live.tmp", ".rfcheck-starting.tmp");
    }

    @Test
    void refusesWhatIsNoFile() {
        assertThatThrownBy(() -> OutputFiles.write(folder, "text")).hasMessageContaining("name a file to write");
        assertThatThrownBy(() -> OutputFiles.write(folder.resolve("missing/out.txt"), "text"))
                .hasMessageContaining("no such file or folder");
    }
}
