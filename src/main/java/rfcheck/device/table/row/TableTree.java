package rfcheck.device.table.row;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.device.table.choice.BlockReading;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.layout.ReadingLog;
import rfcheck.device.table.meaning.BodyWords;
import rfcheck.device.table.meaning.TableColumn;
import rfcheck.device.table.question.RowQuestions;
import rfcheck.device.table.question.TableQuestion;
import rfcheck.device.table.vocabulary.ColumnOption;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.source.BadInputException;
import rfcheck.source.Limits;
import rfcheck.source.Node;
import rfcheck.source.Position;

/** Builds a device file's tree from the blocks of a table. */
public final class TableTree {
    private final List<BlockReading> blocks;
    private final Position origin;
    private final ReadingLog log;
    private final PrintedKeys printed;
    private final BlockTransmitters rows;
    private final List<Node> questions = new ArrayList<>();
    private final List<Combination> combinations = new ArrayList<>();
    private final Map<String, Position> unmatched = new LinkedHashMap<>();
    private final Map<List<Integer>, List<String>> idsByRow = new HashMap<>();

    public TableTree(List<BlockReading> blocks, Position origin, ReadingLog log) {
        this.blocks = blocks;
        this.origin = origin;
        this.log = log;
        this.printed = new PrintedKeys(log);
        this.rows = new BlockTransmitters(printed, log);
    }

    /** Adds radios that another part of the document says are on together. The blocks' own notes are read anyway. */
    public void addCombination(Combination combination) {
        combinations.add(combination);
    }

    /** Returns the names in combinations that no transmitter has, once the tree is built. */
    public Map<String, Position> unmatched() {
        return unmatched;
    }

    /** Returns the transmitters that a block's row went into, once the tree is built. */
    public List<String> idsOf(int block, int row) {
        return idsByRow.getOrDefault(List.of(block, row), List.of());
    }

    /** Tells whether some figure of a column went under {@code claimed}. */
    public boolean isClaimed(TableColumn column) {
        return printed.isClaimed(column);
    }

    /**
     * Builds the tree.
     *
     * @param setsComplete whether the user said that the table lists every set
     * @param sumsUnread whether the file has a table of sums that was not read
     */
    public Node.Mapping build(Map<String, Node.Scalar> identity, boolean setsComplete, boolean sumsUnread) {
        for (int part = 0; part < blocks.size(); part++) {
            rows.add(blocks.get(part), part);
        }
        List<RowTransmitter> all = SarSources.join(rows.transmitters(), log);
        if (all.isEmpty()) {
            throw new BadInputException(origin, "no transmitters: the table has a header but no rows of figures");
        }
        Limits.TRANSMITTERS.check(all.size(), origin);
        RowIds.assign(all);
        Map<Integer, String> scopes = scopes(all);
        Radios.assign(all, row -> scopes.getOrDefault(row.part(), ""));
        askAboutRows(all);
        Node.Mapping device = withIdentity(identity).with("transmitters", transmitters(all));
        device = withSets(withTier(device, all), all, setsComplete, sumsUnread);
        return questions.isEmpty() ? device : device.with("questions", new Node.Sequence(questions, origin));
    }

    /**
     * Gives each table a scope; only channels in the same scope take turns. Tables for different regulators repeat the
     * same transmitters, so they share a scope. Any other table may describe another radio and gets its own.
     */
    private Map<Integer, String> scopes(List<RowTransmitter> all) {
        Map<Integer, String> scopes = new HashMap<>();
        Map<String, Integer> tables = new HashMap<>();
        for (RowTransmitter one : all) {
            String authority = printed.authority(one.row());
            scopes.computeIfAbsent(
                    one.part(),
                    part -> authority.isEmpty() ? "table " + part : "turn " + tables.merge(authority, 1, Integer::sum));
        }
        return scopes;
    }

    private Node.Mapping withIdentity(Map<String, Node.Scalar> identity) {
        Node.Mapping device = new Node.Mapping(List.of(), origin);
        Node.Mapping report = device;
        for (Map.Entry<String, Node.Scalar> line : identity.entrySet()) {
            if (line.getKey().equals("number") || line.getKey().equals("laboratory")) {
                report = report.with(line.getKey(), line.getValue());
            } else {
                device = device.with(line.getKey(), line.getValue());
            }
        }
        return report.entries().isEmpty() ? device : device.with("report", report);
    }

