package rfcheck.device;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rfcheck.source.Node;
import rfcheck.source.Position;
import rfcheck.source.Spelling;

/** Applies one batch of settings to a tree, and removes the figures that they make stale. */
final class WhatIf {
    private static final List<String> DEVICE_FIELDS = List.of("exposure", "reflection", "simultaneous");
    private static final List<String> TRANSMITTER_FIELDS = DeviceKeys.TRANSMITTER.stream()
            .filter(key -> !Set.of("id", "chains", "claimed").contains(key))
            .toList();
    private static final List<String> BARE_FIELDS =
            Stream.concat(TRANSMITTER_FIELDS.stream(), DEVICE_FIELDS.stream()).toList();
    private static final Pattern CHAIN = Pattern.compile("(.+)/(\\d{1,6})");

    private final Remarks remarks;
    private final List<Node.Mapping> transmitters;
    private final Map<String, Integer> indexes = new LinkedHashMap<>();
    private Node.Mapping root;
    private boolean setsUnstated;

    private WhatIf(Draft draft) {
        root = draft.root();
        setsUnstated = draft.setsUnstated();
        remarks = draft.remarks().copy();
        transmitters = new ArrayList<>(Nodes.items(root, "transmitters"));
        for (int i = 0; i < transmitters.size(); i++) {
            int index = i;
            Nodes.text(transmitters.get(i), "id").ifPresent(id -> indexes.putIfAbsent(id, index));
        }
    }

    static Draft apply(Draft draft, List<String> settings) {
        if (settings.isEmpty()) {
            return draft;
        }
        WhatIf whatIf = new WhatIf(draft);
        for (String text : settings) {
            try {
                whatIf.apply(Setting.parse(text, whatIf::isTarget));
                whatIf.remarks.notes().add("Changed by --set: " + text);
            } catch (IllegalArgumentException e) {
                whatIf.remarks.problems().add(Setting.POSITION, text + ": " + e.getMessage());
            }
        }
        Iterator<Node.Mapping> changed = whatIf.transmitters.iterator();
        Node.Mapping after = Nodes.withItems(whatIf.root, "transmitters", old -> changed.next());
        return new Draft(StaleFigures.remove(draft.root(), after, whatIf.remarks), whatIf.setsUnstated, whatIf.remarks);
    }

    private boolean isTarget(String target) {
        Matcher chain = CHAIN.matcher(target);
        return indexes.containsKey(target)
                || (chain.matches() && indexes.containsKey(chain.group(1)))
                || setIds().contains(target);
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
                root = root.with(entry.key(), entry.value());
                setsUnstated &= !entry.key().equals("simultaneous");
            } else {
                IntStream.range(0, transmitters.size()).forEach(index -> set(index, entry));
            }
        }
    }

    private void set(int index, Node.Entry entry) {
        Node.Mapping transmitter = transmitters.get(index);
        String key = entry.key();
        boolean chained = transmitter.get("chains").isPresent();
        if (chained && key.equals("power")) {
            String id = Nodes.text(transmitter, "id").orElse("ID");
            throw new IllegalArgumentException("'" + id + "' has chains; set each one's power, as in " + id
                    + "/1.power, or replace them with " + id + ".eirp");
        }
        if (chained && key.equals("gain")) {
            transmitters.set(index, Nodes.withItems(transmitter, "chains", chain -> chain.with(key, entry.value())));
            return;
        }
        List<String> rivals = DeviceKeys.OUTPUTS.contains(key) ? DeviceKeys.OUTPUTS : List.of("frequency", "band");
        for (String rival : rivals) {
            if (rivals.contains(key) && !rival.equals(key)) {
                transmitter = transmitter.without(rival);
            }
        }
        if (chained && DeviceKeys.OUTPUTS.contains(key)) {
            transmitter = transmitter.without("correlated");
        }
        transmitters.set(index, transmitter.with(key, entry.value()));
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
        if (allIsImplied()) {
            Position at = root.get("simultaneous").orElse(root).position();
            List<Node> members = indexes.keySet().stream()
                    .<Node>map(id -> new Node.Scalar(id, at))
                    .toList();
            Node all = new Node.Mapping(List.of(), at)
                    .with("id", new Node.Scalar(SetReader.ALL, at))
                    .with("transmitters", new Node.Sequence(members, at));
            root = root.with("simultaneous", new Node.Sequence(List.of(all), at));
        }
        root = Nodes.withItems(
                root,
                "simultaneous",
                set -> Nodes.text(set, "id").orElse("").equals(setting.target()) ? set.with("spacing", spacing) : set);
    }

    private boolean allIsImplied() {
        return root.get("simultaneous").isEmpty()
                ? transmitters.size() > 1
                : Nodes.text(root, "simultaneous").orElse("").equalsIgnoreCase(SetReader.ALL);
    }

    private List<String> setIds() {
        return allIsImplied()
                ? List.of(SetReader.ALL)
                : Nodes.items(root, "simultaneous").stream()
                        .flatMap(set -> Nodes.text(set, "id").stream())
                        .toList();
    }
}
