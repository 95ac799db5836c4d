package rfcheck.web.check;

import static rfcheck.web.check.WrittenKeys.DEVICE;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rfcheck.device.DeviceFile;
import rfcheck.device.ReadOptions;
import rfcheck.device.option.DocumentOptions;
import rfcheck.device.printed.PrintedFile;
import rfcheck.device.question.Answer;
import rfcheck.device.read.FileKinds;
import rfcheck.device.read.Separations;
import rfcheck.device.table.TableView;
import rfcheck.report.Json;
import rfcheck.source.BadInputException;
import rfcheck.source.Digests;
import rfcheck.source.InputFiles;
import rfcheck.source.Node;
import rfcheck.source.yaml.YamlOutput;
import rfcheck.web.http.PageWords;
import rfcheck.web.http.Replies;
import rfcheck.web.source.TableChoices;
import rfcheck.web.yaml.TreeJson;
import rfcheck.web.yaml.YamlPatch;

/**
 * A device file with the browser's edits applied, and the table or file that it came from, if any. Edits are applied
 * to the device as the user last saw it, and then merged into the current reading of the source.
 */
public final class OpenDevice {
    private static final int MOST_REMARKS = 10;

    private final Work work;
    private final byte[] bytes;
    private final Set<String> remarks = new LinkedHashSet<>();
    private final ReadOptions inLab;
    private final boolean isTable;
    private TableChoices choices;
    private String read;
    private String text;
    private Node.@Nullable Mapping written;
    private @Nullable OpenTable table;
    private @Nullable BadInputException refusal;
    private @Nullable DeviceFile file;

    /**
     * Reads the browser's text or file, and applies its edits.
     *
     * @throws BadInputException if the bytes are neither text nor a table
     */
    public OpenDevice(Work work, ReadOptions options) {
        this.work = work;
        bytes = work.bytes();
        choices = choices(work);
        inLab = options;
        isTable = bytes.length > 0 && FileKinds.isTable(work.name(), bytes);
        List<Edit> edits = new ArrayList<>(work.edits());
        String now = isTable ? readTable(edits) : yaml();
        read = Objects.requireNonNullElse(work.read(), Objects.requireNonNullElse(now, ""));
        text = new TextEditor(name(), Objects.requireNonNullElse(work.edited(), read), remarks::add).make(edits);
        if (isTable && work.edits().stream().anyMatch(Edit::changesSheet)) {
            dropEditsOfRows();
        }
        if (now != null && !now.equals(read)) {
            carryOver(now);
        }
        written = tree(text).orElse(null);
    }

    /** Returns the file name with the ending {@code .yaml}. */
    String name() {
        return work.name().replaceFirst("(?i)\\.[a-z]{3,4}$", "") + ".yaml";
    }

    /** Returns the device as YAML. If the table cannot be read now, the YAML still has what the user entered. */
    String text() {
        return text;
    }

    /** Returns the parsed YAML; empty if it is not well-formed. */
    Optional<Node.Mapping> written() {
        return Optional.ofNullable(written);
    }

    public String title() {
        String named = written == null ? "" : DEVICE.text(written, "name");
        return !named.isEmpty() ? named : name().equals("device.yaml") ? "Unnamed device" : work.name();
    }

    boolean isTable() {
        return isTable;
    }

    /**
     * Returns the source table's cells for display.
     *
     * @throws BadInputException if the source is not a table, or cannot be opened
     */
    TableView view() {
        return DeviceFile.tableView(work.name(), bytes, reading())
                .orElseThrow(() -> new BadInputException(TreeJson.PAGE, "this device does not come from a table"));
    }

    TableChoices choices() {
        return choices;
    }

    /** Tells whether the source is a table that cannot be read as a device, so that there are no rows to edit. */
    boolean isUnreadTable() {
        return refusal != null;
    }

    /** Returns the source table, only if the device has been edited since it was read. */
    Optional<OpenTable> editedTable() {
        return Optional.ofNullable(table).filter(source -> !source.yaml().equals(text));
    }

    /** Returns the values that the user changed from what the table gives. */
    List<TableEdit> tableEdits() {
        return editedTable()
                .flatMap(source ->
                        written().map(edited -> TableEdit.between(source.file().tree(), edited)))
                .orElse(List.of());
    }

    /** Tells whether the file gives no device, and has no table from which the user could make one. */
    boolean isUnusable() {
        try {
            return isUnreadTable() && view().parts().stream().allMatch(part -> part.table() == 0);
        } catch (BadInputException cannotBeOpened) {
            return true;
        }
    }

    /** Returns messages about edits that were skipped, and about side effects of the other edits. */
    List<String> remarks() {
        return remarks.stream().limit(MOST_REMARKS).map(PageWords::plain).toList();
    }

    /** Returns what is checked and recorded: the table itself until it is edited, else the YAML. */
    public DeviceFile file() {
        if (file == null) {
            file = isTable && editedTable().isEmpty()
                    ? source()
                    : DeviceFile.of(name(), text.getBytes(StandardCharsets.UTF_8), inLab);
        }
        return file;
    }

    byte[] bytes() {
        return bytes.clone();
    }

