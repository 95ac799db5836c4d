package rfcheck.explain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rfcheck.device.Device;
import rfcheck.device.DeviceFile;
import rfcheck.device.SimultaneousSet;
import rfcheck.device.Transmitter;
import rfcheck.engine.Checker;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;
import rfcheck.quantity.Numbers;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Edition;
import rfcheck.source.Node;
import rfcheck.source.Position;

/** Runs one subject again under what-if settings, without the rest of its device. */
final class Rerun {
    private final Checker checker;
    private final Evaluation evaluation;
    private final String subject;
    private final List<Transmitter> members;
    private final DeviceFile alone;
    private final Map<List<String>, Map<String, Boolean>> tried = new HashMap<>();

    /** {@code document} is the whole device as a YAML tree. */
    Rerun(Checker checker, Evaluation evaluation, Node.Mapping document, String subject) {
        this.checker = checker;
        this.evaluation = evaluation;
        this.subject = subject;
        Device narrowed = narrowed(evaluation.device());
        this.members = narrowed.transmitters();
        this.alone = DeviceFile.of(narrowed(document, narrowed));
    }

    /** Returns the transmitter, or every member of the set. */
    List<Transmitter> members() {
        return members;
    }

    boolean passes(List<String> settings, List<Edition> editions) {
        Map<String, Boolean> known = tried.computeIfAbsent(settings, unused -> new HashMap<>());
        return editions.stream()
                .allMatch(edition -> known.computeIfAbsent(
                        edition.id(),
                        unused -> run(alone.with(settings).device(), edition).isPresent()));
    }

    /** Applies the settings to the user's own file, as they would, and returns the basis of the pass if there is one. */
    Optional<Basis> confirm(DeviceFile file, List<String> settings, List<Edition> editions) {
        Device changed = narrowed(file.with(settings).device());
        List<Basis> bases = editions.stream()
                .flatMap(edition -> run(changed, edition).stream())
                .toList();
        return bases.size() == editions.size() ? bases.stream().reduce(Basis::weaker) : Optional.empty();
    }

    static boolean isMeasured(Transmitter tx) {
        return tx.sar() != null || tx.powerDensity() != null;
    }

    private Optional<Basis> run(Device changed, Edition edition) {
        EditionResult result = checker.check(changed, edition, evaluation.date(), evaluation.confirmedOnly());
        boolean honest = IntStream.range(0, members.size())
                .filter(i -> isMeasured(members.get(i))
                        && !isMeasured(changed.transmitters().get(i)))
                .allMatch(i -> leftTheBody(members.get(i).id(), edition, result));
        return result.subject(subject)
                .filter(outcome -> honest && outcome.verdict() == Verdict.PASS)
                .map(SubjectResult::basis);
    }

    /**
     * A change drops a measurement. That is fair only if the far-field formula now applies where it did not: otherwise
     * the smallest change would trade a bad measurement for an exemption or a kinder estimate.
     */
    private boolean leftTheBody(String id, Edition edition, EditionResult after) {
        Predicate<EditionResult> calculated =
                result -> result.subject(id).map(SubjectResult::headroom).isPresent();
        return calculated.test(after)
                && evaluation.results().stream()
                        .filter(before -> before.edition().id().equals(edition.id()))
                        .noneMatch(calculated);
    }

    private Device narrowed(Device device) {
        List<SimultaneousSet> sets =
                device.sets().stream().filter(set -> set.id().equals(subject)).toList();
        Set<String> ids =
                sets.isEmpty() ? Set.of(subject) : Set.copyOf(sets.get(0).members());
        return device.with(
                device.transmitters().stream()
                        .filter(tx -> ids.contains(tx.id()))
                        .toList(),
                sets);
    }

    private static Node narrowed(Node.Mapping document, Device device) {
        Position at = document.position();
        Set<String> ids = device.transmitters().stream().map(Transmitter::id).collect(Collectors.toSet());
        List<Node> transmitters = ((Node.Sequence) document.get("transmitters").orElseThrow())
                .items().stream()
                        .filter(item -> ((Node.Mapping) item).get("id").orElse(null) instanceof Node.Scalar id
                                && ids.contains(id.text()))
                        .toList();
        Node sets = device.sets().isEmpty()
                ? new Node.Scalar("none", at)
                : new Node.Sequence(List.of(written(device.sets().get(0), at)), at);
        return document.with("transmitters", new Node.Sequence(transmitters, at))
                .with("simultaneous", sets);
    }

    private static Node written(SimultaneousSet set, Position at) {
        List<Node> slots = set.slots().stream()
                .<Node>map(slot -> new Node.Sequence(
                        slot.stream().<Node>map(id -> new Node.Scalar(id, at)).toList(), at))
                .toList();
        Node.Mapping node = new Node.Mapping(List.of(), at)
                .with("id", new Node.Scalar(set.id(), at))
                .with("one_of_each", new Node.Sequence(slots, at));
        return set.spacing() == null
                ? node
                : node.with(
                        "spacing",
                        new Node.Scalar(Numbers.exact(set.spacing().value().centimetres()) + " cm", at));
    }
}
