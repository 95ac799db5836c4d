package rfcheck.device.read;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rfcheck.device.DeviceKeys;
import rfcheck.device.ReadOptions;
import rfcheck.device.table.ParsedTable;
import rfcheck.device.table.TableView;
import rfcheck.source.InputFiles;
import rfcheck.source.Limits;
import rfcheck.source.Node;
import rfcheck.source.Position;
import rfcheck.source.Problems;
import rfcheck.source.Trees;

/** Tells the kinds of device file apart and parses each into a tree. */
public final class FileKinds {
    private static final Set<String> TEXT = Set.of("yaml", "yml", "json", "csv", "tsv");
    private static final Set<String> NEVER_TEXT = Set.of("xlsx", "xlsm", "docx", "pdf");

    private static final String OLD_OFFICE_FILE = "\320\317\021\340";
    private static final Pattern TRANSMITTERS_KEY =
            Pattern.compile("(?im)^ *+[\"']?transmitters[\"']? *+: *+(\\[.*|#.*)?$");
    private static final Pattern YAML_LINE = Pattern.compile("(?:---|[{\\[].*|- .*|[\\w\"']+ *:(?: [^\\t]*)?)");
    private static final Pattern JSON_START = Pattern.compile("\\s*+\\{\\s*+\"");

    private FileKinds() {}

    /** A file's tree, and which options have a meaning for its kind. */
    public record Parsed(Node root, @Nullable ParsedTable table, boolean hasSheets) {
        public boolean hasColumns() {
            return table != null;
        }

        public void warnOfUnused(ReadOptions options, String name, Problems warnings) {
            if (options.sheet() != null && !hasSheets) {
                warnings.add(Position.of("--sheet"), "not used, because " + name + " is not a workbook");
            }
            if (!options.columns().isEmpty() && !hasColumns()) {
                warnings.add(Position.of("--column"), "not used, because " + name + " is not a table");
            }
        }
    }

    /**
     * Tells whether a folder scan picks up this file. A .docx or .pdf is more often an exhibit than a device, so it is
     * read only when the user names it.
     */
    public static boolean isFoundInFolders(String name) {
        return TEXT.contains(ending(name)) || Set.of("xlsx", "xlsm", "xls").contains(ending(name));
    }

    private static String ending(String name) {
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    public static Parsed parse(String name, byte[] content, ReadOptions options, Remarks remarks) {
        if (isOfficeFile(name, content)) {
            return adopt(ParsedTable.ofWorkbook(content, name, options), true, remarks);
        }
        String text = InputFiles.decode(content);
        return isTable(name, text)
                ? adopt(ParsedTable.ofText(text, name, options), false, remarks)
                : new Parsed(keys(name, text, remarks), null, false);
    }

    /** Parses as {@link #parse} does, but a document that gives no device has an empty root and is not refused. */
    public static Parsed parseForReview(String name, byte[] content, ReadOptions options, Remarks remarks) {
        return isOfficeFile(name, content)
                ? adopt(ParsedTable.ofWorkbookEvenIfRefused(content, name, options), true, remarks)
                : parse(name, content, options, remarks);
    }

    /** Returns how a table is read, and nothing for YAML or JSON. */
    public static Optional<TableView> view(String name, byte[] content, ReadOptions options) {
        if (isOfficeFile(name, content)) {
            return Optional.of(TableView.ofWorkbook(content, name, options));
        }
        String text = InputFiles.decode(content);
        return isTable(name, text) ? Optional.of(TableView.ofText(text, name, options)) : Optional.empty();
    }

    /** Tells, without reading its cells, whether a file is a table or report rather than YAML or JSON. */
    public static boolean isTable(String name, byte[] content) {
        return isOfficeFile(name, content) || isTable(name, InputFiles.decode(content));
    }

    private static boolean isOfficeFile(String name, byte[] content) {
        String start = new String(content, 0, Math.min(content.length, 4), StandardCharsets.ISO_8859_1);
        return start.equals("PK\3\4")
                || start.equals(OLD_OFFICE_FILE)
                || NEVER_TEXT.contains(ending(name))
                || InputFiles.isPdf(content);
    }

    private static boolean isTable(String name, String text) {
        return TEXT.contains(ending(name)) ? ending(name).endsWith("sv") : !looksLikeYaml(text);
    }

    private static Node keys(String name, String text, Remarks remarks) {
        String ending = ending(name);
        Problems problems = remarks.problems();
        if (ending.equals("json")) {
            return Trees.json(text, name, FileKinds::listLimit, problems);
        }
        // YAML in braces starts as JSON does, and only parsing tells them apart.
        Optional<Node> json = !TEXT.contains(ending) && JSON_START.matcher(text).lookingAt()
                ? Trees.ifJson(text, name, FileKinds::listLimit, problems)
                : Optional.empty();
        return json.orElseGet(() -> {
            String yaml = withPlainSpaces(text);
            Node root = Trees.yaml(yaml, name, FileKinds::listLimit, problems);
            CutComments.check(yaml, root, remarks);
            return root;
        });
    }

    private static Limits listLimit(String key) {
        return switch (TypedKey.of(key, DeviceKeys.DEVICE).name()) {
            case "transmitters" -> Limits.TRANSMITTERS;
            case "simultaneous" -> Limits.SETS;
            case "regulations" -> Limits.EDITIONS;
            default -> Limits.VALUES;
        };
    }

    /** Text pasted from a web page or a word processor has no-break spaces where YAML needs plain ones. */
    private static String withPlainSpaces(String yaml) {
        return yaml.replace('\u00A0', ' ');
    }

    private static boolean looksLikeYaml(String text) {
        List<String> lines = text.lines()
                .limit(Limits.ROWS.most())
                .filter(line -> !line.isBlank() && !line.strip().startsWith("#"))
                .limit(20)
                .toList();
        return TRANSMITTERS_KEY.matcher(text).find()
                || JSON_START.matcher(text).lookingAt()
                || (!lines.isEmpty()
                        && lines.stream()
                                .allMatch(
                                        line -> YAML_LINE.matcher(line.strip()).matches()));
    }

    private static Parsed adopt(ParsedTable table, boolean hasSheets, Remarks remarks) {
        remarks.notes().addAll(table.notes());
        remarks.warnings().addAll(table.warnings());
        remarks.problems().addAll(table.problems());
        remarks.refusedCells().addAll(table.refusedCells());
        return new Parsed(table.root(), table, hasSheets);
    }
}
