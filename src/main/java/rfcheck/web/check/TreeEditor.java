package rfcheck.web.check;

import static rfcheck.web.check.WrittenKeys.DEVICE;
import static rfcheck.web.check.WrittenKeys.QUESTION;
import static rfcheck.web.check.WrittenKeys.REPORT;
import static rfcheck.web.check.WrittenKeys.SET;
import static rfcheck.web.check.WrittenKeys.TRANSMITTER;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import rfcheck.device.read.Nodes;
import rfcheck.device.read.SetReader;
import rfcheck.device.unread.UnreadKeys;
import rfcheck.source.BadInputException;
import rfcheck.source.Limits;
import rfcheck.source.Node;
import rfcheck.web.http.Workload;
import rfcheck.web.yaml.TreeJson;

/** Applies edits to a device file's tree. Updates sets and questions when a transmitter is renamed or removed. */
final class TreeEditor {
    private static final String ID = "id";
    private static final String TRANSMITTERS = "transmitters";
    private static final String SETS = "simultaneous";
    private static final List<String> DOUBTS = List.of("questions", UnreadKeys.KEY);
    private static final String REPORT_PREFIX = "report.";

    private final List<Node.Mapping> rows;
    private final List<String> ids = new ArrayList<>();
    private final Consumer<String> remarks;
    private Node.Mapping root;
    private boolean rowsChanged;

    /**
     * Starts editing a tree.
     *
     * @param remarks receives a message for each side effect of an edit
     */
    TreeEditor(Node.Mapping root, Consumer<String> remarks) {
        this.remarks = remarks;
        this.root = root;
        rows = new ArrayList<>(DEVICE.items(root, TRANSMITTERS));
        rows.forEach(row -> ids.add(TRANSMITTER.text(row, ID)));
    }

    Node.Mapping tree() {
        return rowsChanged ? DEVICE.with(root, TRANSMITTERS, rows) : root;
    }

    /**
     * Applies one edit.
     *
     * @throws BadInputException if the edit's transmitter no longer exists
     */
    void make(Edit edit) {
        Workload.stopIfAbandoned();
        String key = edit.key();
        Integer place = edit.row();
        if (place == null) {
            Node.Mapping before = root;
            setKey(Objects.requireNonNull(key), edit);
            if (key.equals("distance") || key.equals("body") || key.startsWith(CellKey.POSITIONS)) {
                rows.stream()
                        .filter(row -> !StaleMeasurements.measured(row).isEmpty())
                        .forEach(row -> root = StaleMeasurements.follow(before, row, root, row, cell -> false));
            }
            return;
        }
        int row = find(place, Objects.requireNonNullElse(edit.of(), ""), key != null);
        rowsChanged = true;
        if (key == null) {
            rows.remove(row);
            follow(ids.remove(row), "");
        } else if (!key.equals(ID)) {
            Node.Mapping before = rows.set(row, GridCells.with(rows.get(row), key, edit.text()));
            root = StaleMeasurements.follow(root, before, root, rows.get(row), key::equals);
        } else if (!edit.text().isEmpty()) {
            // If the new id is already in use, leave the sets alone: they could not tell the two rows apart.
            boolean taken = ids.contains(edit.text());
            String old = ids.set(row, edit.text());
            rows.set(row, TRANSMITTER.with(rows.get(row), ID, edit.text()));
            if (!taken) {
                follow(old, edit.text());
                root = StaleMeasurements.follow(root, rows.get(row), root, rows.get(row), cell -> false);
            }
        }
    }

    /**
     * Updates the sets, questions and unread items after rows were added or removed.
     *
     * @param known the ids that existed when the sets were stated
     * @param read the ids in the source. If the user renamed one, its questions and unread items apply to all rows
     */
    void settle(Set<String> known, Set<String> read) {
        Set<String> present = new HashSet<>(ids);
        for (String key : DOUBTS) {
            root = Nodes.withItems(
                    root,
                    key,
                    doubt -> Nodes.texts(doubt, "subjects").stream()
                                    .anyMatch(id -> read.contains(id) && !present.contains(id))
                            ? doubt.without("subjects")
                            : doubt);
        }
        ids.stream().filter(id -> !known.contains(id)).forEach(this::joinEverySet);
        DEVICE.items(root, SETS).stream()
                .flatMap(set -> Nodes.texts(set, membersKey(set)).stream())
                .filter(present::add)
                .forEach(gone -> follow(gone, ""));
        present.retainAll(Set.copyOf(ids));
        present.addAll(SetReader.ids(tree()));
        DOUBTS.stream()
                .flatMap(key -> DEVICE.items(root, key).stream())
                .flatMap(doubt -> Nodes.texts(doubt, "subjects").stream())
                .filter(present::add)
                .toList()
                .forEach(gone -> renameInDoubts(gone, ""));
    }

    private int find(int place, String id, boolean mayAdd) {
        boolean there = place >= 0 && place < rows.size();
        if (there && (id.isEmpty() || ids.get(place).equals(id))) {
            return place;
        }
        if (id.isEmpty() && mayAdd && place >= rows.size()) {
            Limits.TRANSMITTERS.check(rows.size() + 1, TreeJson.PAGE);
            int number = rows.size() + 1;
            while (ids.contains("tx-" + number)) {
                number++;
            }
            ids.add("tx-" + number);
            rows.add(TRANSMITTER.with(WrittenKeys.EMPTY, ID, "tx-" + number));
            joinEverySet("tx-" + number);
            return rows.size() - 1;
        }
        if (!ids.contains(id)) {
            throw new BadInputException(TreeJson.PAGE, "an edit of '" + id + "' is left out: there is no such row now");
        }
        return ids.indexOf(id);
    }

