package rfcheck.device;

import org.jspecify.annotations.Nullable;
import rfcheck.quantity.Quantities;
import rfcheck.source.BadInputException;
import rfcheck.source.Limits;
import rfcheck.source.Node;
import rfcheck.source.Position;

/**
 * A tidy tree on its way to validation. Its remarks are copied before anything is added to them.
 *
 * @param setsUnstated whether the user has not said which transmitters are on together
 */
record Draft(Node.Mapping root, boolean setsUnstated, Remarks remarks) {
    static Draft of(Node node, Remarks remarks) {
        if (!(node instanceof Node.Mapping root)) {
            throw new BadInputException(
                    node.position(),
                    "no transmitters: a device file is written as keys and values, with a list under 'transmitters'");
        }
        Node.Mapping tidy = Tidier.device(root, remarks.problems());
        if (tidy.get("transmitters").orElse(null) instanceof Node.Sequence list) {
            Limits.TRANSMITTERS.check(list.items().size(), list.position());
        }
        return new Draft(tidy, tidy.get("simultaneous").isEmpty(), remarks);
    }

    /** Applies {@code --distance} wherever the file states none. */
    Draft withDistance(@Nullable String distance) {
        if (distance == null) {
            return this;
        }
        Position position = Position.of("--distance");
        Remarks more = remarks.copy();
        Node value = new Node.Scalar(distance, position);
        if (root.get("distance").isEmpty()
                && Nodes.items(root, "transmitters").stream()
                        .anyMatch(transmitter -> transmitter.get("distance").isEmpty())) {
            return new Draft(root.with("distance", value), setsUnstated, more);
        }
        try {
            more.warnings()
                    .add(
                            position,
                            Quantities.distance(distance) + " is not used, because "
                                    + root.position().file() + " states every distance; --set distance=" + distance
                                    + " overrides them");
        } catch (IllegalArgumentException e) {
            more.problems().add(position, "distance: " + e.getMessage());
        }
        return new Draft(root, setsUnstated, more);
    }
}
