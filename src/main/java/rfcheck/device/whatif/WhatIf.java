package rfcheck.device.whatif;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.DeviceKeys;
import rfcheck.device.ReadOptions;
import rfcheck.device.read.DeviceTree;
import rfcheck.device.read.FileKinds;
import rfcheck.device.read.KeyKinds;
import rfcheck.device.read.Nodes;
import rfcheck.device.read.Remarks;
import rfcheck.device.read.SetReader;
import rfcheck.device.setting.AppliedSetting;
import rfcheck.device.unread.UnreadKeys;
import rfcheck.source.Node;
import rfcheck.source.Spelling;

/** Applies one batch of settings to a tree, and removes the figures that they make stale. */
public final class WhatIf {
    private static final List<String> DEVICE_FIELDS = List.of("exposure", "reflection", "simultaneous");
    private static final List<String> TRANSMITTER_FIELDS = DeviceKeys.TRANSMITTER.stream()
            .filter(key -> !Set.of("id", "chains", "other_distances", "claimed", "attributes", "positions")
                    .contains(key))
            .toList();
    private static final List<String> BARE_FIELDS =
            Stream.concat(TRANSMITTER_FIELDS.stream(), DEVICE_FIELDS.stream()).toList();
    /** Keys that say the same thing in different ways: setting one removes the others. */
    private static final List<List<String>> RIVALS = List.of(
            KeyKinds.OUTPUTS,
            List.of("frequency", "band"),
            List.of("gain", "directional_gain"),
            List.of("streams", "correlated"));

    private static final Pattern CHAIN = Pattern.compile("(.+)/(\\d{1,6})");

    private static final String ATTRIBUTES = "attributes";

    /** One position of one transmitter, or of all if the id is empty. */
    private record Place(String id, String position) {}

    private final Remarks remarks;
    private final List<Node.Mapping> transmitters;
    private final Map<String, Integer> indexes = new LinkedHashMap<>();
    private final Set<List<String>> stated = new HashSet<>();
    private Node.Mapping root;
    private @Nullable Set<String> setIds;
    private @Nullable Set<String> positions;

    private WhatIf(DeviceTree tree) {
        root = tree.root();
        remarks = tree.remarks().copy();
        transmitters = new ArrayList<>(Nodes.items(root, "transmitters"));
        for (int i = 0; i < transmitters.size(); i++) {
            int index = i;
            Nodes.text(transmitters.get(i), "id").ifPresent(id -> indexes.putIfAbsent(id, index));
        }
    }

    /** Returns a parsed file's tree with the user's answers, distance and settings applied. */
    public static DeviceTree withOptions(FileKinds.Parsed parsed, Remarks remarks, String name, ReadOptions options) {
        Node root = parsed.root() instanceof Node.Mapping keys
                ? UnreadKeys.judged(keys, options.document())
                : parsed.root();
        QuestionEdits.Answered answered = QuestionEdits.answer(DeviceTree.of(root, remarks), options);
        ReadOptions unused = answered.unused();
        parsed.warnOfUnused(unused, name, answered.tree().remarks().warnings());
        DeviceTree tree = apply(answered.tree().withDistance(unused.distance()), unused.settings());
        return parsed.hasColumns() ? tree.withUnstatedDistance() : tree;
    }

    public static DeviceTree apply(DeviceTree tree, List<String> settings) {
        if (settings.isEmpty()) {
            return tree;
        }
        WhatIf whatIf = new WhatIf(tree);
        for (String text : settings) {
            try {
                Setting setting = Setting.parse(text, whatIf::isTarget);
                boolean supplies = QuestionEdits.offers(tree.root(), text) || whatIf.fillsAGap(setting);
                whatIf.apply(setting);
                whatIf.noteStated(setting);
                AppliedSetting applied = new AppliedSetting(text, !supplies);
                whatIf.remarks.settings().add(applied);
                whatIf.remarks.notes().add(applied.note());
            } catch (IllegalArgumentException e) {
                whatIf.remarks.problems().add(Setting.POSITION, text + ": " + e.getMessage());
            }
        }
        Node.Mapping after = QuestionEdits.withoutStated(whatIf.changed(), whatIf::isStated);
        return new DeviceTree(
                StaleFigures.remove(tree.root(), whatIf.withLivingSets(tree.root(), after), whatIf.remarks),
                whatIf.remarks);
    }

