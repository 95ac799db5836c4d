package rfcheck.audit.replay;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import rfcheck.audit.product.ProductRevision;
import rfcheck.device.DeviceFile;
import rfcheck.device.ReadOptions;
import rfcheck.device.option.DocumentOptions;
import rfcheck.device.read.Nodes;
import rfcheck.engine.CheckOptions;
import rfcheck.quantity.Decibels;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.source.BadInputException;
import rfcheck.source.Fields;
import rfcheck.source.InputFiles;
import rfcheck.source.Node;
import rfcheck.source.Position;
import rfcheck.source.Product;

/** A parsed record of a check. Its content has not been verified. */
public final class CheckRecord {
    static final int FORMAT = 1;
    static final String KIND = "rfcheck record";
    static final String DIGESTS = "digests";
    static final String WHOLE = "record";
    /** The parts that each have a digest, so that an alteration can be located. The last two are optional. */
    static final List<String> PARTS =
            List.of("date", "options", "input", "findings", "editions", "files", "device", "exhibit");

    /** The findings of a device with 10,000 transmitters are many times the size of its file. */
    private static final int MAX_MEGABYTES = 256;

    private final String name;
    private final ObjectNode root;

    private CheckRecord(String name, ObjectNode root) {
        this.name = name;
        this.root = root;
    }

    /**
     * Reads a record's file.
     *
     * @throws BadInputException if it cannot be read, or is not a record of a known format
     */
    public static CheckRecord open(Path file) {
        return of(file.toString(), bytesOf(file));
    }

    /** Tells from the first bytes whether the content is meant to be a record, even a damaged one. */
    public static boolean isRecord(byte[] content) {
        String start = InputFiles.decode(Arrays.copyOf(content, Math.min(content.length, 400)));
        return start.stripLeading().startsWith("{") && start.contains("\"" + KIND + "\"");
    }

