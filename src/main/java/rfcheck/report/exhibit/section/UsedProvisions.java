package rfcheck.report.exhibit.section;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Finding;
import rfcheck.finding.RowUse;
import rfcheck.finding.Step;
import rfcheck.finding.SubjectResult;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Provision;
import rfcheck.rulebook.Statement;
import rfcheck.rulebook.Table;
import rfcheck.source.Position;

/** Which of an edition's provisions the findings went through, as their derivations record. */
final class UsedProvisions {
    private final EditionResult result;
    private final Set<Position> inComparisons = new HashSet<>();
    private final Set<Position> anywhere = new HashSet<>();

    UsedProvisions(EditionResult result) {
        this.result = result;
        for (SubjectResult subject : result.subjects()) {
            for (Finding finding : subject.findings()) {
                collect(finding.derivation(), finding.measure() == null ? anywhere : inComparisons);
            }
        }
        anywhere.addAll(inComparisons);
    }

    /** Returns the tables, constants and statements that bear on the device, in the edition's order. */
    List<Provision> provisions() {
        return result.edition().provisions().stream().filter(this::isUsed).toList();
    }

    /** Returns each printed row that was used, with the numbers of the transmitters that were compared with it. */
    Map<Integer, SortedSet<Integer>> rowsOf(Table table) {
        Map<Integer, SortedSet<Integer>> users = new HashMap<>();
        for (int i = 0; i < result.subjects().size(); i++) {
            for (Finding finding : result.subjects().get(i).findings()) {
                RowUse use = finding.rowUse();
                if (use != null && use.table().equals(table.heading().id())) {
                    for (int row : use.rows()) {
                        users.computeIfAbsent(row, unused -> new TreeSet<>()).add(i + 1);
                    }
                }
            }
        }
        if (table.grid() == null) {
            // A row may serve only a term of a sum, as an estimate's does.
            table.rows().stream()
                    .filter(row -> inComparisons.contains(row.position()))
                    .flatMap(row -> row.printedRows().stream())
                    .forEach(row -> users.putIfAbsent(row, new TreeSet<>()));
        }
        return users;
    }

    boolean isUnconfirmed(Provision provision) {
        return provision instanceof Table table
                ? table.rows().stream()
                        .anyMatch(row -> row.basis() == Basis.UNCONFIRMED && inComparisons.contains(row.position()))
                : provision.weakestBasis() == Basis.UNCONFIRMED;
    }

    private boolean isUsed(Provision provision) {
        if (provision instanceof Table table) {
            return !rowsOf(table).isEmpty();
        }
        return (provision instanceof Statement ? anywhere : inComparisons)
                .contains(provision.heading().position());
    }

    private static void collect(Step step, Set<Position> positions) {
        if (step.position() != null) {
            positions.add(step.position());
        }
        step.steps().forEach(inner -> collect(inner, positions));
    }
}
