package rfcheck.device;

import java.util.Locale;
import java.util.Set;
import rfcheck.source.InputFiles;
import rfcheck.source.Node;
import rfcheck.source.Trees;

/** Tells the kinds of device file apart and parses each into a tree. */
final class Formats {
    static final Set<String> ENDINGS = Set.of("yaml", "yml", "json", "csv", "tsv", "xlsx");

    private Formats() {}

    static String ending(String name) {
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    static Node parse(String name, byte[] content, ReadOptions options, Remarks remarks) {
        String text = InputFiles.decode(content);
        return ending(name).equals("json")
                ? Trees.json(text, name, remarks.problems())
                : Trees.yaml(text, name, remarks.problems());
    }
}
