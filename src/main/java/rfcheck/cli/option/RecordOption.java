package rfcheck.cli.option;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import rfcheck.audit.replay.CheckRecord;
import rfcheck.audit.replay.IssuedExhibit;
import rfcheck.audit.replay.RecordWriter;
import rfcheck.cli.console.Console;
import rfcheck.device.DeviceFile;
import rfcheck.device.ReadOptions;
import rfcheck.finding.Evaluation;
import rfcheck.rulebook.Rulebook;
import rfcheck.source.BadInputException;
import rfcheck.source.OutputFiles;
import rfcheck.source.Position;

/** {@code --record}, and {@code --sign} for it. */
public final class RecordOption {
    private static final Position OPTION = Position.of("--record");

    @Option(
            names = "--record",
            paramLabel = "FILE",
            description = "Also write a record of one device's check, for rfcheck verify.")
    private @Nullable Path target;

    @Mixin
    private SignOption sign = new SignOption();

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    /** Refuses, before anything is checked, a record of several devices or one that would replace a device file. */
    public void requireUsable(Path input, boolean several) {
        if (target == null) {
            if (sign.isGiven()) {
                throw new BadInputException(Position.of("--sign"), "signs a record; add --record FILE");
            }
            return;
        }
        if (several) {
            throw new BadInputException(OPTION, "a record holds one device; name one file");
        }
        if (Files.exists(target) && (isSameFile(input, target) || holdsDevice(target))) {
            throw new BadInputException(
                    OPTION, target + " is a device file and would be lost; give the record a name of its own");
        }
        if (sign.isKey(target)) {
            throw new BadInputException(OPTION, target + " is the signing key; give the record a name of its own");
        }
        sign.requireUsable(Console.of(spec));
    }

    /** Refuses a record that would replace the exhibit that it is to vouch for. */
    public void requireApartFrom(Path exhibit) {
        if (target != null
                && (isSameFile(exhibit, target)
                        || exhibit.toAbsolutePath()
                                .normalize()
                                .equals(target.toAbsolutePath().normalize()))) {
            throw new BadInputException(OPTION, target + " is the exhibit; give the record a name of its own");
        }
    }

    /** Writes the record if one was asked for, and returns a line that says so. */
    @Nullable
    public String write(DeviceFile file, Evaluation evaluation, Rulebook rulebook) {
        return target == null ? null : save(target, RecordWriter.write(file, evaluation, rulebook));
    }

    /** The same, for a record that also holds the digest of the exhibit that was written. */
    @Nullable
    public String write(DeviceFile file, Evaluation evaluation, Rulebook rulebook, Path exhibit, byte[] content) {
        return target == null
                ? null
                : save(
                        target,
                        RecordWriter.write(
                                file,
                                evaluation,
                                rulebook,
                                IssuedExhibit.of(String.valueOf(exhibit.getFileName()), content)));
    }

    private String save(Path file, byte[] record) {
        // Read back first, so that a record which verify would refuse is never written.
        String digest = CheckRecord.of(file.toString(), record).digest();
        OutputFiles.write(file, record);
        String signed = sign.sign(file, record);
        return "wrote " + file + ", digest " + digest + (signed == null ? "" : "; " + signed);
    }

    public static boolean isSameFile(Path input, Path target) {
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
