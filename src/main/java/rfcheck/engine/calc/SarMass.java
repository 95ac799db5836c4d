package rfcheck.engine.calc;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rfcheck.device.measured.Measured;
import rfcheck.quantity.Dimension;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;

/** Matches reported SARs to the mass of a limit. The peak over 1 g is never less than that over 10 g. */
public final class SarMass {
    private static final Pattern GRAMS = Pattern.compile("(?<![\\d.])(\\d{1,3}) ?g\\b");

    private SarMass() {}

    /** Returns the largest SAR that fits the table's mass, else the largest of all. Any other figure stays as it is. */
    static List<Amount> choose(List<Amount> figure, Table table) {
        if (figure.size() == 1 || figure.get(0).dimension() != Dimension.SAR) {
            return figure;
        }
        int grams = gramsOf(table);
        return List.of(Collections.max(
                figure,
                Comparator.comparing((Amount sar) -> sar.grams() == 0 || sar.grams() == grams)
                        .thenComparingDouble(Amount::value)));
    }

    /** Says why a SAR with a stated mass settles nothing against this table. */
    static Optional<String> mismatch(TableLookup lookup) {
        int stated = lookup.amounts().get(0).grams();
        int limited = gramsOf(lookup.table());
        boolean upperBound = stated < limited || stated == Measured.SAR_1G.grams();
        if (stated == limited || (upperBound && !lookup.overNearest())) {
            return Optional.empty();
        }
        return Optional.of((limited == 0
                        ? "needs a limit whose rows are labelled with their mass"
                        : "needs a SAR over " + limited + " g")
                + "; the reported one is over " + stated + " g");
    }

    /** Returns the one mass that the rows' labels name, else that in the title; 0 if there is none. */
    public static int gramsOf(Table table) {
        List<Integer> labelled = gramsIn(table.rows().stream().map(Row::label));
        List<Integer> named =
                labelled.isEmpty() ? gramsIn(Stream.of(table.heading().title())) : labelled;
        return named.size() == 1 ? named.get(0) : 0;
    }

    private static List<Integer> gramsIn(Stream<String> texts) {
        return texts.flatMap(text -> GRAMS.matcher(text).results())
                .map(match -> Integer.valueOf(match.group(1)))
                .distinct()
                .toList();
    }
}