    private Node transmitters(List<RowTransmitter> all) {
        Map<String, Long> sizes = all.stream().collect(Collectors.groupingBy(one -> one.radio, Collectors.counting()));
        List<Node> nodes = new ArrayList<>();
        for (RowTransmitter one : all) {
            Position position = one.row().position();
            List<Node.Entry> entries =
                    new ArrayList<>(List.of(new Node.Entry("id", position, new Node.Scalar(one.id, position))));
            if (sizes.getOrDefault(one.radio, 0L) > 1) {
                entries.add(new Node.Entry("radio", position, new Node.Scalar(one.radio, position)));
            }
            entries.addAll(one.keys.entries());
            nodes.add(new Node.Mapping(entries, position));
        }
        return new Node.Sequence(nodes, origin);
    }

    private void askAboutRows(List<RowTransmitter> all) {
        all.forEach(one -> Stream.concat(one.rows.stream(), one.repeatedIn.stream())
                .distinct()
                .forEach(row -> idsByRow.computeIfAbsent(List.of(row.part(), row.index()), any -> new ArrayList<>())
                        .add(one.id)));
        for (int part = 0; part < blocks.size(); part++) {
            for (TableQuestion question : RowQuestions.of(blocks.get(part), log)) {
                int at = part;
                List<String> subjects = question.rows().stream()
                        .boxed()
                        .flatMap(row -> idsOf(at, row).stream())
                        .distinct()
                        .toList();
                if (!subjects.isEmpty()) {
                    questions.add(question.node(subjects));
                }
            }
        }
    }

    /** Adds the exposure tier and the reflection. A device has one of each, so the strictest row decides. */
    private Node.Mapping withTier(Node.Mapping device, List<RowTransmitter> all) {
        Node.Mapping result = device;
        for (ColumnRole role : List.of(ColumnRole.EXPOSURE, ColumnRole.REFLECTION)) {
            long stating =
                    blocks.stream().filter(block -> block.columns().has(role)).count();
            if (stating == 0 || (role == ColumnRole.EXPOSURE && stating < blocks.size())) {
                continue;
            }
            List<String> order = role == ColumnRole.EXPOSURE
                    ? List.of("occupational", "general")
                    : List.of("none", "ground", "full");
            List<Node.Scalar> words = all.stream()
                    .map(RowTransmitter::row)
                    .flatMap(row -> row.columns().with(role).stream()
                            .filter(column -> !column.cell(row.index()).isBlank()
                                    || !row.name().continues())
                            .map(column -> wordIn(column, row)))
                    .toList();
            Node.Scalar strictest = words.stream()
                    .max(Comparator.comparingInt(
                            word -> order.contains(word.text()) ? order.indexOf(word.text()) : order.size()))
                    .orElse(null);
            if (strictest != null) {
                result = result.with(role.key(), strictest);
                if (words.stream().anyMatch(word -> !word.text().equals(strictest.text()))) {
                    log.warn(
                            strictest.position(),
                            "a device has one " + role.words() + ", so '" + strictest.text()
                                    + "' is used for every row");
                }
            }
        }
        return result;
    }

    private static Node.Scalar wordIn(TableColumn column, SourceRow row) {
        Cell cell = column.cell(row.index());
        if (column.role() == ColumnRole.EXPOSURE) {
            String tier = cell.isFilled() ? row.trusted(column, "general") : "general";
            return new Node.Scalar(BodyWords.tier(tier).orElse(tier), cell.position());
        }
        String word = cell.isFilled() ? cell.text().toLowerCase(Locale.ROOT) : "no";
        return new Node.Scalar(word.equals("no") ? "none" : word.equals("yes") ? "ground" : word, cell.position());
    }

