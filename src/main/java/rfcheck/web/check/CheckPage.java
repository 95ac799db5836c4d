package rfcheck.web.check;

import static rfcheck.web.check.WrittenKeys.DEVICE;
import static rfcheck.web.check.WrittenKeys.TRANSMITTER;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.Device;
import rfcheck.device.ReadOptions;
import rfcheck.device.band.Bands;
import rfcheck.device.table.TableView;
import rfcheck.engine.CheckOptions;
import rfcheck.engine.Checker;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.finding.Measure;
import rfcheck.finding.SubjectResult;
import rfcheck.rulebook.Edition;
import rfcheck.source.Node;
import rfcheck.source.Position;
import rfcheck.source.Problem;
import rfcheck.web.http.PageWords;

/** What the Check page shows of one device: its result, or why it has none. */
public final class CheckPage {
    static final Comparator<SubjectResult> WORST_LAST = Comparator.comparing(SubjectResult::verdict)
            .thenComparingDouble(
                    subject -> subject.measure().map(Measure::ratio).orElse(0.0));

    /** An example in YAML, whose value alone serves in the grid too. */
    private static final Pattern KEY_EXAMPLE = Pattern.compile("as in '\\w+: ([^'{\\[]+)'");

    private static final int MOST_SUBJECTS_LISTED = 30;

    private final Work work;
    private final boolean showAll;
    private final boolean canRemember;
    private List<Edition> editions = List.of();
    private List<Fault> faults = List.of();
    private @Nullable OpenDevice device;
    private Node.@Nullable Mapping written;
    private @Nullable Evaluation evaluation;
    private @Nullable ResultWords words;
    private String panel = "";

    /**
     * A problem, with the line of the YAML that it is about.
     *
     * @param line 0 if it is about none
     * @param row the place of the transmitter that the line belongs to; negative if none
     */
    public record Fault(String where, String message, int line, int row) {}

    CheckPage(Work work, boolean showAll, boolean canRemember) {
        this.work = work;
        this.showAll = showAll;
        this.canRemember = canRemember;
    }

    void open(ReadOptions options) {
        device = new OpenDevice(work, options);
        written = device.written().orElse(null);
    }

    /** @param weigh told of the device before it is run */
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

    void refuse(List<Problem> problems) {
        faults = problems.stream().map(this::fault).toList();
    }

    void refuseRulebook(List<String> lines) {
        faults = lines.stream().map(line -> new Fault("", line, 0, -1)).toList();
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

    /** Tells whether the user has not begun on the transmitters, which is no fault. */
    public boolean isBlank() {
        return written != null
                && view() == null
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

    /** Returns what the text box holds: the YAML, or a table that gives none yet. */
    public String text() {
        return device == null || device.isUnreadTable() ? Objects.requireNonNullElse(work.text(), "") : device.text();
    }

    public @Nullable TableView view() {
        return device().flatMap(OpenDevice::view).orElse(null);
    }

    public boolean canRemember() {
        return canRemember;
    }

    public List<String> examples() {
        return Examples.NAMES;
    }

    public List<String> bands() {
        return Bands.names();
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
        Stream<String> ofTable = device().flatMap(OpenDevice::beforeEdits).stream()
                .flatMap(read -> read.warnings().stream())
                .map(Problem::toString);
        Stream<String> leftOut = view() == null ? Stream.empty() : device().orElseThrow().remarks().stream();
        return Stream.of(leftOut, ofTable, Objects.requireNonNull(evaluation).warnings().stream())
                .flatMap(warnings -> warnings)
                .map(this::inWords)
                .map(words()::plain)
                .distinct()
                .toList();
    }

    public List<String> notes() {
        return Stream.concat(
                        device().flatMap(OpenDevice::beforeEdits).stream().flatMap(read -> read.notes().stream()),
                        Objects.requireNonNull(evaluation).notes().stream())
                .map(words()::plain)
                .distinct()
                .toList();
    }

    /** Returns the device's distance and body part, by key, where no transmitter takes them since each states its own. */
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
                .sorted(WORST_LAST.reversed())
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

    private Fault fault(Problem problem) {
        Position at = problem.position();
        String message = KEY_EXAMPLE.matcher(PageWords.plain(problem.message())).replaceAll("such as $1");
        if (!at.cell().isEmpty() || !at.file().equals(name()) || at.line() == 0) {
            return new Fault(at.cell(), message, 0, -1);
        }
        int row = rowAt(at.line());
        String id = row < 0 ? "" : TRANSMITTER.text(rows().get(row), "id");
        return new Fault((id.isEmpty() ? "" : id + ", ") + "line " + at.line(), message, at.line(), row);
    }

    private int rowAt(int line) {
        List<Node.Mapping> rows = rows();
        int row = rows.size() - 1;
        while (row >= 0 && rows.get(row).position().line() > line) {
            row--;
        }
        int start = row < 0 ? 0 : rows.get(row).position().line();
        boolean pastTheList = written != null
                && written.entries().stream()
                        .mapToInt(entry -> entry.position().line())
                        .anyMatch(key -> key > start && key <= line);
        return pastTheList ? -1 : row;
    }
}
