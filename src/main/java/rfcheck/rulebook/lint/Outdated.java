package rfcheck.rulebook.lint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rfcheck.rulebook.Constant;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Interval;
import rfcheck.rulebook.Provision;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.algebra.Spans;
import rfcheck.rulebook.lab.NumbersDigest;

/**
 * A provision that an edition inherits or imports from a superseded edition, whose successor is stricter.
 *
 * @param lender the id of the superseded edition, whose file has the numbers
 * @param successor the edition that replaces the lender
 * @param stricter for each taken row, the frequencies at which the successor allows less
 * @param whole whether it is a constant that the successor made stricter
 */
public record Outdated(
        Provision provision, String lender, Edition successor, Map<Row, List<Interval>> stricter, boolean whole) {
    /** Compares what the edition takes from the lender's file with the successor's provisions. */
    static List<Outdated> in(Edition edition, Edition lender, Edition successor) {
        List<Outdated> found = new ArrayList<>();
        for (Provision provision : edition.provisions()) {
            Provision next = counterpart(provision, successor).orElse(null);
            if (next == null || NumbersDigest.of(next).equals(NumbersDigest.of(provision))) {
                continue;
            }
            if (provision instanceof Constant old
                    && next instanceof Constant now
                    && lender.states(old.position())
                    && (now.baseValue() > old.baseValue()) == now.largerIsStricter()) {
                found.add(new Outdated(provision, lender.id(), successor, Map.of(), true));
            } else if (provision instanceof Table old && next instanceof Table now) {
                Map<Row, List<Interval>> stricter = new HashMap<>();
                old.rows().stream()
                        .filter(row -> lender.states(row.position()))
                        .forEach(row -> stricter.put(row, stricter(old, row, now)));
                stricter.values().removeIf(List::isEmpty);
                if (!stricter.isEmpty()) {
                    found.add(new Outdated(provision, lender.id(), successor, stricter, false));
                }
            }
        }
        return found;
    }

    public String text() {
        return "'" + provision.id() + "' is taken from " + lender + ", whose successor " + successor.id()
                + " is stricter from " + successor.effective();
    }

    /**
     * Finds the successor's version of a provision by id or, for a table of limits, by clause. Thresholds are matched
     * by id only, since a threshold with another id may be a different exemption.
     */
    private static Optional<Provision> counterpart(Provision provision, Edition successor) {
        return successor
                .provision(provision.id())
                .or(() -> successor.provisions().stream()
                        .filter(other -> other instanceof Table table
                                && table.kind() == Table.Kind.LIMIT
                                && other.heading().competesWith(provision.heading()))
                        .findFirst());
    }

    private static List<Interval> stricter(Table old, Row row, Table now) {
        List<Interval> ranges = new ArrayList<>();
        for (Row next : now.rows()) {
            Optional<String> excess = old.kind() == Table.Kind.ESTIMATE
                    ? Samples.excess(now, next, old, row, 0)
                    : Samples.excess(old, row, now, next, 0);
            excess.ifPresent(unused -> ranges.add(next.frequencies()));
        }
        if (old.kind() == Table.Kind.THRESHOLD) {
            Interval taken = Spans.common(row.frequencies(), old.frequency().covers());
            Spans.outside(now.frequency().covers()).stream()
                    .filter(withdrawn -> Spans.common(taken, withdrawn).hasWidth())
                    .forEach(ranges::add);
        }
        return ranges;
    }
}
