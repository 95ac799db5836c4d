package rfcheck.web;

import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import rfcheck.device.DeviceFile;
import rfcheck.device.ReadOptions;
import rfcheck.source.BadInputException;
import rfcheck.source.InputFiles;

/** The bytes of a device as the browser sent them. The name is only what messages call it, never a path. */
final class Submission {
    private final String name;
    private final byte[] content;

    private Submission(String name, byte[] content) {
        if (content.length > InputFiles.MAX_BYTES) {
            throw Api.tooLarge();
        }
        this.name = name;
        this.content = content;
    }

    static Submission ofText(String name, String text) {
        return new Submission(name, text.replace("\r\n", "\n").getBytes(StandardCharsets.UTF_8));
    }

    static Submission ofUpload(UploadedFile upload) throws IOException {
        try (InputStream in = upload.content()) {
            return new Submission(upload.filename().replaceAll("(?s).*[/\\\\]", ""), in.readAllBytes());
        }
    }

    String name() {
        return name;
    }

    DeviceFile open(ReadOptions options) {
        return DeviceFile.of(name, content, options);
    }

    /** Returns what the text box shows: the text itself, or for a workbook the equivalent device file. */
    String text(ReadOptions options) {
        boolean zip = content.length > 2 && content[0] == 'P' && content[1] == 'K' && content[2] == 3;
        try {
            return zip ? open(options).toYaml() : InputFiles.decode(content);
        } catch (BadInputException shownWithTheResults) {
            return "";
        }
    }
}
