package rfcheck.device.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rfcheck.quantity.Typed;
import rfcheck.source.Limits;
import rfcheck.source.Node;
import rfcheck.source.Position;

/** Collects the sets that a table states: by a Group column, by "Combined" rows, or by a printed sum. */
final class Groups {
    private static final Set<String> ALONE = Set.of("no", "alone", "standalone");
    private static final Set<String> TICKED = Set.of("y", "true", "✓", "✔", "√");
    private static final Pattern EVERY_SET = Pattern.compile("(all|any|every|always)(on|sets?|groups?|modes?)?");
    private static final Pattern DITTO = Pattern.compile("(?i)[\"'〃“”″′^↑]+|ditto|idem|same|(same )?(as )?above");

    private static final Pattern SEPARATOR = Pattern.compile("[,;|\\r\\n，、]");
    private static final Pattern IDLE = Pattern.compile(" |(?<![.:*])[.:*]++$");

    private final Map<String, Group> groups = new LinkedHashMap<>();
    private final List<Group> combined = new ArrayList<>();
    private final Account account;
    private boolean saidAlone;
    private int memberships;

    private record Group(String id, Position position, Set<String> members, Claims claims) {}

    Groups(Account account) {
        this.account = account;
    }

    /** Puts a transmitter in the sets that its row names. */
    void join(Row row, String id) {
        row.words(Field.GROUP);
        Set<String> joined = new HashSet<>();
        for (Column column : row.block().columns(Field.GROUP)) {
            Cell cell = row.cell(column);
            List<String> parts = SEPARATOR
                    .splitAsStream(cell.raw())
                    .filter(part -> !part.isBlank())
                    .toList();
            memberships += parts.size();
            Limits.MEMBERS.check(memberships, cell.position());

            for (String part : parts) {
                String name = Typed.plain(part);
                String letters = HeadingText.squash(name);
                if (Typed.isNone(name) || ALONE.contains(letters)) {
                    saidAlone |= letters.equals("none") || ALONE.contains(letters);
                } else if (DITTO.matcher(name).matches()) {
                    account.refuse(cell.position(), "'" + name + "' is not a set's name; repeat the name in each row");
                } else {
                    String key = IDLE.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
                    key = TICKED.contains(key) ? "yes" : key;
                    joined.add(key);
                    groups.computeIfAbsent(key, absent -> group(name, cell.position(), List.of()))
                            .members()
                            .add(id);
                    Limits.SETS.check(groups.size(), cell.position());
                }
            }
        }
        if (joined.size() == 1) {
            Objects.requireNonNull(groups.get(joined.iterator().next()))
                    .claims()
                    .take(row, Field.SUM::equals, true);
        } else if (!row.block().columns(Field.GROUP).isEmpty()) {
            row.filled(Field.SUM)
                    .forEach(cell -> account.warn(
                            cell.position(), "this printed sum was left out, because its row is not in just one set"));
        }
    }

    /** Makes a set of these transmitters, with the printed figures of the rows that sum them up. */
    void combine(List<String> members, List<Row> sums, Predicate<Field> printed) {
        Position position = sums.get(0).position();
        if (members.isEmpty()) {
            account.warn(position, "this row has no transmitters above it to combine, and was not read");
            return;
        }
        Group group = group(combined.isEmpty() ? "combined" : "combined-" + (combined.size() + 1), position, members);
        sums.forEach(row -> group.claims().take(row, printed, true));
        combined.add(group);
        account.note("Taken to transmit together, as the set '" + group.id() + "': " + String.join(", ", members));
    }

    Node.Mapping addTo(Node.Mapping device, int transmitters) {
        groups.values().forEach(group -> check(group, transmitters));
        if (groups.isEmpty()
                && !combined.isEmpty()
                && combined.stream().allMatch(group -> group.members().size() < transmitters)) {
            account.warn(
                    combined.get(0).position(),
                    "only rows that are combined here are taken to transmit together; if others can too, add a Group"
                            + " column or pass --set simultaneous=all");
        }
        List<Node> sets = Stream.concat(groups.values().stream(), combined.stream())
                .map(Groups::node)
                .toList();
        if (sets.isEmpty()) {
            return saidAlone ? device.with("simultaneous", new Node.Scalar("none", device.position())) : device;
        }
        return device.with("simultaneous", new Node.Sequence(sets, device.position()));
    }

    /** A row that was meant for two sets, or a merged cell saved as text, would leave a sum short of a member. */
    private void check(Group group, int transmitters) {
        List<String> parts = List.of(group.id().toLowerCase(Locale.ROOT).split("(?:[ /+&.]|\\band\\b)++"));
        if (parts.size() > 1 && parts.stream().allMatch(groups::containsKey)) {
            account.refuse(
                    group.position(),
                    "'" + group.id() + "' may be one set or several; write " + String.join("; ", parts)
                            + " for several, or rename it");
        } else if (groups.size() > 1
                && group.members().size() < transmitters
                && EVERY_SET.matcher(HeadingText.squash(group.id())).matches()) {
            account.refuse(
                    group.position(),
                    "'" + group.id() + "' may be a set of its own or stand for every set; list the sets that the row"
                            + " is in, separated by semicolons, or rename it");
        } else if (group.members().size() == 1) {
            account.warn(
                    group.position(),
                    "the set '" + group.id() + "' has one member; name it in the row of every member");
        }
    }

    private Group group(String id, Position position, List<String> members) {
        return new Group(id, position, new LinkedHashSet<>(members), new Claims(account));
    }

    private static Node node(Group group) {
        Position at = group.position();
        List<Node> members = group.members().stream()
                .<Node>map(id -> new Node.Scalar(id, at))
                .toList();
        return group.claims()
                .addTo(new Node.Mapping(List.of(), at)
                        .with("id", new Node.Scalar(group.id(), at))
                        .with("transmitters", new Node.Sequence(members, at)));
    }
}
