package rfcheck.web.check;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rfcheck.device.Device;
import rfcheck.device.DeviceFile;
import rfcheck.device.ReadOptions;
import rfcheck.device.table.TableView;
import rfcheck.source.BadInputException;
import rfcheck.source.InputFiles;
import rfcheck.source.Node;
import rfcheck.web.http.PageWords;
import rfcheck.web.yaml.YamlPatch;

/** The browser's work with its edits made: one device file, and the table that it came from if there is one. */
public final class OpenDevice {
    private static final int MOST_REMARKS = 10;

    private final Work work;
    private final byte[] bytes;
    private final Set<String> remarks = new LinkedHashSet<>();
    private final ReadOptions reading;
    private final @Nullable TableView view;
    private final String text;
    private Node.@Nullable Mapping written;
    private @Nullable DeviceFile table;
    private boolean tableIsEdited;
    private @Nullable DeviceFile file;

    /** @throws BadInputException if the bytes are neither text nor a table */
    public OpenDevice(Work work, ReadOptions options) {
        this.work = work;
        bytes = work.bytes();
        reading = reading(work.edits(), options);
        view = DeviceFile.tableView(work.name(), bytes, reading).orElse(null);
        text = view == null ? new TextEditor(name(), yaml(), remarks::add).make(work.edits()) : tableAsYaml();
        try {
            written = YamlPatch.read(text, name());
        } catch (BadInputException reportedByTheCheck) {
            written = null;
        }
    }

    /** Returns the name of its YAML form. */
    String name() {
        return work.name().replaceFirst("(?i)\\.[a-z]{3,4}$", "") + ".yaml";
    }

    /** Returns it as YAML. For a table that makes no device yet, that holds only what the page's controls have set. */
    String text() {
        return text;
    }

    /** Returns the tree of its YAML, if that is well-formed. */
    Optional<Node.Mapping> written() {
        return Optional.ofNullable(written);
    }

    public String title() {
        String named = written == null ? "" : WrittenKeys.DEVICE.text(written, "name");
        return !named.isEmpty() ? named : name().equals("device.yaml") ? "Unnamed device" : work.name();
    }

    Optional<TableView> view() {
        return Optional.ofNullable(view);
    }

    /** Tells whether it is a table that makes no device, so that there are no rows to edit. */
    boolean isUnreadTable() {
        return view != null && table == null;
    }

    /** Returns the table's own device if edits have replaced it, for its notes and warnings. */
    Optional<Device> beforeEdits() {
        return Optional.ofNullable(tableIsEdited ? table : null).map(DeviceFile::device);
    }

    /** Returns why some edits were left out, and what others changed beside their own cells. */
    List<String> remarks() {
        return remarks.stream().limit(MOST_REMARKS).map(PageWords::plain).toList();
    }

    /** Returns what is checked and recorded: the table itself until it is edited, else the YAML. */
    public DeviceFile file() {
        if (file == null) {
            if (view == null || tableIsEdited) {
                file = DeviceFile.of(name(), text.getBytes(StandardCharsets.UTF_8), ReadOptions.NONE);
            } else {
                file = table == null ? readTable() : table;
            }
        }
        return file;
    }

    /** Returns the file to review. A review reads a table as printed by itself, but cannot once it has become YAML. */
    DeviceFile asPrinted() {
        if (view == null || !tableIsEdited || view.asPrinted().isEmpty()) {
            return file();
        }
        List<Edit> edits = new ArrayList<>(work.edits());
        view.asPrinted().forEach(column -> edits.add(Edit.ofOptions(List.of("--column", column))));
        return new OpenDevice(new Work(work.name(), work.text(), work.content(), edits), reading).file();
    }

    private String yaml() {
        String decoded = InputFiles.decode(bytes).replace("\r\n", "\n");
        if (work.name().toLowerCase(Locale.ROOT).endsWith(".json")) {
            // JSON has no comments to keep, and may be indented with tabs, which YAML refuses.
            return decoded.replace("\t", "  ");
        }
        return decoded;
    }

    private String tableAsYaml() {
        List<Edit> edits = new ArrayList<>(work.edits());
        for (int i = edits.size() - 1; i >= 0; i--) {
            if (!edits.get(i).answer().valuesOf("--sheet").isEmpty()) {
                edits.subList(0, i).removeIf(edit -> edit.row() != null || edit.options() != null);
                break;
            }
        }
        edits.removeIf(Edit::isAboutReading);
        String read = "";
        try {
            DeviceFile found = readTable();
            read = found.toYaml();
            table = found;
        } catch (BadInputException shownWithTheResults) {
            edits.removeIf(edit -> edit.row() != null || edit.options() != null);
        }
        String edited = new TextEditor(name(), read, remarks::add).make(edits);
        tableIsEdited = table != null && !edited.equals(read);
        return edited;
    }

    /** The page's distance and settings may supply what a table lacks. */
    private DeviceFile readTable() {
        DeviceFile read = DeviceFile.of(work.name(), bytes, reading);
        try {
            read.device();
            return read;
        } catch (BadInputException incomplete) {
            ReadOptions supplied = reading;
            for (Edit edit : work.edits()) {
                if (edit.row() == null && "distance".equals(edit.key())) {
                    supplied = new ReadOptions(
                            edit.text().isEmpty() ? reading.distance() : edit.text(),
                            supplied.settings(),
                            reading.columns(),
                            reading.sheet(),
                            reading.remembered());
                }
                supplied = supplied.plus(edit.answer().valuesOf("--set"));
            }
            return supplied.equals(reading) ? read : DeviceFile.of(work.name(), bytes, supplied);
        }
    }

    /** Of several choices for one column the last holds, and another sheet starts with none. */
    private static ReadOptions reading(List<Edit> edits, ReadOptions first) {
        ReadOptions options = first;
        int sinceSheet = 0;
        for (Edit edit : edits) {
            if (edit.isAboutReading()) {
                sinceSheet = edit.answer().valuesOf("--sheet").isEmpty()
                        ? sinceSheet
                        : options.columns().size();
                options = options.answering(edit.answer());
            }
        }
        Map<String, String> columns = new LinkedHashMap<>();
        options.columns().stream()
                .skip(sinceSheet)
                .forEach(column -> columns.put(column.substring(0, column.lastIndexOf('=') + 1), column));
        return new ReadOptions(
                options.distance(), List.of(), List.copyOf(columns.values()), options.sheet(), options.remembered());
    }
}
