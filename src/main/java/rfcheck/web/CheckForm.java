package rfcheck.web;

import io.javalin.http.Context;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import rfcheck.device.DeviceFile;
import rfcheck.device.ReadOptions;
import rfcheck.engine.CheckOptions;
import rfcheck.source.BadInputException;
import rfcheck.source.Fields;
import rfcheck.source.Position;

/**
 * Everything that the Check page sends. The page holds all its own state, so the server holds none.
 *
 * @param input the uploaded file if there is one, else the text
 * @param changes the what-if values by their {@code --set} key, in order
 * @param opened the subject whose explanation is open; else empty
 */
record CheckForm(
        Submission input,
        List<String> regulations,
        String asOf,
        boolean confirmedOnly,
        String distance,
        String columns,
        String sheet,
        Map<String, String> changes,
        String opened) {
    static final String CHANGE_PREFIX = "set:";

    static CheckForm ofExample(String example) {
        return new CheckForm(
                Submission.ofText(example + ".yaml", Examples.text(example)),
                List.of(),
                "",
                false,
                "",
                "",
                "",
                Map.of(),
                "");
    }

    static CheckForm of(Context ctx) throws IOException {
        if (ctx.req().getContentLengthLong() > Workbench.MAX_FORM_BYTES) {
            throw Api.tooLarge();
        }
        Map<String, List<String>> fields = ctx.formParamMap();
        UnaryOperator<String> field =
                key -> fields.getOrDefault(key, List.of()).stream().findFirst().orElse("");
        UploadedFile upload = ctx.isMultipartFormData() ? ctx.uploadedFile("upload") : null;
        return new CheckForm(
                upload == null || upload.filename().isEmpty()
                        ? Submission.ofText("input", field.apply("device"))
                        : Submission.ofUpload(upload),
                fields.getOrDefault("regulation", List.of()),
                field.apply("as-of").strip(),
                fields.containsKey("confirmed-only"),
                field.apply("distance").strip(),
                field.apply("columns"),
                field.apply("sheet").strip(),
                fields.containsKey("reset") ? Map.of() : changes(fields, field.apply("apply")),
                fields.containsKey("open") ? field.apply("open") : field.apply("opened"));
    }

    DeviceFile file() {
        List<String> settings = changes.entrySet().stream()
                .map(change -> change.getKey() + "=" + change.getValue())
                .toList();
        return input.open(reading().plus(settings));
    }

    /** Returns the device as it is written, without the what-if changes. */
    DeviceFile unchangedFile() {
        return input.open(reading());
    }

    CheckOptions checkOptions() {
        try {
            return new CheckOptions(regulations, asOf.isEmpty() ? null : Fields.isoDate(asOf), confirmedOnly);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(Position.of("date"), String.valueOf(e.getMessage()));
        }
    }

    String text() {
        return input.text(reading());
    }

    private ReadOptions reading() {
        return new ReadOptions(
                distance.isEmpty() ? null : distance,
                List.of(),
                columns.lines()
                        .map(String::strip)
                        .filter(line -> !line.isEmpty())
                        .toList(),
                sheet.isEmpty() ? null : sheet);
    }

    /** Gathers the what-if boxes, then a remedy's settings. One for every transmitter goes first, so that a single one's wins. */
    private static Map<String, String> changes(Map<String, List<String>> fields, String remedy) {
        Map<String, String> changes = new TreeMap<>(
                Comparator.comparing((String key) -> key.contains(".")).thenComparing(Function.identity()));
        fields.forEach((key, values) -> {
            if (key.startsWith(CHANGE_PREFIX) && !values.get(0).isBlank()) {
                changes.put(key.substring(CHANGE_PREFIX.length()), values.get(0).strip());
            }
        });
        remedy.lines().filter(setting -> setting.contains("=")).forEach(setting -> {
            String key = setting.substring(0, setting.lastIndexOf('='));
            changes.keySet().removeIf(other -> other.endsWith("." + key));
            changes.put(key, setting.substring(key.length() + 1));
        });
        return changes;
    }
}
