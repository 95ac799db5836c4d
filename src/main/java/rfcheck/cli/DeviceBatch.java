package rfcheck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import rfcheck.source.BadInputException;

/** Works through device files and folders of them. One bad file must not hide the verdicts of the others. */
final class DeviceBatch {
    private final Console console;
    private final List<String> refused = new ArrayList<>();

    private DeviceBatch(Console console) {
        this.console = console;
    }

    /** Does the work for each file, reports each refusal, and returns the paths that were refused. */
    static List<String> each(List<Path> paths, Console console, Consumer<Path> work) {
        DeviceBatch batch = new DeviceBatch(console);
        for (Path path : paths) {
            batch.attempt(
                    path, given -> DeviceOptions.filesOf(given, console).forEach(file -> batch.attempt(file, work)));
        }
        return batch.refused;
    }

    private void attempt(Path path, Consumer<Path> work) {
        try {
            work.accept(path);
        } catch (BadInputException refusal) {
            console.refuse(refusal);
            refused.add(path.toString());
        }
    }
}