    /**
     * Reads a file that may be as large as a record.
     *
     * @throws BadInputException if it cannot be read
     */
    public static byte[] bytesOf(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return withinLimit(file.toString(), in.readNBytes((MAX_MEGABYTES << 20) + 1));
        } catch (IOException e) {
            throw new BadInputException(Position.of(file.toString()), "cannot be read: " + InputFiles.reason(e));
        }
    }

    /**
     * Reads a record's bytes.
     *
     * @throws BadInputException if they are not a record of a known format
     */
    public static CheckRecord of(String name, byte[] content) {
        if (!(parse(name, withinLimit(name, content)) instanceof ObjectNode root)
                || !root.path("kind").asText().equals(KIND)) {
            throw new BadInputException(Position.of(name), "is not a record; make one with check --record");
        }
        if (!root.path("format").isNumber() || root.path("format").doubleValue() != FORMAT) {
            throw new BadInputException(
                    Position.of(name),
                    "format '" + root.path("format").asText() + "' is not one that this rfcheck reads; it reads format "
                            + FORMAT);
        }
        CheckRecord record = new CheckRecord(name, root);
        record.field(root, DIGESTS, JsonNode::isObject);
        return record;
    }

    /** Computes the digest of the record's present content. */
    public String digest() {
        return ContentDigest.ofRecord(root);
    }

    public String name() {
        return name;
    }

    /** Returns the version of rfcheck that the record says wrote it. */
    public String productVersion() {
        return text(root, "product_version");
    }

    /** Returns the editions, date and options that the record says were used. */
    public CheckOptions checkOptions() {
        JsonNode options = root.path("options");
        List<String> regulations = texts(options, "regulations");
        if (regulations.isEmpty()) {
            throw damaged("regulations");
        }
        Predicate<JsonNode> isMargin = db -> db.isNumber() && db.asDouble() >= 0 && Double.isFinite(db.asDouble());
        return new CheckOptions(
                regulations,
                date(),
                field(options, "confirmed_only", JsonNode::isBoolean).asBoolean(),
                options.has("margin_db")
                        ? new Decibels(field(options, "margin_db", isMargin).asDouble())
                        : null);
    }

    public LocalDate date() {
        try {
            return Fields.isoDate(text(root, "date"));
        } catch (IllegalArgumentException notADate) {
            throw damaged("date");
        }
    }

    /** Returns the input's file name. It is used to tell the input's format, and is never opened. */
    public String inputName() {
        return text(root.path("input"), "name");
    }

    /** Returns the input, byte for byte. */
    public byte[] input() {
        JsonNode input = root.path("input");
        if (input.has("lines")) {
            return String.join("\n", texts(input, "lines")).getBytes(StandardCharsets.UTF_8);
        }
        try {
            return Base64.getDecoder().decode(String.join("", texts(input, "base64")));
        } catch (IllegalArgumentException notBase64) {
            throw damaged("base64");
        }
    }

    ReadOptions readOptions() {
        JsonNode options = root.path("options");
        Map<String, List<String>> remembered = new TreeMap<>();
        options.path("remembered")
                .fieldNames()
                .forEachRemaining(key -> remembered.put(key, texts(options.path("remembered"), key)));
        return new ReadOptions(
                options.hasNonNull("distance") ? text(options, "distance") : null,
                texts(options, "set"),
                texts(options, "column"),
                options.hasNonNull("sheet") ? text(options, "sheet") : null,
                remembered,
                DocumentOptions.NONE
                        .plus(optionalTexts(options, "document"))
                        .inLab(false, Set.copyOf(optionalTexts(options, "accepted_unread"))));
    }

    /** Returns the device file that the input was read as; records of 0.1.0 have none. */
    Optional<DeviceFile> deviceAsRead() {
        return Optional.ofNullable(root.get("device"))
                .map(device -> String.join("\n", texts(device, "lines")).getBytes(StandardCharsets.UTF_8))
                .map(yaml -> DeviceFile.of(name + ", device.yaml", yaml, ReadOptions.NONE));
    }

    /**
     * Returns the product as the record states it. None of its DRL runs.
     *
     * @throws BadInputException if the record does not match its digests
     */
    public ProductRevision product() {
        Rulebook rules = Rulebook.onDemand(new RulebookFiles(name, texts()));
        List<Verification.Difference> altered = Alterations.in(this);
        altered = altered.isEmpty() ? Alterations.inEditions(this, rules) : altered;
        if (!altered.isEmpty()) {
            throw new BadInputException(
                    Position.of(name),
                    "was altered or damaged: " + altered.get(0).description());
        }
        return new ProductRevision(
                name,
                date(),
                inputs(),
                part("findings"),
                checkOptions().regulations().stream()
                        .map(id -> rules.edition(id, Position.of(name)))
                        .toList());
    }

    private Node.Mapping inputs() {
        Node.Mapping tree = deviceAsRead()
                .orElseGet(() -> DeviceFile.of(inputName(), input(), readOptions()))
                .tree();
        // A device without a name was recorded with its file's name. Remove that name, because it is not an input.
        return Nodes.text(tree, "name")
                        .filter(inputName().replaceFirst(".*[/\\\\]", "")::equals)
                        .isPresent()
                ? tree.without("name")
                : tree;
    }

    /** Returns the exhibit that was issued with the record. */
    public Optional<IssuedExhibit> exhibit() {
        JsonNode exhibit = root.path("exhibit");
        return root.has("exhibit")
                ? Optional.of(new IssuedExhibit(text(exhibit, "name"), text(exhibit, "digest")))
                : Optional.empty();
    }

    public boolean isFromThisRelease() {
        return productVersion().equals(Product.version());
    }

    /** Returns the embedded YAML and DRL by path. The paths are only map keys, and are never opened. */
    SortedMap<String, String> texts() {
        SortedMap<String, String> texts = new TreeMap<>();
        for (JsonNode file : field(root, "files", JsonNode::isArray)) {
            String text = String.join("\n", texts(file, "lines"));
            // An unpaired surrogate is encoded as "?", so an altered text could have the digest of a trusted one.
            if (!StandardCharsets.UTF_8.newEncoder().canEncode(text)) {
                throw damaged("lines");
            }
            if (texts.put(text(file, "path"), text) != null) {
                throw new BadInputException(
                        Position.of(name), "is damaged: it holds '" + text(file, "path") + "' twice");
            }
        }
        return texts;
    }

    JsonNode part(String key) {
        return root.path(key);
    }

    private static byte[] withinLimit(String name, byte[] content) {
        if (content.length > MAX_MEGABYTES << 20) {
            throw new BadInputException(
                    Position.of(name), "larger than the limit of " + MAX_MEGABYTES + " MB for a record or its exhibit");
        }
        return content;
    }

    private static JsonNode parse(String name, byte[] content) {
        // Refuse duplicate keys: a person reading the file and the verifier could each use a different value.
        JsonMapper mapper = JsonMapper.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .build();
        mapper.getFactory()
                .setStreamReadConstraints(
                        StreamReadConstraints.builder().maxNestingDepth(50).build());
        try {
            return mapper.readTree(InputFiles.decode(content));
        } catch (JsonProcessingException e) {
            throw new BadInputException(
                    Position.of(
                            name, e.getLocation() == null ? 0 : e.getLocation().getLineNr()),
                    "is not a record, or is damaged: " + e.getOriginalMessage().replaceFirst("(?s)(:| \\().*", ""));
        }
    }

    private String text(JsonNode owner, String key) {
        return field(owner, key, JsonNode::isTextual).asText();
    }

    private List<String> texts(JsonNode owner, String key) {
        return field(owner, key, node -> node.isArray() && node.valueStream().allMatch(JsonNode::isTextual))
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    private List<String> optionalTexts(JsonNode owner, String key) {
        return owner.has(key) ? texts(owner, key) : List.of();
    }

    private JsonNode field(JsonNode owner, String key, Predicate<JsonNode> isSound) {
        if (!isSound.test(owner.path(key))) {
            throw damaged(key);
        }
        return owner.path(key);
    }

    private BadInputException damaged(String key) {
        return new BadInputException(Position.of(name), "is damaged: '" + key + "' is missing or malformed");
    }
}
