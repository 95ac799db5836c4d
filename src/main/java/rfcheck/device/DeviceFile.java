package rfcheck.device;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import rfcheck.source.BadInputException;
import rfcheck.source.InputFiles;
import rfcheck.source.Node;
import rfcheck.source.Position;

/** A parsed description of a device: YAML, JSON, a text table or a workbook. Immutable, and safe to share. */
public final class DeviceFile {
    private final String name;
    private final byte[] content;
    private final ReadOptions options;
    private final Draft draft;

    private DeviceFile(String name, byte[] content, ReadOptions options, Draft draft) {
        this.name = name;
        this.content = content;
        this.options = options;
        this.draft = draft;
    }

    /**
     * Reads a file, whose kind follows from its ending and content.
     *
     * @throws BadInputException if it cannot be read or parsed
     */
    public static DeviceFile open(Path file, ReadOptions options) {
        return of(file.toString(), InputFiles.read(file), options);
    }

    /**
     * Parses bytes from anywhere. If the name has no known ending, the content tells the kind.
     *
     * @throws BadInputException if they cannot be parsed
     */
    public static DeviceFile of(String name, byte[] content, ReadOptions options) {
        if (content.length > InputFiles.MAX_BYTES) {
            throw new BadInputException(Position.of(name), "larger than the limit of 10 MB");
        }
        byte[] own = content.clone();
        Remarks remarks = new Remarks();
        Draft draft =
                Draft.of(Formats.parse(name, own, options, remarks), remarks).withDistance(options.distance());
        return new DeviceFile(name, own, options, WhatIf.apply(draft, options.settings()));
    }

    /** Takes a device that is written inside another YAML file. Its {@link #content} is empty. */
    public static DeviceFile of(Node root) {
        return new DeviceFile(root.position().file(), new byte[0], ReadOptions.NONE, Draft.of(root, new Remarks()));
    }

    /** Tells by its name whether a file in a folder is a device file; hidden and Office lock files are not. */
    public static boolean isDeviceFile(Path file) {
        String name = String.valueOf(file.getFileName());
        return Formats.ENDINGS.contains(Formats.ending(name))
                && !name.startsWith(".")
                && !name.startsWith("~$")
                && !Files.isDirectory(file);
    }

    /**
     * Validates the document with its options applied.
     *
     * @throws BadInputException with every problem found
     */
    public Device device() {
        return DeviceReader.read(draft, name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1));
    }

    /**
     * Returns the same document with more {@code --set} settings, applied after the present ones. If they change a
     * transmitter's conditions, a measurement from the present settings is dropped like one from the file.
     */
    public DeviceFile with(List<String> settings) {
        return new DeviceFile(name, content, options.plus(settings), WhatIf.apply(draft, settings));
    }

    public String name() {
        return name;
    }

    public byte[] content() {
        return content.clone();
    }

    public ReadOptions options() {
        return options;
    }

    /**
     * Returns the equivalent YAML device file, with the options applied.
     *
     * @throws BadInputException if the device is not valid
     */
    public String toYaml() {
        return YamlWriter.write(draft.root(), device());
    }
}