    /**
     * Adds a new transmitter to every set. Otherwise it would count as transmitting alone, which could understate the
     * exposure.
     */
    private void joinEverySet(String id) {
        List<Node.Mapping> sets = new ArrayList<>();
        for (Node.Mapping set : DEVICE.items(root, SETS)) {
            String key = membersKey(set);
            if (Nodes.texts(set, key).contains(id)) {
                sets.add(set);
                continue;
            }
            Node member = key.equals(TRANSMITTERS)
                    ? new Node.Scalar(id, TreeJson.PAGE)
                    : Nodes.list(List.of(id), TreeJson.PAGE);
            sets.add(
                    SET.get(set, key).orElse(null) instanceof Node.Sequence list
                            ? SET.with(
                                    set,
                                    key,
                                    Stream.concat(list.items().stream(), Stream.of(member))
                                            .toList())
                            : set);
        }
        if (!sets.equals(DEVICE.items(root, SETS))) {
            root = DEVICE.with(root, SETS, sets);
            remarks.accept("A new row joins every set. Under Sets, take it out of those that it never transmits with.");
        }
    }

    private static String membersKey(Node.Mapping set) {
        return SET.get(set, TRANSMITTERS).isPresent() ? TRANSMITTERS : "one_of_each";
    }

    private void setKey(String key, Edit edit) {
        Node value = edit.tree();
        CellKey cell = CellKey.of(key);
        if (cell.isNested()) {
            root = cell.key().equals("name") ? renamePosition(cell, edit.text()) : cell.set(DEVICE, root, edit.text());
            return;
        }
        if (key.startsWith(REPORT_PREFIX)) {
            Node.Mapping report = DEVICE.mapping(root, "report");
            root = DEVICE.with(root, "report", REPORT.with(report, key.substring(REPORT_PREFIX.length()), value));
            return;
        }
        List<String> before = setIds();
        root = DEVICE.with(root, key, value);
        List<String> after = setIds();
        for (int i = 0; i < before.size(); i++) {
            if (!after.contains(before.get(i))) {
                renameInDoubts(before.get(i), before.size() == after.size() ? after.get(i) : "");
            }
        }
    }

    /** Renames or removes a position everywhere. A position that does not exist yet is added to the device. */
    private Node.Mapping renamePosition(CellKey cell, String name) {
        Set<String> stated = CellKey.positions(root, rows);
        if (stated.contains(name)) {
            throw new BadInputException(TreeJson.PAGE, "there is a position '" + name + "' already");
        }
        Node.Mapping device = stated.contains(cell.position()) ? root : cell.set(DEVICE, root, "");
        rows.replaceAll(row -> cell.renamed(TRANSMITTER, row, name));
        rowsChanged = true;
        return StaleMeasurements.renamed(cell.renamed(DEVICE, device, name), cell.position(), name);
    }

    private List<String> setIds() {
        return DEVICE.items(root, SETS).stream().map(set -> SET.text(set, ID)).toList();
    }

    /**
     * Updates the sets, questions and unread items after a transmitter is renamed.
     *
     * @param now the new id; empty if the transmitter is removed
     */
    private void follow(String old, String now) {
        if (ids.contains(old)) {
            return;
        }
        List<Node.Mapping> kept = new ArrayList<>();
        List<Node.Mapping> sets = DEVICE.items(root, SETS);
        for (Node.Mapping set : sets) {
            renamed(SET, set, membersKey(set), old, now)
                    .ifPresentOrElse(kept::add, () -> renameInDoubts(SET.text(set, ID), ""));
        }
        if (!kept.equals(sets)) {
            root = DEVICE.with(root, SETS, kept);
        }
        renameInDoubts(old, now);
    }

    private void renameInDoubts(String old, String now) {
        for (String key : DOUBTS) {
            List<Node.Mapping> questions = DEVICE.items(root, key);
            List<Node.Mapping> kept = questions.stream()
                    .flatMap(question -> renamed(QUESTION, question, "subjects", old, now).stream())
                    .map(question -> Nodes.withItems(question, "answers", answer -> renamedInAnswer(answer, old, now)))
                    .toList();
            if (!kept.equals(questions)) {
                root = DEVICE.with(root, key, kept);
            }
        }
    }

    private static Node.Mapping renamedInAnswer(Node.Mapping answer, String old, String now) {
        List<String> options = Nodes.texts(answer, "options");
        List<String> renamed = options.stream()
                .map(option -> option.startsWith(old + ".") ? now + option.substring(old.length()) : option)
                .toList();
        return now.isEmpty() || renamed.equals(options)
                ? answer
                : answer.with("options", Nodes.list(renamed, TreeJson.PAGE));
    }

    /** Renames or removes an id in a mapping's list. Returns empty if that leaves the list empty. */
    private static Optional<Node.Mapping> renamed(
            WrittenKeys keys, Node.Mapping owner, String key, String old, String now) {
        Node list = keys.get(owner, key).orElse(null);
        return list == null
                ? Optional.of(owner)
                : renamed(list, old, now)
                        .findFirst()
                        .map(changed -> changed.equals(list) ? owner : keys.with(owner, key, changed));
    }

    private static Stream<Node> renamed(Node node, String old, String now) {
        if (node instanceof Node.Sequence list && !list.items().isEmpty()) {
            List<Node> items = list.items().stream()
                    .flatMap(item -> renamed(item, old, now))
                    .toList();
            return items.isEmpty() ? Stream.empty() : Stream.of(new Node.Sequence(items, list.position()));
        }
        if (node instanceof Node.Scalar id && id.text().strip().equals(old)) {
            return now.isEmpty() ? Stream.empty() : Stream.of(new Node.Scalar(now, id.position()));
        }
        return Stream.of(node);
    }
}
