package rfcheck.web.check;

import static rfcheck.web.check.WrittenKeys.DEVICE;
import static rfcheck.web.check.WrittenKeys.TRANSMITTER;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.Device;
import rfcheck.device.ReadOptions;
import rfcheck.device.option.DocumentOptions;
import rfcheck.device.question.Question;
import rfcheck.device.unread.UnreadItem;
import rfcheck.engine.CheckOptions;
import rfcheck.engine.Checker;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.finding.SubjectResult;
import rfcheck.report.Shown;
import rfcheck.report.layout.UnreadList;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.clause.Attribute;
import rfcheck.source.Node;
import rfcheck.source.Problem;

/** What the Check page shows of one device: its result, or why it has none. */
public final class CheckPage {
    private static final int MOST_SUBJECTS_LISTED = 30;

    private final Work work;
    private final boolean showAll;
    private List<Edition> editions = List.of();
    private List<Fault> faults = List.of();
    private List<TableEdit> tableEdits = List.of();
    private @Nullable OpenDevice device;
    private Node.@Nullable Mapping written;
    private @Nullable Evaluation evaluation;
    private @Nullable ResultWords words;
    private String panel = "";

    CheckPage(Work work, boolean showAll) {
        this.work = work;
        this.showAll = showAll;
    }

    void open(ReadOptions options) {
        device = new OpenDevice(work, options);
        written = device.written().orElse(null);
        tableEdits = device.tableEdits();
    }

    /** Checks the device, unless it is blank. Calls {@code weigh} with the device before the check runs. */
    CheckPage evaluate(Checker checker, Consumer<Device> weigh) {
        editions = checker.rulebook().editions();
        if (!isBlank()) {
            Device read = Objects.requireNonNull(device).file().device();
            weigh.accept(read);
            evaluation = checker.check(read, CheckOptions.DEFAULT);
            words = new ResultWords(evaluation);
        }
        return this;
    }

    void refuse(List<Problem> problems, Checker checker) {
        if (written != null && device != null && !device.isUnreadTable()) {
            faults = Fault.in(written, file -> checker.check(file.device(), CheckOptions.DEFAULT));
        }
        if (faults.isEmpty()) {
            faults = problems.stream().map(problem -> Fault.of(problem, name())).toList();
        }
    }

    void refuseRulebook(List<String> lines) {
        faults = lines.stream().map(Fault::unplaced).toList();
    }

    void showPanel(String html) {
        panel = html;
    }

    Optional<OpenDevice> device() {
        return Optional.ofNullable(device);
    }

    Optional<Node.Mapping> written() {
        return Optional.ofNullable(written);
    }

    List<Node.Mapping> rows() {
        return written == null ? List.of() : DEVICE.items(written, "transmitters");
    }

    /** Tells whether the user has entered no transmitters yet. This is not shown as an error. */
    public boolean isBlank() {
        return written != null
                && !isTable()
                && DEVICE.plain(written).entries().stream()
                        .allMatch(entry -> DEVICE.accepted().contains(entry.key())
                                && !entry.key().equals("transmitters"));
    }

    public String title() {
        return device == null ? work.name() : device.title();
    }

    public String name() {
        return device == null ? work.name() : device.name();
    }

    /** Returns the content of the text box: the YAML, or the table's text if the table cannot be read yet. */
    public String text() {
        return device == null || device.isUnreadTable() ? Objects.requireNonNullElse(work.text(), "") : device.text();
    }

    public boolean isTable() {
        return device != null && device.isTable();
    }

    public List<UnreadItem> unread() {
        return new UnreadList(Objects.requireNonNull(evaluation)).items();
    }

    public List<Edition> editions() {
        return editions;
    }

    public List<Fault> faults() {
        return faults;
    }

    public @Nullable Evaluation evaluation() {
        return evaluation;
    }

    public ResultWords words() {
        return Objects.requireNonNull(words);
    }

