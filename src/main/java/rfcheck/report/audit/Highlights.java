package rfcheck.report.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.audit.diff.Change;
import rfcheck.audit.diff.Change.Aspect;
import rfcheck.audit.diff.Change.Direction;
import rfcheck.audit.diff.Change.FactorRange;
import rfcheck.audit.diff.Change.Kind;
import rfcheck.audit.diff.Magnitude;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Interval;
import rfcheck.source.wording.English;

/**
 * The summary of the most important changes, at the top of a comparison.
 *
 * @param editions maps each change to the titles of the editions that have it; the title is empty when two editions
 * are compared
 * @param plain whether to give titles and percentages in place of clauses' names and factors
 */
record Highlights(Map<Change, String> editions, boolean plain) {
    private static final int MOST_LINES = 4;

    List<String> lines() {
        List<String> lines =
                new ArrayList<>(first(sentences(ofKind(Kind.LOCK)), "change to the lock", "changes to the lock"));
        // Looser changes come first, because a new pass is the most serious change.
        lines.addAll(first(
                ofKind(Kind.RULE)
                        .filter(change -> change.aspect() == Aspect.VERDICT)
                        .sorted(Comparator.comparing(change -> change.direction() != Direction.LOOSER))
                        .map(change -> List.of(where(change) + sentence(change))),
                "kind of changed verdict",
                "kinds of changed verdict"));
        lines.addAll(first(sentences(ofKind(Kind.EDITION, Kind.LAB)), "such change", "such changes"));
        lines.addAll(
                first(clauses().map(this::ofClause), "clause with changed numbers", "clauses with changed numbers"));
        if (ofKind(Kind.LIMIT, Kind.EDITION).findAny().isEmpty()) {
            lines.add("No table of limits changes.");
        }
        ofKind(Kind.DATES)
                .filter(change -> change.clause().isEmpty())
                .limit(editions.containsValue("") ? 1 : MOST_LINES)
                .forEach(change -> lines.add(where(change) + sentence(change)));
        long rules =
                ofKind(Kind.RULE).filter(change -> !change.textDiff().isEmpty()).count();
        if (rules > 0) {
            lines.add(English.count(rules, "piece of DRL differs", "pieces of DRL differ")
                    + "; 'rfcheck impact' shows the effect on your devices.");
        }
        long weakened = ofKind(Kind.BASIS)
                .filter(change -> change.after().basis() == Basis.UNCONFIRMED
                        && change.before().basis() != Basis.UNCONFIRMED)
                .count();
        if (weakened > 0) {
            lines.add(English.count(weakened, "provision becomes", "provisions become") + " unconfirmed.");
        }
        return lines;
    }

    /** Groups the changed numbers by clause, and limits also by tier. Limits come first, then the largest changes. */
    private Stream<List<Change>> clauses() {
        Map<String, List<Change>> clauses = new LinkedHashMap<>();
        ofKind(Kind.LIMIT, Kind.THRESHOLD).forEach(change -> {
            String key = where(change)
                    + change.clause()
                    + (change.kind() == Kind.LIMIT ? change.audience().tier() : "");
            clauses.computeIfAbsent(key, unused -> new ArrayList<>()).add(change);
        });
        Comparator<List<Change>> byKind =
                Comparator.comparing(clause -> clause.get(0).kind());
        return clauses.values().stream()
                .sorted(byKind.thenComparing(clause ->
                        -clause.stream().mapToDouble(Highlights::weight).max().orElse(0)));
    }

    /** Returns the lines of the first few items, and counts the other items. */
    private static List<String> first(Stream<List<String>> items, String one, String several) {
        List<List<String>> all = items.toList();
        List<String> lines =
                all.stream().limit(MOST_LINES).flatMap(List::stream).collect(Collectors.toCollection(ArrayList::new));
        if (all.size() > MOST_LINES) {
            lines.add(English.count(
                    all.size() - MOST_LINES, "more " + one + " follows.", "more " + several + " follow."));
        }
        return lines;
    }

    private Stream<List<String>> sentences(Stream<Change> changes) {
        return changes.map(change -> List.of(sentence(change))).distinct();
    }

    /** Describes a clause's largest loosening and its largest tightening. */
    private List<String> ofClause(List<Change> changes) {
        List<String> lines = Stream.of(Direction.LOOSER, Direction.STRICTER)
                .flatMap(direction -> changes.stream()
                        .filter(change -> change.direction() == direction)
                        .max(Comparator.comparingDouble(Highlights::weight))
                        .map(change -> where(change) + gist(change, direction))
                        .stream())
                .toList();
        return lines.isEmpty() ? List.of(where(changes.get(0)) + sentence(changes.get(0))) : lines;
    }

    private String gist(Change change, Direction direction) {
        FactorRange range = change.factor();
        Magnitude.Instance example = change.magnitude().example();
        if (range == null || example == null || change.extent() == null) {
            return sentence(change);
        }
        double furthest = Math.abs(Math.log(range.least())) > Math.abs(Math.log(range.greatest()))
                ? range.least()
                : range.greatest();
        FactorRange most = new FactorRange(furthest, furthest);
        Interval distances = change.extent().distances();
        return (plain
                        ? change.audience().byTitle() + " is " + direction.label() + ": at most it " + most.inPercent()
                                + "; "
                        : change.audience().byName() + " is " + direction.label() + ", by up to " + most.inWords()
                                + ": ")
                + example.inWords()
                + (distances == null || example.point().containsKey(Dimension.DISTANCE)
                        ? ""
                        : " (" + distances.inWords(Unit.CENTIMETRE) + ")")
                + (change.doubt().isEmpty() ? "" : "; " + change.doubt()) + ".";
    }

    /** Ranks a change by its factor; an added or removed table counts as a factor of 2. */
    private static double weight(Change change) {
        FactorRange range = change.factor();
        if (range == null) {
            return change.direction() == null
                    ? 0
                    : change.aspect() == Aspect.ADDED || change.aspect() == Aspect.REMOVED ? Math.log(2) : 1e-3;
        }
        // An averaging time decides no verdict by itself, so its changes get almost no weight.
        return Math.max(Math.abs(Math.log(range.least())), Math.abs(Math.log(range.greatest())))
                * (change.dimension() == Dimension.TIME ? 1e-6 : 1);
    }

    private String where(Change change) {
        return DiffSection.lead(editions.get(change));
    }

    private String sentence(Change change) {
        return plain ? change.plainDescription() : change.description();
    }

    private Stream<Change> ofKind(Kind... kinds) {
        return Stream.of(kinds).flatMap(kind -> editions.keySet().stream().filter(change -> change.kind() == kind));
    }
}
