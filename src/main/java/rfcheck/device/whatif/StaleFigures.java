package rfcheck.device.whatif;

import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;
import java.util.stream.Stream;
import rfcheck.device.measured.Measured;
import rfcheck.device.read.MeasurementReader;
import rfcheck.device.read.Nodes;
import rfcheck.device.read.Remarks;
import rfcheck.source.Node;

/** Removes the measurements and printed figures that held only for the conditions before a what-if. */
final class StaleFigures {
    private StaleFigures() {}

    static Node.Mapping remove(Node.Mapping before, Node.Mapping after, Remarks remarks) {
        boolean everyClaim =
                differs(before, after, "exposure", "general") || differs(before, after, "reflection", "none");
        Set<String> unclaimed = new HashSet<>();
        Iterator<Node.Mapping> originals = Nodes.items(before, "transmitters").iterator();
        Node.Mapping result = Nodes.withItems(after, "transmitters", now -> {
            Node.Mapping old = originals.next();
            boolean changed = !old.equals(now) && Conditions.differ(old, now, before);
            if (!changed && !everyClaim) {
                return now;
            }
            Nodes.text(now, "id").ifPresent(unclaimed::add);
            return (changed ? withoutMeasurements(old, now, remarks) : now).without("claimed");
        });
        return Nodes.withItems(
                result,
                "simultaneous",
                set -> members(set).anyMatch(unclaimed::contains) ? set.without("claimed") : set);
    }

    private static Node.Mapping withoutMeasurements(Node.Mapping old, Node.Mapping now, Remarks remarks) {
        Node.Mapping result = now;
        for (Measured quantity : Measured.values()) {
            String key = quantity.key();
            Node measured = now.get(key).orElse(null);
            if (measured != null
                    && old.get(key).equals(now.get(key))
                    && !Nodes.text(now, key).orElse("").equalsIgnoreCase(MeasurementReader.NOT_MEASURED)) {
                String id = Nodes.text(now, "id").orElse("ID");
                result = quantity.isField()
                        ? result.with(key, new Node.Scalar(MeasurementReader.NOT_MEASURED, measured.position()))
                        : result.without(key);
                remarks.warnings()
                        .add(
                                measured.position(),
                                "the measured " + key + " of '" + id + "' is not used, because --set changes the"
                                        + " conditions it was measured under; give a new one with --set " + id + "."
                                        + key + "=VALUE");
            }
        }
        return result;
    }

    private static Stream<String> members(Node.Mapping set) {
        return Stream.of("transmitters", "one_of_each").flatMap(key -> Nodes.texts(set, key).stream());
    }

    private static boolean differs(Node.Mapping before, Node.Mapping after, String key, String byDefault) {
        return !Conditions.same(
                key,
                Nodes.text(before, key).orElse(byDefault),
                Nodes.text(after, key).orElse(byDefault));
    }
}
