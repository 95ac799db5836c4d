package rfcheck.device.whatif;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import rfcheck.device.Device;
import rfcheck.device.SimultaneousSet;
import rfcheck.device.read.DeviceTree;
import rfcheck.device.read.Nodes;
import rfcheck.device.read.Remarks;
import rfcheck.device.read.SetReader;
import rfcheck.quantity.Distance;
import rfcheck.quantity.Stated;
import rfcheck.source.Node;
import rfcheck.source.Position;

/** Cuts a valid device's tree down to one transmitter, or to one set and its members. */
public final class OneSubject {
    private OneSubject() {}

    public static DeviceTree of(DeviceTree tree, Device device, String subject) {
        Optional<SimultaneousSet> set =
                device.sets().stream().filter(one -> one.id().equals(subject)).findFirst();
        Set<String> ids = new HashSet<>(List.of(subject));
        set.ifPresent(found -> ids.addAll(found.members()));
        Position at = tree.root().position();
        List<Node> transmitters = Nodes.items(tree.root(), "transmitters").stream()
                .filter(one -> ids.contains(Nodes.text(one, "id").orElse("")))
                .map(Node.class::cast)
                .toList();
        if (transmitters.isEmpty()) {
            throw new IllegalArgumentException("no transmitter or set is called '" + subject + "'");
        }
        Node sets = set.<Node>map(found -> new Node.Sequence(List.of(written(found)), at))
                .orElse(new Node.Scalar(SetReader.NONE, at));
        Node.Mapping root = tree.root()
                .with("transmitters", new Node.Sequence(transmitters, at))
                .with("simultaneous", sets);
        return new DeviceTree(
                QuestionEdits.withSubjects(root, id -> ids.contains(id) ? List.of(id) : List.of()), new Remarks());
    }

    private static Node written(SimultaneousSet set) {
        Node.Mapping node = SetReader.written(set.id(), set.slots(), set.assumed(), set.position());
        Stated<Distance> spacing = set.spacing();
        return spacing == null ? node : node.with("spacing", new Node.Scalar(spacing.text(), set.position()));
    }
}
