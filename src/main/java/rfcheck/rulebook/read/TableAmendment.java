package rfcheck.rulebook.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;
import rfcheck.source.Fields;
import rfcheck.source.Node;
import rfcheck.source.Problems;

/** Applies an edition's changed keys and rows to a table that it inherits. */
record TableAmendment(
        Written parent,
        Table inherited,
        Node.Entry entry,
        Node.Mapping own,
        ProvisionReader reader,
        Problems problems) {
    private static final String SECTION = "tables";

    Optional<Written> read() {
        Node grid = own.get("grid").orElse(null);
        if (grid != null) {
            return grid instanceof Node.Mapping lines
                            && lines.get("distances").isEmpty()
                            && lines.get("pasted").isEmpty()
                            && parent.keys().get("grid").orElse(null) instanceof Node.Mapping old
                    ? finish(keysForPart().with("grid", mergedGrid(old, lines)), amendments())
                    : afresh("rows");
        }
        if (inherited.grid() != null && own.get("rows").isEmpty()) {
            return finish(keysOver(parent.keys()), parent.amendments());
        }
        return rows();
    }

    private Optional<Written> rows() {
        boolean someRows = own.get("rows").isPresent() && own.get("where").isEmpty();
        Node.Mapping keys = (someRows ? keysForPart() : keysOver(parent.keys())).without("grid");
        Map<String, Attribution> amendments =
                own.get("where").isPresent() ? Map.of() : someRows ? amendments() : parent.amendments();
        int before = problems.count();
        Fields fields = reader.fields(SECTION, entryOf(keys));
        LimitTableReader tables = new LimitTableReader(reader.heading(entry, fields), fields, amendments, problems);
        Table frame = tables.frame().orElse(null);
        if (frame == null) {
            return Optional.empty();
        }
        RowReader rowReader = tables.rowReader(frame);
        List<Node> stated = own.get("rows").isPresent() ? fields.list("rows") : List.of();
        if (stated.isEmpty() && own.get("rows").isPresent()) {
            problems.add(fields.position("rows"), "table '" + entry.key() + "' has no rows; add those that differ");
        }
        RowPart.checkCount(stated.size() + inherited.rows().size(), frame);
        List<Row> added = stated.stream().map(node -> rowReader.read(node, 0)).toList();
        if (problems.count() > before) {
            return Optional.empty();
        }
        added.forEach(row -> refuseLostLimits(row, frame));
        List<RowPart> parts = RowPart.left(inheritedParts(), inherited, frame, added);
        if (parts.isEmpty() && own.get("rows").isPresent()) {
            return afresh("grid");
        }
        if (inherited.grid() != null) {
            problems.add(
                    entry.position(),
                    "'" + entry.key() + "' is inherited as a grid; under 'grid', state the 'rows' that differ");
        }
        if (!keepsUnits(keys) || problems.count() > before) {
            return Optional.empty();
        }
        for (int i = 0; i < added.size(); i++) {
            parts.add(new RowPart(
                    stated.get(i), added.get(i).frequencies(), added.get(i).distances()));
        }
        RowPart.checkCount(parts.size(), frame);
        if (!added.isEmpty()) {
            parts.sort(Comparator.comparingDouble(
                            (RowPart part) -> part.distances().low())
                    .thenComparingDouble(part -> part.frequencies().low()));
        }
        if (parts.isEmpty()) {
            problems.add(
                    entry.position(),
                    "no inherited row of '" + entry.key() + "' lies in what it covers; state its 'rows'");
        }
        List<Row> rows = IntStream.range(0, parts.size())
                .mapToObj(i -> rowReader
                        .read(parts.get(i).node(), i)
                        .over(parts.get(i).frequencies(), parts.get(i).distances(), i))
                .toList();
        Node nodes = new Node.Sequence(parts.stream().map(RowPart::node).toList(), entry.position());
        return Optional.of(
                new Written(frame.with(frame.heading(), rows, null), SECTION, keys.with("rows", nodes), amendments));
    }

    private List<RowPart> inheritedParts() {
        List<RowPart> parts = new ArrayList<>();
        for (int i = 0; i < inherited.rows().size(); i++) {
            Row row = inherited.rows().get(i);
            Node node = parent.keys().get("rows").orElse(null) instanceof Node.Sequence rows
                    ? rows.items().get(i)
                    : own;
            parts.add(new RowPart(
                    own.get("where").isPresent() ? unattributed(node) : node, row.frequencies(), row.distances()));
        }
        return parts;
    }

    /**
     * Refuses a new row that omits a column of the rows it replaces, since that would remove a limit. This is allowed
     * if the row has a power density, which covers the fields, or the amendment restates 'columns'.
     */
    private void refuseLostLimits(Row row, Table frame) {
        if (own.get("columns").isPresent()
                || frame.columnOf(Dimension.DENSITY, row).isPresent()) {
            return;
        }
        String lost = inherited.rows().stream()
                .filter(old -> RowPart.overlap(old.frequencies(), row.frequencies(), frame.frequency())
                        .isPresent())
                .flatMap(old -> inherited.limitsIn(old).stream())
                .filter(column -> !row.cells().containsKey(column))
                .distinct()
                .collect(Collectors.joining(" and "));
        if (!lost.isEmpty()) {
            problems.add(
                    row.position(),
                    "a row replaces the inherited one whole, so this one would lift the limit on " + lost
                            + "; state that too or, if it is meant to go, restate the table's 'columns'");
        }
    }

    /**
     * Refuses a change of unit, which would change the meaning of the inherited numbers. Returns true if there is
     * none.
     */
    private boolean keepsUnits(Node.Mapping keys) {
        List<List<String>> paths = new ArrayList<>(
                List.of(List.of("frequency", "unit"), List.of("distance", "unit"), List.of("power_unit")));
        inherited.columns().keySet().forEach(column -> paths.add(List.of("columns", column)));
        for (List<String> path : paths) {
            Optional<Unit> before = unitAt(parent.keys(), path);
            if (before.isPresent() && !before.equals(unitAt(keys, path))) {
                problems.add(
                        own.get(path.get(0)).map(Node::position).orElse(entry.position()),
                        "the rows that '" + entry.key() + "' inherits have " + String.join(" ", path) + " in "
                                + before.get().symbol() + "; keep that, or state rows for all that the table covers");
                return false;
            }
        }
        return true;
    }

    static Optional<Unit> unitAt(Node node, List<String> path) {
        if (path.isEmpty()) {
            return node instanceof Node.Scalar scalar
                    ? Unit.withSymbol(scalar.text().strip())
                    : Optional.empty();
        }
        return node instanceof Node.Mapping mapping
                ? mapping.get(path.get(0)).flatMap(inner -> unitAt(inner, path.subList(1, path.size())))
                : Optional.empty();
    }

    private Node.Mapping mergedGrid(Node.Mapping old, Node.Mapping changed) {
        if (!(changed.get("rows").orElse(null) instanceof Node.Mapping lines)
                || !(old.get("rows").orElse(null) instanceof Node.Mapping oldLines)) {
            return ProvisionReader.overlay(old, changed);
        }
        Map<Double, Node.Entry> byFrequency = new TreeMap<>();
        for (Node.Entry line : Stream.concat(oldLines.entries().stream(), lines.entries().stream())
                .toList()) {
            try {
                byFrequency.put(NumberReader.positive(line.key()), line);
            } catch (IllegalArgumentException e) {
                problems.add(line.position(), "a grid row starts with its frequency: " + e.getMessage());
            }
        }
        return ProvisionReader.overlay(old, changed)
                .with("rows", new Node.Mapping(List.copyOf(byFrequency.values()), lines.position()));
    }

    /** Reads a table whose amendment replaces all inherited values. */
    private Optional<Written> afresh(String otherForm) {
        return reader.read(
                SECTION,
                entryOf(keysOver(ProvisionReader.withoutRemarks(parent.keys()).without(otherForm))),
                Map.of());
    }

    private Optional<Written> finish(Node.Mapping keys, Map<String, Attribution> amendments) {
        return keepsUnits(keys) ? reader.read(SECTION, entryOf(keys), amendments) : Optional.empty();
    }

    /** Keeps the parent's citation, source and basis in the heading, since they hold for the inherited rows. */
    private Node.Mapping keysForPart() {
        Node.Mapping keys = keysOver(parent.keys());
        for (String key : Attribution.KEYS) {
            keys = keys.with(key, parent.keys().get(key).orElse(own));
        }
        return keys;
    }

    /**
     * Overlays the amendment's keys. An axis given without a unit is merged into the inherited axis instead of
     * replacing it, and its 'steps_at' add to the inherited steps.
     */
    private Node.Mapping keysOver(Node.Mapping under) {
        Node.Mapping keys = ProvisionReader.overlay(labelsAMass() ? under.without("mass") : under, own);
        for (String name : List.of("frequency", "distance")) {
            if (own.get(name).orElse(null) instanceof Node.Mapping axis
                    && axis.get("unit").isEmpty()
                    && under.get(name).orElse(null) instanceof Node.Mapping old) {
                List<Node> steps = Stream.of(old, axis)
                        .flatMap(each -> each.get("steps_at").stream())
                        .flatMap(node -> node instanceof Node.Sequence list ? list.items().stream() : Stream.of(node))
                        .toList();
                keys = keys.with(
                        name,
                        ProvisionReader.overlay(old, axis).with("steps_at", new Node.Sequence(steps, axis.position())));
            }
        }
        return keys;
    }

    /** Tells whether the new rows' labels name a different mass. That mass then replaces the inherited {@code mass}. */
    private boolean labelsAMass() {
        Stream<Node> labels = own.get("rows").orElse(null) instanceof Node.Sequence rows
                ? rows.items().stream()
                        .flatMap(row -> row instanceof Node.Mapping keys ? keys.get("label").stream() : Stream.empty())
                : Stream.empty();
        return Masses.namedIn(labels.map(label -> label instanceof Node.Scalar words ? words.text() : "")).stream()
                .anyMatch(grams -> grams != inherited.grams());
    }

    private Map<String, Attribution> amendments() {
        Fields fields = reader.fields(SECTION, entry);
        Map<String, Attribution> all = new HashMap<>(parent.amendments());
        all.put(
                entry.position().file(),
                new Attribution(
                        fields.text("citation").orElse(""),
                        fields.text("source").orElse(""),
                        ProvisionReader.basis(fields),
                        all.size() + 1));
        return all;
    }

    /** Removes a row's citation, source and basis, which no longer apply once a new 'where' changes its numbers. */
    private static Node unattributed(Node row) {
        return row instanceof Node.Mapping keys
                ? keys.without("citation").without("source").without("basis")
                : row;
    }

    private Node.Entry entryOf(Node.Mapping keys) {
        return new Node.Entry(entry.key(), entry.position(), keys);
    }
}
