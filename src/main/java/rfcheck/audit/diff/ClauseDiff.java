package rfcheck.audit.diff;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import rfcheck.audit.PlacedEdition;
import rfcheck.device.Body;
import rfcheck.device.Exposure;
import rfcheck.rulebook.Provision;
import rfcheck.rulebook.Table;

/** Pairs provisions as the engine chooses them, by clause name, tier and body part, so that ids and layout do not count. */
final class ClauseDiff {
    private final PlacedEdition before;
    private final PlacedEdition after;
    private final Map<List<Optional<Provision>>, List<ClauseChange>> compared = new HashMap<>();

    ClauseDiff(PlacedEdition before, PlacedEdition after) {
        this.before = before;
        this.after = after;
    }

    List<Change> changes() {
        return Stream.of(after, before)
                .flatMap(side -> side.edition().clauses().keySet().stream())
                .distinct()
                .flatMap(this::changesOf)
                .toList();
    }

    private Stream<Change> changesOf(String clause) {
        Map<ClauseChange, Map<Exposure, List<Body>>> audiences = new LinkedHashMap<>();
        for (Exposure tier : Exposure.values()) {
            for (Body body : Body.values()) {
                Optional<Provision> was = provision(before, clause, tier, body);
                Optional<Provision> is = provision(after, clause, tier, body);
                for (ClauseChange change : compared.computeIfAbsent(List.of(was, is), pair -> compare(was, is))) {
                    audiences
                            .computeIfAbsent(change, unused -> new EnumMap<>(Exposure.class))
                            .computeIfAbsent(tier, unused -> new ArrayList<>())
                            .add(body);
                }
            }
        }
        return audiences.entrySet().stream().flatMap(entry -> addressed(entry.getKey(), clause, entry.getValue()));
    }

    private List<ClauseChange> compare(Optional<Provision> was, Optional<Provision> is) {
        if (was.isPresent() && is.isPresent() && ProvisionDiff.noun(was.get()).equals(ProvisionDiff.noun(is.get()))) {
            List<ClauseChange> changes = new ArrayList<>();
            if (was.get() instanceof Table first && is.get() instanceof Table second) {
                changes.addAll(new TableDiff(before, first, after, second).changes());
            }
            changes.addAll(ProvisionDiff.between(was.get(), is.get()));
            return changes.stream().distinct().toList();
        }
        return Stream.concat(was.map(ProvisionDiff::removed).stream(), is.map(ProvisionDiff::added).stream())
                .toList();
    }

    private static Stream<Change> addressed(ClauseChange change, String clause, Map<Exposure, List<Body>> audience) {
        boolean everyTier = audience.size() == Exposure.values().length
                && Set.copyOf(audience.values()).size() == 1;
        return audience.entrySet().stream()
                .map(tier -> change.forClause(
                        clause,
                        everyTier ? null : tier.getKey(),
                        tier.getValue().size() == Body.values().length ? List.of() : tier.getValue()))
                .distinct();
    }

    private static Optional<Provision> provision(PlacedEdition side, String clause, Exposure tier, Body body) {
        return side.edition().provisions().stream()
                .filter(provision -> provision.heading().clause().equals(clause)
                        && provision.heading().isFor(tier)
                        && provision.heading().isFor(body))
                .findFirst();
    }
}