    /** Returns the file to review: the table without the user's edits, or the YAML if there is no table. */
    PrintedFile printed() {
        return isTable
                ? PrintedFile.of(
                        work.name(),
                        bytes,
                        table == null ? reading() : table.file().options())
                : PrintedFile.of(name(), text.getBytes(StandardCharsets.UTF_8), inLab);
    }

    /** Returns the device as read from the table, without the user's edits, or the YAML if there is no table. */
    DeviceFile source() {
        if (refusal != null) {
            throw refusal;
        }
        return table == null ? file() : table.file();
    }

    /** Returns the fields of the browser's {@code Work} to update, now that its edits are applied. */
    ObjectNode changedWork() {
        ObjectNode changed = Replies.object();
        changed.putArray("edits");
        if (!isTable && work.content() == null && work.read() == null) {
            return changed.put("name", name()).put("text", text);
        }
        Json.putTexts(changed, "reading", choices.arguments());
        return changed.put("read", read)
                .put("edited", text)
                .put("digest", Digests.of(bytes))
                .put("readAs", table == null ? "" : table.readAs());
    }

    private TableChoices choices(Work sent) {
        TableChoices all = new TableChoices(List.of()).with(Objects.requireNonNullElse(sent.reading(), List.of()));
        for (Edit edit : sent.edits()) {
            all = edit.isAboutReading() ? all.with(edit.answer().options()) : all;
        }
        if (sent.digest() == null || sent.digest().equals(Digests.of(bytes)) || all.equals(all.forChangedFile())) {
            return all;
        }
        remarks.add(
                "The source has changed, so the rows that you left out, your corrections and your acceptance of unread items no longer apply.");
        return all.forChangedFile();
    }

    private ReadOptions reading() {
        return inLab.answering(new Answer("", choices.arguments()));
    }

    private String yaml() {
        String decoded = InputFiles.decode(bytes).replace("\r\n", "\n");
        // JSON has no comments to keep, and may be indented with tabs, which YAML refuses.
        return work.name().toLowerCase(Locale.ROOT).endsWith(".json") ? decoded.replace("\t", "  ") : decoded;
    }

    /** Returns the table as YAML, or null if it cannot be read. Removes from {@code edits} those used in reading it. */
    private @Nullable String readTable(List<Edit> edits) {
        // Keep an "accept unread" edit if the device has been edited: unread items that moved with a renamed row no
        // longer match the table's, so they must be accepted in the YAML too.
        edits.removeIf(edit -> edit.isAboutReading()
                && !(edit.answer().options().equals(List.of(DocumentOptions.ACCEPT_UNREAD))
                        && !Objects.equals(work.edited(), work.read())));
        String distance = edits.stream()
                .filter(edit -> edit.row() == null && "distance".equals(edit.key()))
                .map(Edit::text)
                .reduce((earlier, later) -> later)
                .or(() ->
                        Optional.ofNullable(work.edited()).flatMap(this::tree).map(own -> DEVICE.text(own, "distance")))
                .filter(typed -> !typed.equals(Separations.NOT_STATED))
                .orElse("");
        try {
            table = OpenTable.read(work.name(), bytes, reading(), distance, work.read(), work.readAs());
            return table.yaml();
        } catch (BadInputException e) {
            List<Edit> settings =
                    edits.stream().filter(edit -> edit.options() != null).toList();
            if (settings.isEmpty() || work.read() != null) {
                refusal = e;
                return null;
            }
            // Settings may supply what the table lacks.
            settings.forEach(edit -> choices = choices.with(edit.answer().options()));
            edits.removeAll(settings);
            return readTable(edits);
        }
    }

    /**
     * Discards edits of rows, sets and questions after a change of sheet. The new sheet describes other transmitters,
     * even if their names are the same.
     */
    private void dropEditsOfRows() {
        Node.Mapping before = tree(read).orElse(WrittenKeys.EMPTY);
        tree(text).ifPresent(edited -> {
            Node.Mapping kept = edited;
            for (String key : List.of("transmitters", "simultaneous", "questions")) {
                kept = DEVICE.with(kept, key, before.get(key).orElse(WrittenKeys.EMPTY));
            }
            if (!TreeJson.same(kept, edited)) {
                remarks.add("Your changes of rows and sets belonged to the other sheet. Undo returns to them.");
                text = YamlOutput.document(kept);
            }
        });
    }

    private void carryOver(String now) {
        Node.Mapping old = tree(read).orElse(null);
        Node.Mapping edited = tree(text).orElse(null);
        Node.Mapping fresh = tree(now).orElse(null);
        if (old != null && edited != null && fresh != null && !text.equals(read)) {
            text = YamlPatch.apply(now, name(), Rereading.merge(old, edited, fresh, remarks::add));
        } else {
            if (!text.equals(read)) {
                remarks.add("Your changes were dropped, because the YAML has a syntax error. Undo brings them back.");
            }
            text = now;
        }
        read = now;
    }

    private Optional<Node.Mapping> tree(String yaml) {
        try {
            return Optional.of(YamlPatch.read(yaml, name()));
        } catch (BadInputException reportedByTheCheck) {
            return Optional.empty();
        }
    }
}
