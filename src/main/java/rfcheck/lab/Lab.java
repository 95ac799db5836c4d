package rfcheck.lab;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.rulebook.lab.Confirmation;
import rfcheck.rulebook.lab.LabSettings;
import rfcheck.source.BadInputException;
import rfcheck.source.Fields;
import rfcheck.source.Node;
import rfcheck.source.Position;
import rfcheck.source.Problems;
import rfcheck.source.yaml.YamlOutput;

/**
 * A lab's folder, as it was when it was opened. Every part is optional. Immutable.
 *
 * <pre>{@code
 * Checker checker = new Checker(Lab.open(Path.of("our-lab")).rulebook());
 * }</pre>
 *
 * <p>A lab can hold DRL, which is code: open only one that the user chose.
 */
public final class Lab {
    public static final String FILE_NAME = "lab.yaml";

    private static final Pattern NEAR_MISS =
            Pattern.compile("(?i)(lab|edition)\\.ya?ml(\\.txt)?|regulations?|errat(a|um|as|ums)");

    private final @Nullable Path folder;
    private final Map<String, String> texts = new HashMap<>();
    private final Map<String, Path> paths = new HashMap<>();
    private final Map<String, List<String>> columns = new LinkedHashMap<>();
    private final Set<String> acceptedUnread = new LinkedHashSet<>();
    private final boolean allRead;
    private final boolean full;
    private final LabSettings settings;

    Lab(@Nullable Path folder, String text) {
        this.folder = folder;
        Problems problems = new Problems();
        Fields fields = LabSettings.fields(
                text, folder == null ? FILE_NAME : folder.resolve(FILE_NAME).toString(), problems);
        for (String key : List.of("name", "address", "accreditation")) {
            List<String> lines = fields.parsedList(key, Function.identity());
            if (!lines.isEmpty()) {
                texts.put(key, String.join("\n", lines));
            }
        }
        fields.parsed("paper", Lab::paperSize).ifPresent(paper -> texts.put("paper", paper));
        for (String key : List.of("logo", "template", "signers")) {
            fields.parsed(key, name -> folder == null ? Path.of(name) : folder.resolve(name))
                    .ifPresent(path -> paths.put(key, path));
        }
        for (Node item : LabSettings.items(fields, "columns")) {
            Fields table = Fields.of(item, "an item of 'columns'", List.of("headings", "answers"), problems);
            table.require("headings", "the key that --remember wrote");
            table.require("answers", "[Ntx=ignore]");
            List<String> answers = table.parsedList("answers", Function.identity());
            table.scalar("headings").ifPresent(headings -> columns.put(headings.text(), answers));
        }
        for (Node item : LabSettings.items(fields, "accepted_unread")) {
            if (item instanceof Node.Scalar accepted) {
                acceptedUnread.add(accepted.text());
            } else {
                problems.add(item.position(), "an item of 'accepted_unread' is one text; put it in quotes");
            }
        }
        allRead = fields.flag("all_read").orElse(false);
        full = fields.flag("full").orElse(false);
        settings = LabSettings.read(fields, problems);
        problems.throwIfAny();
    }

    /** Returns a lab with no folder and no settings. */
    public static Lab empty() {
        return new Lab(null, "");
    }

