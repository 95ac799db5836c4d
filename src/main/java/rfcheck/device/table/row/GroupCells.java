package rfcheck.device.table.row;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.layout.ReadingLog;
import rfcheck.device.table.meaning.RowName;
import rfcheck.device.table.meaning.TableColumn;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.HeadingText;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.quantity.Typed;
import rfcheck.source.Limits;

/** Reads the sets that Group cells name. Where a cell can be read in two ways, its row joins the sets of both. */
final class GroupCells {
    private static final Words ALONE = WordFile.COLUMNS.words("alone");
    private static final Words NO_SET = WordFile.COLUMNS.words("no_set");
    private static final Words TICKED = WordFile.COLUMNS.words("ticked");
    private static final Words EVERY_SET = WordFile.COLUMNS.words("every_set");
    private static final Words EVERY_RADIO = WordFile.COLUMNS.words("every_radio");
    private static final Words WITH = WordFile.COLUMNS.words("with");
    private static final int MOST_NOTES = 200;
    private static final Pattern SEPARATOR = Pattern.compile("[,;|\\r\\n，、]");

    private static final Pattern IDLE = Pattern.compile(" |(?<![.:*])[.:*]++$");

    private final List<RowTransmitter> all;
    private final PrintedKeys printed;
    private final ReadingLog log;
    private final Map<String, TableSet> groups = new LinkedHashMap<>();
    private final TransmitterNames names;
    private final Map<String, List<RowTransmitter>> byNumber = new HashMap<>();
    private final Map<RowTransmitter, Set<TableSet>> partnerships = new LinkedHashMap<>();
    private final Set<RowTransmitter> alone = new HashSet<>();
    private int memberships;

    GroupCells(List<RowTransmitter> all, TransmitterNames names, PrintedKeys printed, ReadingLog log) {
        this.all = all;
        this.names = names;
        this.printed = printed;
        this.log = log;
        for (RowTransmitter one : all) {
            int row = one.row().index();
            String first = one.columns().all().get(0).cell(row).text();
            String number = StringUtils.isNumeric(first) ? first : String.valueOf(row + 1);
            byNumber.computeIfAbsent(number, any -> new ArrayList<>()).add(one);
        }
    }

    /** Tells whether any Group cell says that its transmitter is on alone. */
    boolean saidAlone() {
        return !alone.isEmpty();
    }

    List<TableSet> sets() {
        Map<TableColumn, Cell> above = new HashMap<>();
        for (RowTransmitter one : all) {
            one.rows.forEach(row -> join(one, row, above));
        }
        List<TableSet> named = List.copyOf(groups.values());
        for (TableSet group : named) {
            List<String> parts = List.of(group.name.toLowerCase(Locale.ROOT).split("(?:[ /+&.]|\\band\\b)++"));
            if (parts.size() > 1 && parts.stream().allMatch(groups::containsKey)) {
                parts.forEach(part -> add(
                        groups.getOrDefault(part, group),
                        group.members,
                        "'" + group.name + "' may stand for several sets"));
            } else if (EVERY_SET.match(HeadingText.squash(group.name))) {
                named.forEach(other -> add(other, group.members, "'" + group.name + "' may stand for every set"));
            }
        }
        named.forEach(this::addPartners);
        List<TableSet> sets = new ArrayList<>(named);
        partnerships.values().stream()
                .filter(some -> some.size() > 1)
                .distinct()
                .forEach(some -> {
                    TableSet first = some.iterator().next();
                    TableSet together = new TableSet(
                            some.stream().map(set -> set.name).collect(Collectors.joining(" + ")), first.position);
                    together.slot = first.slot;
                    some.forEach(set -> add(together, set.members, ""));
                    sets.add(together);
                });
        Set<Set<RowTransmitter>> seen = new HashSet<>();
        Set<TableSet> joined =
                partnerships.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
        return sets.stream()
                .filter(set -> seen.add(set.members) || !joined.contains(set))
                .toList();
    }

    /** Tells whether any Group cell is hidden or under a heading that is not fully understood. */
    boolean isUntrusted() {
        return all.stream()
                .map(RowTransmitter::row)
                .anyMatch(row -> row.columns().with(ColumnRole.GROUP).stream()
                        .anyMatch(column -> !column.countsUnasked(row.index())));
    }

