package rfcheck.audit.diff;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.audit.PlacedEdition;
import rfcheck.audit.diff.Change.Kind;
import rfcheck.audit.diff.runs.RunnableRules;
import rfcheck.audit.diff.runs.ThresholdProbe;
import rfcheck.audit.diff.runs.ThresholdUse;
import rfcheck.device.Body;
import rfcheck.device.Exposure;
import rfcheck.engine.Checker;
import rfcheck.quantity.Dimension;
import rfcheck.rulebook.Provision;
import rfcheck.rulebook.Table;
import rfcheck.source.BadInputException;

/**
 * Compares two editions' provisions. Pairs them by clause name, tier and body part, as the engine chooses them, so ids
 * and file layout make no difference.
 */
final class ClauseDiff {
    private final PlacedEdition before;
    private final PlacedEdition after;
    private final RunnableRules runnable;
    private final Map<List<Object>, List<Change>> compared = new HashMap<>();
    private final Map<String, Optional<ThresholdProbe>> probes = new HashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();

    /** The old and the new provision of a clause, for one tier and body part. */
    private record Pair(Exposure tier, Body body, Optional<Provision> was, Optional<Provision> is) {}

    ClauseDiff(PlacedEdition before, PlacedEdition after, RunnableRules runnable) {
        this.before = before;
        this.after = after;
        this.runnable = runnable;
    }

    List<Change> changes() {
        return Stream.of(after, before)
                .flatMap(side -> side.edition().clauses().keySet().stream())
                .distinct()
                .flatMap(this::changesOf)
                .toList();
    }

    /** Returns a note for each side whose rules could not be run. Call {@link #changes} first. */
    List<String> notes() {
        return List.copyOf(notes);
    }

    private Stream<Change> changesOf(String clause) {
        Map<Pair, List<Change>> printed = new LinkedHashMap<>();
        for (Exposure tier : Exposure.values()) {
            for (Body body : Body.values()) {
                Pair pair =
                        new Pair(tier, body, before.provision(clause, tier, body), after.provision(clause, tier, body));
                printed.put(pair, compare(pair, ThresholdUse.AS_PRINTED, ThresholdUse.AS_PRINTED));
            }
        }
        Map<Pair, List<Change>> found = new LinkedHashMap<>(printed);
        found.replaceAll((pair, changes) -> changes.stream().anyMatch(ClauseDiff::isOfNumbers)
                ? asApplied(pair).orElse(changes)
                : changes);
        // A changed number is reported even if nothing was seen to use it.
        if (found.values().stream().flatMap(List::stream).noneMatch(ClauseDiff::isOfNumbers)) {
            found.replaceAll((pair, unused) -> Objects.requireNonNull(printed.get(pair)).stream()
                    .map(change -> isOfNumbers(change) ? change.withoutEffect() : change)
                    .toList());
        }
        Map<Change, Map<Exposure, List<Body>>> audiences = new LinkedHashMap<>();
        found.forEach((pair, changes) -> changes.forEach(change -> audiences
                .computeIfAbsent(change, unused -> new EnumMap<>(Exposure.class))
                .computeIfAbsent(pair.tier, unused -> new ArrayList<>())
                .add(pair.body)));
        return audiences.entrySet().stream().flatMap(entry -> addressed(entry.getKey(), clause, entry.getValue()));
    }

    private static boolean isOfNumbers(Change change) {
        return change.kind() == Kind.THRESHOLD;
    }

    /** Compares power thresholds as each side's rules apply them in trial runs; empty if a side cannot be run. */
    private Optional<List<Change>> asApplied(Pair pair) {
        return use(before, pair.was, pair)
                .flatMap(was -> use(after, pair.is, pair).map(is -> compare(pair, was, is)));
    }

