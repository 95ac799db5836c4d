package rfcheck.device.unread;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import rfcheck.device.Device;
import rfcheck.device.Transmitter;
import rfcheck.device.option.DocumentOptions;
import rfcheck.device.question.Answer;
import rfcheck.device.question.Question;
import rfcheck.source.Position;

/** A device's unread items that can withhold a pass, and the one question that covers them all. */
public final class UnreadDoubts {
    /** Past this many items times transmitters, an item is taken to bear on its subjects without trying each. */
    private static final int MOST_TRIED = 200_000;

    private final Device device;
    private final Bound ofAll = new Bound();
    private final Map<String, Bound> bySubject = new HashMap<>();
    private final Set<String> unbounded = new HashSet<>();
    private boolean allUnbounded;

    private UnreadDoubts(Device device) {
        this.device = device;
        device.unread().stream().filter(UnreadItem::isDoubt).forEach(this::add);
    }

    /** Returns empty if no unread item of the device can withhold a pass. */
    public static Optional<UnreadDoubts> of(Device device) {
        return device.unread().stream().anyMatch(UnreadItem::isDoubt)
                ? Optional.of(new UnreadDoubts(device))
                : Optional.empty();
    }

    /** Returns the question about the unread items. It does not depend on the device's transmitters or sets. */
    public static Question question(Device device) {
        return new Question(
                "Some items are listed as unread. Do they all leave the exposure unchanged?",
                "An unread figure has its worst possible meaning; an unread row, table or picture could raise the exposure by any amount",
                List.of(new Answer("Yes, I have looked at each item", List.of(DocumentOptions.ACCEPT_UNREAD))),
                List.of(),
                Position.of(
                        device.unread().isEmpty()
                                ? device.name()
                                : device.unread().get(0).position().file()),
                1,
                Double.POSITIVE_INFINITY);
    }

    /** Returns the items that could raise the exposure of any of these transmitters. */
    public static List<UnreadItem> bearingOn(Device device, Set<String> ids) {
        Map<String, Transmitter> held = device.transmitters().stream()
                .filter(tx -> ids.contains(tx.id()))
                .collect(Collectors.toMap(Transmitter::id, tx -> tx));
        boolean tooMany = (long) held.size() * device.unread().size() > MOST_TRIED;
        return device.unread().stream()
                .filter(UnreadItem::isDoubt)
                .filter(item -> (item.subjects().isEmpty() ? held.keySet() : item.subjects())
                        .stream()
                                .filter(held::containsKey)
                                .map(held::get)
                                .flatMap(tx -> tx.atEachPosition().stream())
                                .anyMatch(tx -> tooMany
                                        || item.unbounded()
                                        || Bound.of(item).hasMeasurement()
                                        || !Bound.of(item).applyTo(tx).equals(tx)))
                .toList();
    }

    private void add(UnreadItem item) {
        Bound bound = Bound.of(item);
        if (item.subjects().isEmpty()) {
            allUnbounded |= item.unbounded();
            ofAll.plus(bound);
        }
        for (String id : item.subjects()) {
            bySubject.computeIfAbsent(id, any -> new Bound()).plus(bound);
            if (item.unbounded()) {
                unbounded.add(id);
            }
        }
    }

    /** Tells whether an unread item with no upper bound may affect the transmitter. */
    public boolean isUnbounded(String id) {
        return allUnbounded || unbounded.contains(id);
    }

    /**
     * Returns the device with every unread figure at its worst; empty if that changes nothing, or an unbounded item
     * affects all transmitters.
     */
    public Optional<Device> atBound() {
        List<Transmitter> raised = device.transmitters().stream()
                .map(tx -> boundOf(tx).applyTo(tx))
                .toList();
        return allUnbounded || raised.equals(device.transmitters())
                ? Optional.empty()
                : Optional.of(device.with(raised, device.sets()));
    }

    /** Returns a device of the {@linkplain Bound#probeAt probes}, under their transmitters' ids; nothing if there is none. */
    public Optional<Device> probes() {
        List<Transmitter> probes = device.transmitters().stream()
                .flatMap(tx -> boundOf(tx).probeAt(tx).stream())
                .toList();
        return allUnbounded || probes.isEmpty() ? Optional.empty() : Optional.of(device.with(probes, List.of()));
    }

    private Bound boundOf(Transmitter tx) {
        Bound own = bySubject.get(tx.id());
        return own == null ? ofAll : new Bound().plus(ofAll).plus(own);
    }
}
