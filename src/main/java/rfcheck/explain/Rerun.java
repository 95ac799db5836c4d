package rfcheck.explain;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.Device;
import rfcheck.device.DeviceFile;
import rfcheck.device.Transmitter;
import rfcheck.device.position.Placement;
import rfcheck.finding.EditionResult;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Edition;
import rfcheck.source.Node;

/** Runs one subject without the rest of its device, or the whole device, under what-if settings. */
final class Rerun {
    private final Recheck recheck;
    private final DeviceFile file;
    private final @Nullable String subject;
    private final DeviceFile narrowed;
    private final Map<List<String>, Attempt> tried = new HashMap<>();
    private final Map<List<String>, Attempt> confirmed = new HashMap<>();

    /** A changed device, and its passes under the editions that were run so far. */
    private final class Attempt {
        private final Device changed;
        private final Map<String, Optional<EditionResult>> byEdition = new HashMap<>();

        Attempt(DeviceFile changed) {
            this.changed = changed.device();
        }

        Optional<EditionResult> passed(Edition edition) {
            return byEdition.computeIfAbsent(edition.id(), unused -> run(changed, edition));
        }
    }

    /** If {@code subject} is null, the whole device must pass. */
    Rerun(Recheck recheck, DeviceFile file, @Nullable String subject) {
        this.recheck = recheck;
        this.file = file;
        this.subject = subject;
        this.narrowed = narrowed(file);
    }

    /** Returns the transmitter, or every member of the set or device. */
    List<Transmitter> members() {
        return narrowed.device().transmitters();
    }

    /** Returns the members whose file lists each antenna's power separately, so that each needs its own setting. */
    Set<String> withChains() {
        List<Node> items = narrowed.tree().get("transmitters").orElse(null) instanceof Node.Sequence list
                ? list.items()
                : List.of();
        return IntStream.range(0, items.size())
                .filter(i -> items.get(i) instanceof Node.Mapping keys
                        && keys.get("chains").isPresent())
                .mapToObj(i -> members().get(i).id())
                .collect(Collectors.toSet());
    }

    boolean passes(List<String> settings, List<Edition> editions) {
        // An edition that did not pass before is the likeliest to fail again, which saves running the others.
        return editions.stream()
                .sorted(Comparator.comparing(this::passedBefore))
                .allMatch(edition -> passed(settings, edition).isPresent());
    }

    private boolean passedBefore(Edition edition) {
        return before(edition).allMatch(result -> verdictIn(result) == Verdict.PASS);
    }

    private Stream<EditionResult> before(Edition edition) {
        return recheck.evaluation().results().stream()
                .filter(result -> result.edition().id().equals(edition.id()));
    }

    private Verdict verdictIn(EditionResult result) {
        return subject == null
                ? result.verdict()
                : result.subject(subject).map(SubjectResult::verdict).orElse(Verdict.NEEDS_EVALUATION);
    }

    /** Returns the result under these settings, if it is a pass. */
    Optional<EditionResult> passed(List<String> settings, Edition edition) {
        return tried.computeIfAbsent(settings, unused -> new Attempt(narrowed.with(settings)))
                .passed(edition);
    }

    /** Applies the settings to the whole file, as the user would. Returns the weakest basis if every edition passes. */
    Optional<Basis> confirm(List<String> settings, List<Edition> editions) {
        Attempt attempt = confirmed.computeIfAbsent(settings, unused -> new Attempt(narrowed(file.with(settings))));
        List<Basis> bases = editions.stream()
                .flatMap(edition -> attempt.passed(edition).stream())
                .map(result -> subject == null
                        ? result.basis()
                        : result.subject(subject).orElseThrow().basis())
                .toList();
        return bases.size() == editions.size() ? bases.stream().reduce(Basis::weaker) : Optional.empty();
    }

    private DeviceFile narrowed(DeviceFile whole) {
        return subject == null ? whole : whole.only(subject);
    }

    private Optional<EditionResult> run(Device changed, Edition edition) {
        EditionResult result = recheck.run(changed, edition);
        boolean passes = verdictIn(result) == Verdict.PASS
                && IntStream.range(0, members().size())
                        .allMatch(i -> unmeasuredBy(
                                        members().get(i), changed.transmitters().get(i))
                                .stream()
                                .allMatch(tx -> leftTheBody(tx, edition, result)));
        return passes ? Optional.of(result) : Optional.empty();
    }

    /** Returns the original transmitter at each position where the change dropped its measurements. */
    private static List<Transmitter> unmeasuredBy(Transmitter before, Transmitter after) {
        Set<String> kept = after.atEachPosition().stream()
                .filter(Members::isMeasured)
                .map(Members::target)
                .collect(Collectors.toSet());
        return before.atEachPosition().stream()
                .filter(tx -> Members.isMeasured(tx) && !kept.contains(Members.target(tx)))
                .toList();
    }

    /**
     * Tells whether a change may drop a transmitter's measurements. It may only if the far-field formula now applies
     * and did not before. Otherwise a tiny change could replace a failing measurement with an exemption or a lower
     * estimate. Fields are measured where the formula does not hold, so they may never be dropped.
     */
    private boolean leftTheBody(Transmitter tx, Edition edition, EditionResult after) {
        Placement place = tx.placement();
        Predicate<EditionResult> calculated = result -> result.subject(tx.id())
                .map(found -> place == null ? found : found.positions().get(place.name()))
                .flatMap(SubjectResult::farField)
                .isPresent();
        return tx.measurements().stream().noneMatch(one -> one.quantity().isField())
                && calculated.test(after)
                && before(edition).noneMatch(calculated);
    }
}
