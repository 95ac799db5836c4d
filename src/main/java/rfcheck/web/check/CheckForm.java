package rfcheck.web.check;

import com.fasterxml.jackson.databind.node.TextNode;
import io.javalin.http.Context;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import rfcheck.device.read.Nodes;
import rfcheck.source.Node;
import rfcheck.source.Problems;
import rfcheck.source.Trees;
import rfcheck.web.http.Replies;
import rfcheck.web.http.Requests;

/**
 * The Check page as a plain form, which a browser without scripts or another program sends.
 *
 * @param opened the subject whose explanation is asked for; else empty
 */
record CheckForm(Work work, String opened, boolean showAll) {
    private static final String CHANGE_PREFIX = "set:";

    static CheckForm of(Context ctx) throws IOException {
        if (ctx.req().getContentLengthLong() > Requests.MAX_BYTES) {
            throw Requests.tooLarge();
        }
        Map<String, List<String>> fields = ctx.formParamMap();
        UploadedFile upload = ctx.isMultipartFormData() ? ctx.uploadedFile("upload") : null;
        Requests.arrived(ctx, first(fields, "device").length() + (upload == null ? 0 : upload.size()));
        List<Edit> edits = new ArrayList<>();
        options(fields).forEach(options -> edits.add(Edit.ofOptions(options)));
        edits.addAll(choices(fields));
        Work work;
        if (upload == null || upload.filename().isEmpty()) {
            work = new Work("input", first(fields, "device"), null, edits);
        } else {
            try (InputStream in = upload.content()) {
                work = Work.ofFile(upload.filename(), in.readAllBytes(), edits);
            }
        }
        return new CheckForm(
                work, first(fields, fields.containsKey("open") ? "open" : "opened"), fields.containsKey("all"));
    }

    private static String first(Map<String, List<String>> fields, String key) {
        return fields.getOrDefault(key, List.of()).stream().findFirst().orElse("");
    }

    private static List<List<String>> options(Map<String, List<String>> fields) {
        List<List<String>> options = new ArrayList<>();
        Map.of("sheet", "--sheet", "distance", "--distance", "columns", "--column")
                .forEach((field, option) -> first(fields, field)
                        .lines()
                        .filter(line -> !line.isBlank())
                        .forEach(line -> options.add(
                                field.equals("sheet") ? 0 : options.size(), List.of(option, line.strip()))));
        List<String> settings = fields.containsKey("reset") ? List.of() : settings(fields);
        if (!settings.isEmpty()) {
            options.add(settings);
        }
        if (fields.containsKey("answer")) {
            Node answer = Trees.json(first(fields, "answer"), "answer", new Problems());
            options.add(Nodes.scalars(answer).map(Node.Scalar::text).toList());
        }
        return options;
    }

    /**
     * Returns the changed values, then a remedy's values, as {@code --set} options. Values for all transmitters come
     * first, so that a value for one transmitter overrides them.
     */
    private static List<String> settings(Map<String, List<String>> fields) {
        Map<String, String> changes = new TreeMap<>(
                Comparator.comparing((String key) -> key.contains(".")).thenComparing(Function.identity()));
        fields.keySet().stream()
                .filter(key ->
                        key.startsWith(CHANGE_PREFIX) && !first(fields, key).isBlank())
                .forEach(key -> changes.put(key.substring(CHANGE_PREFIX.length()), first(fields, key)));
        return Stream.concat(
                        changes.entrySet().stream().map(change -> change.getKey() + "=" + change.getValue()),
                        first(fields, "apply").lines().filter(setting -> setting.contains("=")))
                .flatMap(setting -> Stream.of("--set", setting))
                .toList();
    }

    private static List<Edit> choices(Map<String, List<String>> fields) {
        List<Edit> edits = new ArrayList<>();
        if (fields.containsKey("regulation")) {
            edits.add(Edit.ofKey("regulations", Replies.tree(fields.get("regulation"))));
        }
        if (!first(fields, "as-of").isBlank()) {
            edits.add(Edit.ofKey("date", new TextNode(first(fields, "as-of").strip())));
        }
        if (fields.containsKey("confirmed-only")) {
            edits.add(Edit.ofKey("confirmed_only", new TextNode("true")));
        }
        return edits;
    }
}
