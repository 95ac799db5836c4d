package rfcheck.device;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import rfcheck.device.question.Answer;
import rfcheck.device.read.DeviceReader;
import rfcheck.device.read.DeviceTree;
import rfcheck.device.read.FileKinds;
import rfcheck.device.read.Remarks;
import rfcheck.device.read.YamlWriter;
import rfcheck.device.table.TableView;
import rfcheck.device.whatif.OneSubject;
import rfcheck.device.whatif.QuestionEdits;
import rfcheck.device.whatif.WhatIf;
import rfcheck.source.BadInputException;
import rfcheck.source.InputFiles;
import rfcheck.source.Node;

/** A parsed description of a device: YAML, JSON, a text table or a workbook. Immutable, and safe to share. */
public final class DeviceFile {
    /** Import parses the table again for each answer, so the answers are capped. */
    private static final int MOST_ANSWERS_IMPORTED = 100;

    /** The cap on those answers times the transmitters and unread items, so that a long report is parsed few times. */
    private static final int MOST_ITEMS_REREAD = 20_000;

    private final String name;
    private final byte[] content;
    private final ReadOptions options;
    private final DeviceTree tree;
    private volatile @Nullable Device device;

    private DeviceFile(String name, byte[] content, ReadOptions options, DeviceTree tree) {
        this.name = name;
        this.content = content;
        this.options = options;
        this.tree = tree;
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
        InputFiles.checkSize(content, name);
        byte[] own = content.clone();
        Remarks remarks = new Remarks();
        FileKinds.Parsed parsed = FileKinds.parse(name, own, options, remarks);
        return new DeviceFile(name, own, options, WhatIf.withOptions(parsed, remarks, name, options));
    }

    /**
     * Returns how a table is read, whether or not it makes a valid device, and nothing for YAML or JSON.
     *
     * @throws BadInputException if it cannot be parsed
     */
    public static Optional<TableView> tableView(String name, byte[] content, ReadOptions options) {
        InputFiles.checkSize(content, name);
        return content.length == 0 ? Optional.empty() : FileKinds.view(name, content, options);
    }

    /** Takes a device that is written inside another YAML file. Its {@link #content} is empty. */
    public static DeviceFile of(Node root) {
        return new DeviceFile(
                root.position().file(), new byte[0], ReadOptions.NONE, DeviceTree.of(root, new Remarks()));
    }

    /** Tells by its name whether a file in a folder is a device file; hidden and Office lock files are not. */
    public static boolean isDeviceFile(Path file) {
        String name = String.valueOf(file.getFileName());
        return FileKinds.isFoundInFolders(name)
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
        Device read = device;
        if (read == null) {
            read = DeviceReader.read(tree, name);
            device = read;
        }
        return read;
    }

    /**
     * Returns the same document with more {@code --set} settings, applied after the present ones. If they change a
     * transmitter's conditions, its measurements are dropped, whether they came from the file or an earlier setting.
     */
    public DeviceFile with(List<String> settings) {
        return new DeviceFile(name, content, options.plus(settings), WhatIf.apply(tree, settings));
    }

    /**
     * Returns the document cut down to one transmitter, or to one set and its members, with the questions that bear on
     * them. Its {@link #content} is empty.
     *
     * @throws BadInputException if the device is not valid
     */
    public DeviceFile only(String subject) {
        return new DeviceFile(name, new byte[0], options, OneSubject.of(tree, device(), subject));
    }

    /** Returns the document with its keys normalised and the options applied, but not validated. */
    public Node.Mapping tree() {
        return tree.root();
    }

    /** Returns those of the lab's remembered answers that are for this file's headings. */
    public Map<String, List<String>> remembered() {
        Map<String, List<String>> used = new TreeMap<>(options.remembered());
        if (!used.isEmpty()) {
            used.keySet()
                    .retainAll(headers().stream().map(TableView.Header::key).toList());
        }
        return used;
    }

    /** Returns a table's headers as they were read; YAML and JSON have none. */
    public List<TableView.Header> headers() {
        return tableView(name, content, options).map(TableView::headers).orElse(List.of());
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
        Device valid = device();
        int size = valid.transmitters().size() + valid.unread().size();
        int most = Math.max(1, Math.min(MOST_ANSWERS_IMPORTED, MOST_ITEMS_REREAD / size));
        AtomicInteger readings = new AtomicInteger();
        Node.Mapping root = QuestionEdits.withChanges(
                tree.root(), answer -> readings.incrementAndGet() > most ? Optional.empty() : reread(answer));
        return YamlWriter.write(root, valid);
    }

    /** Returns the tree under an answer's options, if they give a valid device with that question settled. */
    private Optional<Node.Mapping> reread(Answer answer) {
        try {
            DeviceFile other = of(name, content, options.answering(answer));
            boolean stillOpen = other.device().questions().stream()
                    .flatMap(question -> question.answers().stream())
                    .anyMatch(offered -> offered.options().equals(answer.options()));
            return stillOpen ? Optional.empty() : Optional.of(other.tree());
        } catch (BadInputException invalid) {
            return Optional.empty();
        }
    }
}
