package rfcheck.report.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.audit.diff.Change;
import rfcheck.audit.diff.Change.Aspect;
import rfcheck.audit.diff.Change.Direction;
import rfcheck.audit.diff.Change.FactorRange;
import rfcheck.audit.diff.Change.Kind;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Unit;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Interval;
import rfcheck.source.wording.English;

/** The few lines that lead a comparison: what an auditor would want to hear first. */
final class Highlights {
    private static final int MOST_CLAUSES = 4;

    private Highlights() {}

    /** Takes each change with the editions that have it, of which there are none when two editions are compared. */
    static List<String> of(Map<Change, String> editions) {
        List<Change> changes = List.copyOf(editions.keySet());
        List<String> lines = new ArrayList<>();
        Function<Change, String> where =
                change -> editions.getOrDefault(change, "").isEmpty() ? "" : editions.get(change) + ": ";
        List<Change> grave = ofKind(changes, Kind.LOCK, Kind.EDITION, Kind.LAB);
        grave.stream()
                .limit(MOST_CLAUSES)
                .forEach(change ->
                        lines.add(change.description().replaceFirst(", from sha256.*|; it is used only.*", ".")));
        if (grave.size() > MOST_CLAUSES) {
            lines.add(English.count(
                    grave.size() - MOST_CLAUSES, "more such change follows.", "more such changes follow."));
        }
        List<List<Change>> clauses = ofKind(changes, Kind.LIMIT, Kind.THRESHOLD).stream()
                .collect(Collectors.groupingBy(
                        change -> where.apply(change)
                                + change.clause()
                                + (change.kind() == Kind.LIMIT ? change.tier() : ""),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparing(
                                (List<Change> clause) -> clause.get(0).kind())
                        .thenComparingDouble(clause -> -clause.stream()
                                .mapToDouble(Highlights::weight)
                                .max()
                                .orElse(0)))
                .toList();
        clauses.stream()
                .limit(MOST_CLAUSES)
                .forEach(clause -> lines.addAll(ofClause(where.apply(clause.get(0)), clause)));
        if (clauses.size() > MOST_CLAUSES) {
            lines.add(English.count(
                    clauses.size() - MOST_CLAUSES,
                    "more clause changes its numbers.",
                    "more clauses change their numbers."));
        }
        if (ofKind(changes, Kind.LIMIT, Kind.EDITION).isEmpty()) {
            lines.add("No table of limits changes.");
        }
        ofKind(changes, Kind.DATES).stream()
                .filter(change -> change.clause().isEmpty())
                .limit(where.apply(changes.get(0)).isEmpty() ? 1 : MOST_CLAUSES)
                .forEach(change -> lines.add(where.apply(change) + change.description()));
        long rules =
                changes.stream().filter(change -> !change.textDiff().isEmpty()).count();
        if (rules > 0) {
            lines.add(English.count(rules, "piece of DRL differs", "pieces of DRL differ")
                    + "; 'rfcheck impact' shows the effect on your devices.");
        }
        long weakened = ofKind(changes, Kind.BASIS).stream()
                .filter(change -> change.description().contains(" to " + Basis.UNCONFIRMED.label()))
                .count();
        if (weakened > 0) {
            lines.add(English.count(weakened, "provision becomes", "provisions become") + " unconfirmed.");
        }
        return lines;
    }

    /** Gives the furthest that a clause goes each way. */
    private static List<String> ofClause(String where, List<Change> changes) {
        List<String> lines = new ArrayList<>();
        for (Direction direction : List.of(Direction.LOOSER, Direction.STRICTER)) {
            changes.stream()
                    .filter(change -> change.direction() == direction)
                    .max(Comparator.comparingDouble(Highlights::weight))
                    .ifPresent(change -> lines.add(where + gist(change, direction)));
        }
        return lines.isEmpty() ? List.of(where + changes.get(0).description()) : lines;
    }

    private static String gist(Change change, Direction direction) {
        FactorRange range = change.factor();
        if (range == null || change.extent() == null) {
            return change.description();
        }
        double furthest = Math.abs(Math.log(range.least())) > Math.abs(Math.log(range.greatest()))
                ? range.least()
                : range.greatest();
        String example = change.example().replaceFirst("^most ", "");
        Interval distances = change.extent().distances();
        if (distances != null && !example.contains(" cm, ")) {
            example += " (" + distances.inWords(Unit.CENTIMETRE) + ")";
        }
        return change.subject() + " is " + direction.label() + ", by up to "
                + new FactorRange(furthest, furthest).inWords() + ": " + example
                + (change.doubt().isEmpty() ? "" : "; " + change.doubt()) + ".";
    }

    /** Ranks a change by its factor; a table that comes or goes counts as a doubling. */
    private static double weight(Change change) {
        FactorRange range = change.factor();
        if (range == null) {
            return change.direction() == null
                    ? 0
                    : change.aspect() == Aspect.ADDED || change.aspect() == Aspect.REMOVED ? Math.log(2) : 1e-3;
        }
        // An averaging time bears on no verdict of its own.
        return Math.max(Math.abs(Math.log(range.least())), Math.abs(Math.log(range.greatest())))
                * (change.dimension() == Dimension.TIME ? 1e-6 : 1);
    }

    private static List<Change> ofKind(List<Change> changes, Kind... kinds) {
        return Stream.of(kinds)
                .flatMap(kind -> changes.stream().filter(change -> change.kind() == kind))
                .toList();
    }
}