    private Optional<ThresholdUse> use(PlacedEdition side, Optional<Provision> provision, Pair pair) {
        if (!(provision.orElse(null) instanceof Table table)
                || table.kind() != Table.Kind.THRESHOLD
                || table.heading().usage().isShared()
                || table.columnOf(Dimension.POWER).isEmpty()) {
            return Optional.of(ThresholdUse.AS_PRINTED);
        }
        try {
            return probes.computeIfAbsent(side.edition().digest(), digest -> probeOf(side))
                    .map(probe -> probe.of(table, pair.tier, pair.body));
        } catch (BadInputException broken) {
            probes.put(side.edition().digest(), Optional.empty());
            notRun(side, "do not run (" + broken.problems().get(0) + ")");
            return Optional.empty();
        }
    }

    private Optional<ThresholdProbe> probeOf(PlacedEdition side) {
        Optional<Checker> checker = runnable.checkerFor(side);
        if (checker.isEmpty()) {
            notRun(side, "are not all rfcheck's own, and run only with --trust");
        }
        return checker.map(one -> new ThresholdProbe(side.edition(), one));
    }

    private void notRun(PlacedEdition side, String why) {
        notes.add("The DRL rules of " + side.label() + " " + why + ". A threshold's direction is therefore that of its"
                + " printed number, without any factor or condition of the rules.");
    }

    private List<Change> compare(Pair pair, ThresholdUse useBefore, ThresholdUse useAfter) {
        Provision was = pair.was.orElse(null);
        Provision is = pair.is.orElse(null);
        List<Change> changes = new ArrayList<>();
        if (was == null || is == null || !ProvisionDiff.noun(was).equals(ProvisionDiff.noun(is))) {
            if (was != null && !useBefore.zones().isEmpty()) {
                changes.add(ProvisionDiff.whole(was, false));
            }
            if (is != null && !useAfter.zones().isEmpty()) {
                changes.add(ProvisionDiff.whole(is, true));
            }
            return changes;
        }
        if (was instanceof Table first && is instanceof Table second) {
            changes.addAll(tables(new TableInUse(before, first, useBefore), new TableInUse(after, second, useAfter)));
        }
        changes.addAll(ProvisionDiff.between(was, is));
        return changes.stream().distinct().toList();
    }

    private List<Change> tables(TableInUse was, TableInUse is) {
        // If both sides' rules apply the same factors, drop the factors and report the table's own numbers.
        boolean alike = was.isUsedLike(is);
        TableInUse first = alike ? was.with(was.use().withoutFactors()) : was;
        TableInUse second = alike ? is.with(is.use().withoutFactors()) : is;
        return compared.computeIfAbsent(
                List.of(first.table().id(), first.use(), second.table().id(), second.use()),
                key -> new TableDiff(first, second).changes());
    }

    private Stream<Change> addressed(Change change, String clause, Map<Exposure, List<Body>> audience) {
        boolean everyTier = audience.size() == Exposure.values().length
                && Set.copyOf(audience.values()).size() == 1;
        return audience.entrySet().stream()
                .limit(everyTier ? 1 : audience.size())
                .map(tier -> change.addressedTo(new Audience(
                        clause,
                        title(clause, everyTier ? audience.keySet() : Set.of(tier.getKey()), tier.getValue()),
                        everyTier ? null : tier.getKey(),
                        tier.getValue())));
    }

    /** Returns the provisions' common title, else their common text before the first comma, else the clause's name. */
    private String title(String clause, Set<Exposure> tiers, List<Body> bodies) {
        Set<String> titles = new HashSet<>();
        for (Exposure tier : tiers) {
            for (Body body : bodies) {
                after.provision(clause, tier, body)
                        .or(() -> before.provision(clause, tier, body))
                        .ifPresent(provision -> titles.add(provision.heading().title()));
            }
        }
        Set<String> starts =
                titles.stream().map(title -> title.split(",", 2)[0]).collect(Collectors.toSet());
        return Stream.of(titles, starts)
                .filter(texts -> texts.size() == 1)
                .flatMap(Set::stream)
                .findFirst()
                .orElse(clause);
    }
}
