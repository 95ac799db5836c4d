package rfcheck.audit.replay;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import rfcheck.device.DeviceFile;
import rfcheck.device.ReadOptions;
import rfcheck.device.unread.UnreadItem;
import rfcheck.engine.CheckOptions;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.finding.EvaluationJson;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;
import rfcheck.source.Digests;
import rfcheck.source.Product;

/** Writes down a check with everything needed to repeat it. The same check gives the same bytes. */
public final class RecordWriter {
    private static final DefaultPrettyPrinter ONE_VALUE_A_LINE = new DefaultPrettyPrinter(
                    Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
            .withArrayIndenter(new DefaultIndenter(" ", "\n"))
            .withObjectIndenter(new DefaultIndenter(" ", "\n"));

    private RecordWriter() {}

    /** Returns the record, as UTF-8 JSON, of an evaluation that this rulebook made of this file. */
    public static byte[] write(DeviceFile file, Evaluation evaluation, Rulebook rulebook) {
        return write(file, evaluation, rulebook, null);
    }

    /** Returns the record, including the name and digest of the issued exhibit if there is one. */
    public static byte[] write(
            DeviceFile file, Evaluation evaluation, Rulebook rulebook, @Nullable IssuedExhibit exhibit) {
        ObjectNode root = JsonNodeFactory.instance
                .objectNode()
                .put("format", CheckRecord.FORMAT)
                .put("kind", CheckRecord.KIND)
                .put("product_version", Product.version())
                .put("date", evaluation.date().toString());
        ObjectNode digests = root.putObject(CheckRecord.DIGESTS);
        writeOptions(file, CheckOptions.sameAs(evaluation), root.putObject("options"));
        writeInput(file, root.putObject("input"));
        putAll(root.putObject("device"), "lines", lines(file.toYaml()));
        if (exhibit != null) {
            root.putObject("exhibit").put("name", exhibit.name()).put("digest", exhibit.digest());
        }
        root.set("findings", EvaluationJson.of(evaluation));
        List<Edition> used =
                evaluation.results().stream().map(EditionResult::edition).toList();
        ArrayNode editions = root.putArray("editions");
        for (Edition edition : used) {
            ObjectNode item = editions.addObject().put("id", edition.id()).put("revision", edition.revision());
            item.put("digest", edition.digest())
                    .put("release", rulebook.release(edition).label());
            putAll(item, "files", edition.files());
        }
        ArrayNode files = root.putArray("files");
        rulebook.filesOf(used).texts().forEach((path, text) -> {
            ObjectNode item = files.addObject().put("path", path).put("digest", ContentDigest.ofText(text));
            putAll(item, "lines", lines(text));
        });
        CheckRecord.PARTS.stream()
                .filter(root::has)
                .forEach(part -> digests.put(part, ContentDigest.of(root.path(part))));
        digests.put(CheckRecord.WHOLE, ContentDigest.ofRecord(root));
        try {
            return (new ObjectMapper().writer(ONE_VALUE_A_LINE).writeValueAsString(root) + "\n")
                    .getBytes(StandardCharsets.UTF_8);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Writes the options. Includes only the lab's saved answers that apply to this file, because the others concern
     * other products.
     */
    private static void writeOptions(DeviceFile file, CheckOptions checking, ObjectNode node) {
        ReadOptions reading = file.options().withRemembered(file.remembered());
        List<String> accepted = file.device().unread().stream()
                .map(UnreadItem::text)
                .filter(reading.document().accepted()::contains)
                .distinct()
                .toList();
        putAll(node, "regulations", checking.regulations());
        node.put("confirmed_only", checking.confirmedOnly())
                .put("distance", reading.distance())
                .put("sheet", reading.sheet());
        putAll(node, "set", reading.settings());
        putAll(node, "column", reading.columns());
        if (!reading.document().arguments().isEmpty()) {
            putAll(node, "document", reading.document().arguments());
        }
        if (!accepted.isEmpty()) {
            putAll(node, "accepted_unread", accepted);
        }
        if (checking.margin() != null) {
            node.put("margin_db", checking.margin().db());
        }
        if (!reading.remembered().isEmpty()) {
            ObjectNode remembered = node.putObject("remembered");
            new TreeMap<>(reading.remembered()).forEach((headings, answers) -> putAll(remembered, headings, answers));
        }
    }

    private static void writeInput(DeviceFile file, ObjectNode node) {
        byte[] content = file.content();
        if (content.length == 0) {
            throw new IllegalArgumentException("a device written inside another file cannot be recorded");
        }
        node.put("name", file.name()).put("digest", Digests.of(content));
        String text = new String(content, StandardCharsets.UTF_8);
        if (text.indexOf('\0') < 0 && Arrays.equals(text.getBytes(StandardCharsets.UTF_8), content)) {
            putAll(node, "lines", lines(text));
        } else {
            putAll(
                    node,
                    "base64",
                    Base64.getMimeEncoder().encodeToString(content).lines().toList());
        }
    }

    // Not String.lines: a carriage return, and whether the last line is ended, must survive.
    private static List<String> lines(String text) {
        return List.of(text.split("\n", -1));
    }

    private static void putAll(ObjectNode owner, String key, List<String> texts) {
        texts.forEach(owner.putArray(key)::add);
    }
}
