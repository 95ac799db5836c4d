package rfcheck.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputFilesTest {
    private static byte[] read(String start, int size) throws IOException {
        byte[] content = Arrays.copyOf(start.getBytes(StandardCharsets.UTF_8), size);
        return InputFiles.read(new ByteArrayInputStream(content), "file");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\r\n", "Content-Type: application/pdf\n\n"})
    void aPdfMayBeLargerThanOtherFilesWhereverItsSignatureIs(String before) throws IOException {
        assertThat(read(before + "%PDF-1.7\n", InputFiles.MAX_BYTES + 9).length).isEqualTo(InputFiles.MAX_BYTES + 9);
    }

    @Test
    void refusesAPdfPastItsOwnLimit() {
        assertThatThrownBy(() -> read("%PDF-1.7\n", InputFiles.MAX_PDF_BYTES + 1))
                .hasMessage("file: larger than the limit of 50 MB");
    }

    @Test
    void aTextThatMentionsTheSignatureIsNoPdf() {
        assertThatThrownBy(() -> read("name: saved as %PDF-1.7\n", InputFiles.MAX_BYTES + 1))
                .hasMessage("file: larger than the limit of 10 MB");
    }
}