    /**
     * Opens a folder.
     *
     * @throws BadInputException if there is no such folder, or with every problem in its lab.yaml
     */
    public static Lab open(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(
                    Position.of(folder.toString()),
                    Files.exists(folder)
                            ? "is a file; name the lab's folder"
                            : "there is no such lab folder; start one with 'rfcheck lab init'");
        }
        refuseMisnamed(folder);
        return new Lab(folder, LabFile.text(folder));
    }

    /** Returns the lab whose files are among these, or the empty lab. */
    public static Lab of(RulebookFiles files) {
        return new Lab(
                files.labPlace() == null ? null : Path.of(files.labPlace()),
                files.text(RulebookFiles.LAB_FILE).orElse(""));
    }

    /** Returns the rulebook's files plus the lab's, which are read again from its folder. */
    public RulebookFiles over(RulebookFiles files) {
        return folder == null ? files : files.withLab(folder);
    }

    /** Returns the bundled rulebook combined with this lab. */
    public Rulebook rulebook() {
        return Rulebook.of(over(RulebookFiles.bundled()));
    }

    public Optional<Path> folder() {
        return Optional.ofNullable(folder);
    }

    public Optional<String> name() {
        return Optional.ofNullable(texts.get("name"));
    }

    /** Returns the address, which may have several lines. */
    public Optional<String> address() {
        return Optional.ofNullable(texts.get("address"));
    }

    public Optional<String> accreditation() {
        return Optional.ofNullable(texts.get("accreditation"));
    }

    /** Returns {@code a4} or {@code letter}. */
    public Optional<String> paper() {
        return Optional.ofNullable(texts.get("paper"));
    }

    public Optional<Path> logo() {
        return Optional.ofNullable(paths.get("logo"));
    }

    /** Returns the Word template for exhibits. */
    public Optional<Path> template() {
        return Optional.ofNullable(paths.get("template"));
    }

    /** Returns the file of allowed signers, in git's format. */
    public Optional<Path> signers() {
        return Optional.ofNullable(paths.get("signers"));
    }

    public OptionalDouble marginDb() {
        return settings.marginDb() == null ? OptionalDouble.empty() : OptionalDouble.of(settings.marginDb());
    }

    /** Returns the remembered {@code --column} answers, keyed by the table's headings. */
    public Map<String, List<String>> columns() {
        return Collections.unmodifiableMap(columns);
    }

    /** Tells whether unread words withhold a pass, as with {@code --all-read}. */
    public boolean allRead() {
        return allRead;
    }

    /** Tells whether exhibits are written in full, as with {@code report --full}. */
    public boolean full() {
        return full;
    }

    /** Returns the texts of the unread items that were accepted and remembered. */
    public Set<String> acceptedUnread() {
        return Collections.unmodifiableSet(acceptedUnread);
    }

    /**
     * Stores the texts of unread items as accepted, without duplicates, and returns the updated lab.
     *
     * @throws BadInputException if there is no folder, or it cannot be written
     */
    public Lab acceptUnread(Collection<String> itemTexts) {
        Set<String> added = new LinkedHashSet<>(itemTexts);
        List<List<String>> items =
                added.stream().map(text -> List.of(YamlOutput.scalar(text))).toList();
        Predicate<Node> repeated = item -> item instanceof Node.Scalar old && added.contains(old.text());
        return added.isEmpty() ? this : LabFile.add(requireFolder(), "accepted_unread", items, repeated);
    }

    /** Returns every confirmation, including those whose numbers have since changed. */
    public List<Confirmation> confirmations() {
        return settings.confirmations();
    }

    /**
     * Stores the answers for tables with these headings, replacing earlier answers, and returns the updated lab.
     *
     * @throws BadInputException if there is no folder, or it cannot be written
     */
    public Lab remember(String headings, List<String> answers) {
        String list = answers.stream().map(YamlOutput::scalar).collect(Collectors.joining(", ", "[", "]"));
        List<String> lines = List.of("headings: " + YamlOutput.scalar(headings), "answers: " + list);
        Predicate<Node> replaced = item -> item instanceof Node.Mapping keys
                && keys.get("headings").orElse(null) instanceof Node.Scalar old
                && old.text().equals(headings);
        return LabFile.add(requireFolder(), "columns", List.of(lines), replaced);
    }

    /**
     * Stores a confirmation, and returns the updated lab.
     *
     * @throws BadInputException if there is no folder, or it cannot be written
     */
    public Lab confirm(Confirmation confirmation) {
        return LabFile.add(requireFolder(), "confirmations", List.of(confirmation.yaml()), item -> false);
    }

    public Path requireFolder() {
        return folder().orElseThrow(
                        () -> new BadInputException(
                                Position.of("--lab"),
                                "this is stored in a lab folder; name one with --lab or RFCHECK_LAB, or start one with 'rfcheck lab init'"));
    }

    /** Refuses a misnamed file or folder: ignoring a margin or an amendment would give passes that the lab does not want. */
    private static void refuseMisnamed(Path folder) {
        for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
            if (NEAR_MISS.matcher(name).matches()
                    && !List.of(FILE_NAME, "regulations", "errata").contains(name)) {
                throw new BadInputException(
                        Position.of(folder.resolve(name).toString()),
                        "would be ignored; settings are in " + FILE_NAME
                                + ", an edition is regulations/AUTHORITY/ID/edition.yaml, and an erratum errata/NAME.yaml");
            }
        }
    }

    private static String paperSize(String text) {
        String size = text.toLowerCase(Locale.ROOT);
        if (!List.of("a4", "letter").contains(size)) {
            throw new IllegalArgumentException("'" + text + "' is not known; use a4 or letter");
        }
        return size;
    }
}