    /** Returns, for each note or remark that says that radios are on together, the transmitters that it may mean. */
    Stream<List<RowTransmitter>> saidTogether() {
        Map<Integer, SourceRow> tables = new HashMap<>();

        all.forEach(one -> tables.putIfAbsent(one.part(), one.row()));
        return Stream.concat(
                        tables.values().stream().flatMap(row -> row.columns().allNotes()),
                        all.stream()
                                .filter(one -> Radios.saysTogether(one.name().remark()))
                                .map(one -> one.id + " with " + one.name().remark()))
                .distinct()
                .filter(Radios::saysTogether)
                .limit(MOST_NOTES)
                .map(words -> EVERY_RADIO.foundIn(words)
                        ? all
                        : names.namedIn(words).stream().flatMap(List::stream).toList())
                .filter(some -> some.stream().map(one -> one.radio).distinct().count() > 1);
    }

    private void join(RowTransmitter one, SourceRow row, Map<TableColumn, Cell> above) {
        Set<TableSet> joined = new LinkedHashSet<>();
        List<TableColumn> columns = row.columns().with(ColumnRole.GROUP);
        for (TableColumn column : columns) {
            Cell own = column.cell(row.index());
            Cell cell = RowName.repeats(own) && (!own.isBlank() || row.name().continues() || continuesMode(row))
                    ? above.getOrDefault(column, own)
                    : own;
            above.put(column, cell);
            if (cell.kind() == Cell.Kind.FAULT) {
                log.refuse(cell.position(), cell.raw());
                continue;
            }
            for (String part : SEPARATOR.split(cell.raw(), -1)) {
                String name = Typed.plain(part);
                if (ALONE.match(HeadingText.squash(name))) {
                    alone.add(one);
                } else if (!Typed.isNone(name) && !NO_SET.match(name)) {
                    String key = IDLE.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
                    // Where each set has a column of ticks, the heading names it.
                    boolean tick = TICKED.match(key) && (columns.size() > 1 || !key.equals("x"));
                    String label = tick && columns.size() > 1 ? column.origin().selector() : name;
                    TableSet group = groups.computeIfAbsent(
                            !tick ? key : columns.size() > 1 ? label : "yes",
                            any -> new TableSet(label, cell.position()));
                    add(group, List.of(one), "");
                    joined.add(group);
                    if (key.matches("#?\\d+") && WITH.foundIn(column.words())) {
                        // "With 2" may name a row by its number.
                        List<RowTransmitter> numbered = byNumber.getOrDefault(key.replace("#", ""), List.of());
                        add(group, numbered, "'" + name + "' may be a row's number");
                    }
                    Limits.SETS.check(groups.size(), cell.position());
                }
            }
        }
        if (joined.size() == 1) {
            TableSet group = joined.iterator().next();
            group.keys = printed.ofSet(row, ColumnRole.SUM::equals, group.keys);
        } else if (!columns.isEmpty()) {
            row.filled(ColumnRole.SUM)
                    .forEach(cell -> log.warn(
                            cell.position(),
                            "this printed sum was left out, because its row is in no set or in several"));
        }
    }

    /** Tells whether a row inherits its mode from the row above, even if it has a band of its own. */
    private static boolean continuesMode(SourceRow row) {
        return !row.name().mode().isEmpty()
                && row.filled(ColumnRole.MODE).findAny().isEmpty();
    }

    /** Adds to a set the transmitters that its name refers to, as a Group cell "With WLAN" does. */
    private void addPartners(TableSet group) {
        List<RowTransmitter> own = List.copyOf(group.members);
        List<List<RowTransmitter>> named = names.namedIn(group.name);
        List<RowTransmitter> partners = named.stream()
                .filter(some -> some.stream().noneMatch(group.members::contains))
                .flatMap(List::stream)
                .toList();
        if (partners.isEmpty() && WITH.foundIn(group.name) && (named.size() < 2 || own.size() == 1)) {
            partners = named.size() == 1 ? named.get(0) : all;
        }
        if (!partners.isEmpty()) {
            group.slot = member -> member.radio;
            add(group, partners, "'" + group.name + "' names another transmitter");
            own.forEach(one -> partnerships
                    .computeIfAbsent(one, any -> new LinkedHashSet<>())
                    .add(group));
        }
    }

    private void add(TableSet set, Collection<RowTransmitter> more, String reason) {
        memberships += more.size();
        Limits.MEMBERS.check(memberships, set.position);
        if (set.members.addAll(List.copyOf(more)) && !reason.isEmpty()) {
            log.note(reason + ", so the set '" + set.name + "' also holds: " + RowTransmitter.ids(more));
        }
    }
}
