package rfcheck.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import rfcheck.audit.replay.CheckRecord;
import rfcheck.audit.replay.RecordWriter;
import rfcheck.device.DeviceFile;
import rfcheck.device.ReadOptions;
import rfcheck.finding.Evaluation;
import rfcheck.rulebook.Rulebook;
import rfcheck.source.BadInputException;
import rfcheck.source.OutputFiles;
import rfcheck.source.Position;

/** {@code check --record}. */
final class RecordOption {
    private static final Position OPTION = Position.of("--record");

    @Option(
            names = "--record",
            paramLabel = "FILE",
            description = "Also write a record of one device's check, for rfcheck verify.")
    private @Nullable Path target;

    /** Refuses, before anything is checked, a record of several devices or one that would replace a device file. */
    void requireUsable(Path input, boolean several) {
        if (target == null) {
            return;
        }
        if (several) {
            throw new BadInputException(OPTION, "a record holds one device; name one file");
        }
        if (Files.exists(target) && (isSameFile(input, target) || holdsDevice(target))) {
            throw new BadInputException(
                    OPTION, target + " is a device file and would be lost; give the record a name of its own");
        }
    }

    /** Writes the record if one was asked for, and returns a line that says so. */
    @Nullable
    String write(DeviceFile file, Evaluation evaluation, Rulebook rulebook) {
        if (target == null) {
            return null;
        }
        byte[] record = RecordWriter.write(file, evaluation, rulebook);
        OutputFiles.write(target, record);
        return "wrote " + target + ", digest "
                + CheckRecord.of(target.toString(), record).digest();
    }

    private static boolean isSameFile(Path input, Path target) {
        try {
            return Files.isSameFile(
                    input.toString().equals(DeviceOptions.STANDARD_INPUT) ? Path.of("/dev/stdin") : input, target);
        } catch (IOException missing) {
            return false;
        }
    }

    // "check --record a.yaml b.yaml", with the record's name forgotten, must not cost a.yaml.
    private static boolean holdsDevice(Path file) {
        try {
            return Files.isRegularFile(file)
                    && !DeviceFile.open(file, new ReadOptions("20 cm", List.of(), List.of(), null))
                            .device()
                            .transmitters()
                            .isEmpty();
        } catch (BadInputException notADevice) {
            return false;
        }
    }
}