    /**
     * Tells whether a setting only supplies an attribute, gain or {@code simultaneous} that the file omits. It then
     * describes the actual product, so the exhibit is not a what-if.
     */
    private boolean fillsAGap(Setting setting) {
        Integer index = indexes.get(setting.target());
        Optional<String> owner = ownerOfAttributes(setting.target());
        if (owner.isPresent()) {
            return Stream.concat(Stream.of(root), indexesOf(owner.get()).mapToObj(transmitters::get))
                    .allMatch(one ->
                            Nodes.inner(one, ATTRIBUTES).get(setting.field()).isEmpty());
        }
        return switch (setting.key(BARE_FIELDS)) {
            case "simultaneous" ->
                root.get("simultaneous").isEmpty()
                        || Nodes.items(root, "simultaneous").stream()
                                .anyMatch(set ->
                                        Nodes.text(set, "assumed").orElse("").matches("(?i)true|yes"));
            case "gain" ->
                index == null
                        ? setting.target().isEmpty() && transmitters.stream().noneMatch(WhatIf::hasGain)
                        : !hasGain(transmitters.get(index));
            default -> false;
        };
    }

    private static boolean hasGain(Node.Mapping transmitter) {
        return transmitter.get("gain").isPresent()
                || transmitter.get("directional_gain").isPresent()
                || Nodes.items(transmitter, "chains").stream().anyMatch(WhatIf::hasGain);
    }

    private void noteStated(Setting setting) {
        String key = setting.key(BARE_FIELDS);
        stated.add(List.of(setting.target(), key));
        if (key.equals("simultaneous") || key.equals("radio")) {
            setIds = null;
        }
    }

    private Node.Mapping changed() {
        Iterator<Node.Mapping> changed = transmitters.iterator();
        return Nodes.withItems(root, "transmitters", old -> changed.next());
    }

    /** Tells whether these settings give any value to the field that another setting names. */
    private boolean isStated(String other) {
        try {
            Setting setting = Setting.parse(other, this::isTarget);
            String key = setting.key(BARE_FIELDS);
            return stated.contains(List.of(setting.target(), key)) || stated.contains(List.of("", key));
        } catch (IllegalArgumentException malformed) {
            return false;
        }
    }

    /**
     * Removes sets that no longer exist from the questions' subjects. Setting {@code simultaneous} removes all former
     * sets.
     */
    private Node.Mapping withLivingSets(Node.Mapping before, Node.Mapping after) {
        if (after.get("questions").isEmpty()) {
            return after;
        }
        Set<String> gone = new HashSet<>(SetReader.ids(before));
        if (!stated.contains(List.of("", "simultaneous"))) {
            SetReader.ids(after).forEach(gone::remove);
        }
        return QuestionEdits.withSubjects(after, id -> gone.contains(id) ? List.of() : List.of(id));
    }

    private boolean isTarget(String target) {
        Matcher chain = CHAIN.matcher(target);
        return indexes.containsKey(target)
                || (chain.matches() && indexes.containsKey(chain.group(1)))
                || setIds().contains(target)
                || ownerOfAttributes(target).isPresent()
                || place(target).isPresent();
    }

    /** Returns the id in {@code ID.attributes}, which is empty for the device's. */
    private Optional<String> ownerOfAttributes(String target) {
        return target.endsWith(ATTRIBUTES) && !indexes.containsKey(target)
                ? owner(target.substring(0, target.length() - ATTRIBUTES.length()))
                : Optional.empty();
    }

