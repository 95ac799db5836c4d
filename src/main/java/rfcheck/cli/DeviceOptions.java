package rfcheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import rfcheck.device.DeviceFile;
import rfcheck.device.ReadOptions;
import rfcheck.source.BadInputException;
import rfcheck.source.InputFiles;
import rfcheck.source.Position;

/** The options that say how device files are found and read. */
final class DeviceOptions {
    static final String STANDARD_INPUT = "-";

    @Option(
            names = "--distance",
            paramLabel = "DISTANCE",
            description = "The separation, as 20cm, for a file that states none.")
    private @Nullable String distance;

    @Option(
            names = "--set",
            paramLabel = "ID.FIELD=VALUE",
            description = "A what-if change, as wifi.power=18dBm or distance=25cm; repeatable.")
    private List<String> settings = new ArrayList<>();

    @Option(names = "--column", paramLabel = "HEADER=FIELD", description = "What a table's column holds; repeatable.")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The worksheet to read.")
    private @Nullable String sheet;

    ReadOptions options() {
        return new ReadOptions(distance, settings, columns, sheet);
    }

    /** Opens a file, or standard input for {@code -}. */
    DeviceFile open(Path path, Console console) {
        if (!path.toString().equals(STANDARD_INPUT)) {
            return DeviceFile.open(path, options());
        }
        String name = "standard input";
        try {
            return DeviceFile.of(name, InputFiles.read(console.in(), name), options());
        } catch (IOException e) {
            throw new BadInputException(Position.of(name), "cannot be read: " + e.getMessage());
        }
    }
}