    /** Returns the HTML of an explanation that a plain form asked for. */
    public String panel() {
        return panel;
    }

    public List<String> warnings() {
        return Objects.requireNonNull(evaluation).warnings().stream()
                .map(this::inWords)
                .map(words()::plain)
                .distinct()
                .toList();
    }

    public List<String> notes() {
        return Stream.concat(
                        device().flatMap(OpenDevice::editedTable).stream().flatMap(table -> table.notes().stream()),
                        Objects.requireNonNull(evaluation).notes().stream())
                .map(words()::plain)
                .distinct()
                .toList();
    }

    /** Returns the values that the user changed from what the table gives. */
    public List<TableEdit> tableEdits() {
        return tableEdits;
    }

    /** Returns the open questions, except those about measurements and unread items, which the summary shows. */
    public List<Question> questions(List<Question> all) {
        List<String> asked = staleMeasurements();
        return all.stream()
                .filter(question -> !asked.contains(question.text()))
                .filter(question -> question.answers().stream()
                        .noneMatch(answer -> answer.options().contains(DocumentOptions.ACCEPT_UNREAD)))
                .toList();
    }

    /** Returns the question about each measurement whose conditions have changed. */
    public List<String> staleMeasurements() {
        return marks().stream().map(StaleMeasurements::text).toList();
    }

    /**
     * Returns, as JSON, the edits that keep or drop the stale measurements from {@code first} up to but not including
     * {@code last}.
     */
    public String settling(int first, int last, boolean keep) {
        Map<String, Node.Mapping> rows = Rereading.byId(rows());
        return Edit.json(marks().subList(first, last).stream()
                .map(mark -> Edit.ofCell(
                        0,
                        mark.id(),
                        mark.cell(),
                        GridCells.of(keep ? rows.getOrDefault(mark.id(), WrittenKeys.EMPTY) : WrittenKeys.EMPTY)
                                .getOrDefault(mark.cell(), "")))
                .toList());
    }

    List<StaleMeasurements.Mark> marks() {
        return written == null ? List.of() : StaleMeasurements.in(written);
    }

    /** Returns the attributes that the editions in use declare; while nothing is checked, those of the editions in force. */
    Collection<Attribute> attributes() {
        Map<String, Attribute> declared = new LinkedHashMap<>();
        (evaluation == null
                        ? editions.stream().filter(Edition::chosenByDate)
                        : evaluation.results().stream().map(EditionResult::edition))
                .forEach(edition -> edition.attributes().forEach(declared::putIfAbsent));
        return declared.values();
    }

    /** Returns the device's distance and body part, each only if every transmitter overrides it with another value. */
    public List<Map.Entry<String, String>> overridden() {
        Node.Mapping root = Objects.requireNonNull(written);
        List<Node.Mapping> rows = rows();
        return Stream.of("distance", "body")
                .map(key -> Map.entry(key, DEVICE.text(root, key)))
                .filter(stated -> !stated.getValue().isEmpty())
                .filter(stated -> rows.stream()
                        .map(row -> TRANSMITTER.text(row, stated.getKey()))
                        .noneMatch(own -> own.isEmpty() || own.equals(stated.getValue())))
                .toList();
    }

    /** Returns the subjects to list, worst first. */
    public List<SubjectResult> listed(EditionResult result) {
        return result.subjects().stream()
                .sorted(Shown.WORST_LAST.reversed())
                .limit(showAll ? Long.MAX_VALUE : MOST_SUBJECTS_LISTED)
                .toList();
    }

    private String inWords(String message) {
        for (String file : List.of(name(), work.name())) {
            if (message.startsWith(file + ":")) {
                return message.substring(file.length() + 1).strip().replaceFirst("^(\\d+):", "line $1:");
            }
        }
        return editions.stream()
                .filter(edition -> message.startsWith(edition.id() + ": "))
                .findFirst()
                .map(edition ->
                        edition.regulator() + message.substring(edition.id().length()))
                .orElse(message);
    }
}
