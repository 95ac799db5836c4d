package rfcheck.cli.console;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Standard output that remembers why a write failed, which a {@code PrintWriter} over it forgets. */
public final class StandardOutput extends FileOutputStream {
    private @Nullable IOException fault;

    public StandardOutput() {
        super(FileDescriptor.out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            super.write(bytes, offset, length);
        } catch (IOException e) {
            fault = e;
            throw e;
        }
    }

    /** Says why results were lost, unless their reader, such as {@code head}, had merely seen enough. */
    public Optional<String> loss() {
        return Optional.ofNullable(fault)
                .map(IOException::getMessage)
                .filter(reason -> !reason.contains("Broken pipe"));
    }
}