    /** Splits {@code ID.positions.NAME}; both the id and the name may contain dots. */
    private Optional<Place> place(String target) {
        String word = PositionEdits.KEY + ".";
        return IntStream.iterate(target.indexOf(word), at -> at >= 0, at -> target.indexOf(word, at + 1))
                .mapToObj(at ->
                        owner(target.substring(0, at)).map(id -> new Place(id, target.substring(at + word.length()))))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** Returns the id if the prefix is a transmitter's id and a dot, or an empty id if the prefix is empty. */
    private Optional<String> owner(String prefix) {
        String id = prefix.substring(0, Math.max(0, prefix.length() - 1));
        return prefix.isEmpty() || (prefix.endsWith(".") && indexes.containsKey(id))
                ? Optional.of(id)
                : Optional.empty();
    }

    private IntStream indexesOf(String id) {
        Integer index = indexes.get(id);
        return index == null ? IntStream.range(0, transmitters.size()) : IntStream.of(index);
    }

    private void apply(Setting setting) {
        Integer index = indexes.get(setting.target());
        Matcher chain = CHAIN.matcher(setting.target());
        if (setting.target().isEmpty()) {
            setEverywhere(setting);
        } else if (index != null) {
            setting.entries(TRANSMITTER_FIELDS, remarks.problems()).forEach(entry -> set(index, entry));
        } else if (setIds().contains(setting.target())) {
            setSpacing(setting);
        } else if (chain.matches() && indexes.containsKey(chain.group(1))) {
            setChain(indexes.get(chain.group(1)), Integer.parseInt(chain.group(2)), setting);
        } else if (ownerOfAttributes(setting.target()).isPresent()) {
            setAttribute(ownerOfAttributes(setting.target()).orElseThrow(), setting);
        } else if (place(setting.target()).isPresent()) {
            setAt(place(setting.target()).orElseThrow(), setting);
        } else {
            List<String> ids =
                    Stream.concat(indexes.keySet().stream(), setIds().stream()).toList();
            throw new IllegalArgumentException("no transmitter or set is called '" + setting.target() + "'; "
                    + Spelling.advice(setting.target(), ids));
        }
    }

    private void setEverywhere(Setting setting) {
        for (Node.Entry entry : setting.entries(BARE_FIELDS, remarks.problems())) {
            if (DEVICE_FIELDS.contains(entry.key())) {
                root = PositionEdits.without(root.with(entry.key(), entry.value()), entry.key());
                transmitters.replaceAll(transmitter -> PositionEdits.without(transmitter, entry.key()));
            } else {
                IntStream.range(0, transmitters.size()).forEach(index -> set(index, entry));
            }
        }
    }

    private void setAttribute(String id, Setting setting) {
        Node value = new Node.Scalar(setting.value(), Setting.POSITION);
        if (id.isEmpty()) {
            root = Nodes.withInner(root, ATTRIBUTES, all -> all.with(setting.field(), value));
        }
        indexesOf(id)
                .filter(index -> !id.isEmpty()
                        || Nodes.inner(transmitters.get(index), ATTRIBUTES)
                                .get(setting.field())
                                .isPresent())
                .forEach(index -> transmitters.set(
                        index,
                        Nodes.withInner(transmitters.get(index), ATTRIBUTES, all -> all.with(setting.field(), value))));
    }

    /** Applies a setting at one position. With no id, it changes each transmitter that has the position. */
    private void setAt(Place place, Setting setting) {
        if (positions == null) {
            positions = PositionEdits.names(Stream.concat(Stream.of(root), transmitters.stream()));
        }
        Set<String> all = positions;
        if (!all.contains(place.position())) {
            throw new IllegalArgumentException("no position is called '" + place.position() + "'"
                    + (all.isEmpty() ? "" : "; " + Spelling.advice(place.position(), List.copyOf(all))));
        }
        Node.Entry entry =
                setting.entries(DeviceKeys.POSITION, remarks.problems()).get(0);
        for (int index : indexesOf(place.id()).toArray()) {
            Node.Mapping transmitter = transmitters.get(index);
            Set<String> own = PositionEdits.names(Stream.of(root, transmitter));
            if (place.id().isEmpty() && !own.contains(place.position())) {
                continue;
            }
            // A transmitter that names no position is judged at all of them, so list them all to keep that true.
            for (String name : own.isEmpty() ? all : Set.<String>of()) {
                transmitter = PositionEdits.with(transmitter, name, keys -> keys);
            }
            transmitters.set(
                    index,
                    PositionEdits.with(transmitter, place.position(), keys -> keys.with(entry.key(), entry.value())));
        }
    }

    /** Makes a setting for a whole transmitter hold at each of its positions. */
    private Node.Mapping atEveryPosition(Node.Mapping transmitter, Node.Entry entry) {
        Node.Mapping result =
                KeyKinds.OUTPUTS.contains(entry.key()) ? PositionEdits.without(transmitter, "power") : transmitter;
        if (DeviceKeys.DEVICE_POSITION.contains(entry.key())) {
            for (String name : PositionEdits.names(Stream.of(root, transmitter))) {
                result = PositionEdits.with(result, name, keys -> keys.with(entry.key(), entry.value()));
            }
        }
        return result;
    }

    private void set(int index, Node.Entry entry) {
        Node.Mapping transmitter = atEveryPosition(transmitters.get(index), entry);
        String key = entry.key();
        boolean chained = transmitter.get("chains").isPresent();
        if (chained && key.equals("power")) {
            String id = Nodes.text(transmitter, "id").orElse("ID");
            throw new IllegalArgumentException("'" + id + "' has chains; set each one's power, as in " + id
                    + "/1.power, or replace them with " + id + ".eirp");
        }
        for (String rival : replacedBy(key)) {
            transmitter = transmitter.without(rival);
        }
        if (key.equals("directional_gain")) {
            transmitter = Nodes.withItems(transmitter, "chains", chain -> chain.without("gain"));
        }
        if (key.equals("antennas")
                && Nodes.text(transmitter.with(key, entry.value()), key)
                        .orElse("")
                        .equals("1")) {
            transmitter = transmitter.without("streams");
        }
        transmitters.set(
                index,
                chained && key.equals("gain")
                        ? Nodes.withItems(transmitter, "chains", chain -> chain.with(key, entry.value()))
                        : transmitter.with(key, entry.value()));
    }

    private static List<String> replacedBy(String key) {
        List<String> replaced = new ArrayList<>();
        RIVALS.stream().filter(rivals -> rivals.contains(key)).forEach(replaced::addAll);
        replaced.remove(key);
        if (KeyKinds.OUTPUTS.contains(key) && !key.equals("power")) {
            replaced.addAll(KeyKinds.ARRAY);
        }
        if (key.equals("distance")) {
            replaced.add("other_distances");
        }
        return replaced;
    }

    private void setChain(int index, int number, Setting setting) {
        Node.Entry entry =
                setting.entries(List.of("power", "gain"), remarks.problems()).get(0);
        List<Node.Mapping> chains = new ArrayList<>(Nodes.items(transmitters.get(index), "chains"));
        if (number < 1 || number > chains.size()) {
            throw new IllegalArgumentException(
                    "there is no chain " + number + "; the transmitter has " + chains.size() + ", counted from 1");
        }
        chains.set(number - 1, chains.get(number - 1).with(entry.key(), entry.value()));
        Iterator<Node.Mapping> changed = chains.iterator();
        transmitters.set(index, Nodes.withItems(transmitters.get(index), "chains", old -> changed.next()));
    }

    private void setSpacing(Setting setting) {
        Node spacing =
                setting.entries(List.of("spacing"), remarks.problems()).get(0).value();
        SetReader.implied(changed())
                .ifPresent(all -> root = root.with("simultaneous", new Node.Sequence(List.of(all), all.position())));
        root = Nodes.withItems(
                root,
                "simultaneous",
                set -> Nodes.text(set, "id").orElse("").equals(setting.target()) ? set.with("spacing", spacing) : set);
    }

    private Set<String> setIds() {
        if (setIds == null) {
            setIds = new LinkedHashSet<>(SetReader.ids(changed()));
        }
        return setIds;
    }
}