    private Node.Mapping withSets(Node.Mapping device, List<RowTransmitter> all, boolean complete, boolean sumsUnread) {
        TransmitterNames names = new TransmitterNames(all);
        GroupCells groups = new GroupCells(all, names, printed, log);
        TotalRows totals = new TotalRows(printed, log);
        List<TableSet> named = groups.sets();
        rows.totals().forEach(total -> totals.add(total, names));
        boolean sumsLeftOut = rows.addSums(totals);
        blocks.stream()
                .flatMap(block -> block.columns().noteLines())
                .filter(note -> Combination.mayBeIn(note.text()))
                .distinct()
                .forEach(note -> combinations.addAll(Combination.in(note.text(), note.position())));
        blocks.forEach(block -> block.columns().sums().forEach((sum, terms) -> {
            List<String> radios = terms.stream().map(TableColumn::radio).toList();
            if (!radios.isEmpty()) {
                combinations.add(new Combination(String.join(" + ", radios), radios, sum.position(), true));
            }
        }));
        CombinationSets combined = new CombinationSets(combinations, all, names, log);
        unmatched.putAll(combined.unmatched);
        List<TableSet> own =
                Stream.concat(named.stream(), totals.sets().stream()).toList();
        List<TableSet> sets = new ArrayList<>(own);
        sets.addAll(combined.sets);
        List<TableSet> assumed = new ArrayList<>(complete ? List.of() : combined.assumed);
        boolean doubted = groups.isUntrusted()
                || groups.saidTogether()
                        .anyMatch(some -> Stream.concat(sets.stream(), assumed.stream())
                                .noneMatch(set -> set.members.containsAll(some)));
        if (sets.isEmpty()) {
            return (groups.saidAlone() && !doubted) || complete
                    ? device.with("simultaneous", new Node.Scalar("none", origin))
                    : device;
        }
        long radios = all.stream().map(one -> one.radio).distinct().count();
        boolean covered = radios == 1
                || sets.stream()
                        .anyMatch(set -> set.members.size() == all.size()
                                && (own.contains(set) || set.slots().size() >= radios));
        boolean partial = !combined.hasList() && (sumsUnread || saysTooLittle(named, totals.sets(), all));
        if ((partial || sumsLeftOut || doubted) && !covered && !complete) {
            TableSet everything = new TableSet("all", sets.get(0).position);
            everything.members.addAll(all);
            everything.slot = member -> member.radio;
            assumed.clear();
            assumed.add(everything);
        } else if (!complete) {
            named.stream()
                    .filter(set -> set.members.size() == 1)
                    .forEach(set -> log.warn(
                            set.position,
                            "the set '" + set.name + "' has one member; write its name in the row of every member"));
        }
        assumed.forEach(TableSet::assume);
        sets.addAll(assumed);
        Set<String> taken = all.stream().map(one -> one.id).collect(Collectors.toCollection(HashSet::new));
        for (TableSet set : sets) {
            while (!taken.add(set.id)) {
                set.id += " set";
            }
        }
        totals.excesses().forEach(above -> questions.add(above.question().node(List.of(above.set().id))));
        if (!assumed.isEmpty()) {
            questions.add(new TableQuestion(
                            "Are the table's sets the only radios that transmit together? It does not say that the radios of different sets are never on together",
                            assumed.get(0).name.equals("all")
                                    ? "All radios are on together, each with one transmitter"
                                    : "Each listed combination is on with all its antennas and bands, and with every radio that is in no combination",
                            assumed.get(0).position)
                    .answer(
                            "Only the table's sets are on together",
                            true,
                            List.of(ColumnOption.SETS + "=" + ColumnOption.COMPLETE))
                    .bearOn(0, Double.POSITIVE_INFINITY, 1)
                    .node(assumed.stream().map(set -> set.id).toList()));
        }
        return device.with(
                "simultaneous",
                new Node.Sequence(sets.stream().map(TableSet::node).toList(), origin));
    }

    /**
     * Tells whether the sets leave open what else is on together: each holds only one kind of radio, or the totals
     * omit rows of their table.
     */
    private static boolean saysTooLittle(List<TableSet> named, List<TableSet> totals, List<RowTransmitter> all) {
        List<TableSet> sets = Stream.concat(named.stream(), totals.stream()).toList();
        Set<RowTransmitter> inSets =
                sets.stream().flatMap(set -> set.members.stream()).collect(Collectors.toSet());
        Set<Integer> summed = inSets.stream().map(one -> one.part()).collect(Collectors.toSet());
        return (sets.stream().allMatch(TableSet::isOfOneKind)
                        && (sets.size() > 1 || named.isEmpty() || inSets.size() == 1))
                || (named.isEmpty()
                        && all.stream().anyMatch(one -> !inSets.contains(one) && summed.contains(one.part())));
    }
}
