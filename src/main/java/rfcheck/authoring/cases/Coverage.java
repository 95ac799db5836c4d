package rfcheck.authoring.cases;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import rfcheck.engine.DrlRule;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Finding;
import rfcheck.finding.RowUse;
import rfcheck.finding.RuleRef;
import rfcheck.finding.Step;
import rfcheck.finding.SubjectResult;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.RulebookFiles;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.lock.Release;
import rfcheck.rulebook.read.RuleList;
import rfcheck.source.Position;

/** Which rules and printed rows the cases of some editions have reached so far. */
final class Coverage {
    /** Core rule files that need no case, because no shipped edition has the kinds of clause that they handle. */
    static final Set<String> FOR_AMENDMENTS = Set.of("rules/core/declared.drl", "rules/core/no-sar-limit.drl");

    private final Set<String> provenElsewhere = new HashSet<>(FOR_AMENDMENTS);
    private final Set<String> fired = new HashSet<>();
    private final Set<Position> reported = new HashSet<>();
    private final Map<List<Object>, Set<String>> usedRows = new HashMap<>();

    /**
     * Starts with nothing covered. If only some editions are tested, the core rules need no case, nor do the rules of
     * an untested parent or released edition.
     */
    Coverage(Rulebook rulebook, List<Edition> tested) {
        for (Edition other : rulebook.editions()) {
            if (tested.stream().anyMatch(edition -> other.files().contains(edition.path()))) {
                continue;
            }
            provenElsewhere.addAll(RuleList.core(rulebook.files()));
            if (wasReleased(other, rulebook)
                    || tested.stream().anyMatch(edition -> other.id().equals(edition.parent()))) {
                provenElsewhere.addAll(other.files());
            }
        }
    }

    void add(EditionResult result, String owner) {
        Edition edition = result.edition();
        fired.addAll(result.firedRules());
        List<Table> estimates = edition.tables().stream()
                .filter(table -> table.kind() == Table.Kind.ESTIMATE)
                .toList();
        for (SubjectResult subject : result.subjects()) {
            for (Finding finding : subject.findings()) {
                RowUse use = finding.rowUse();
                if (use != null) {
                    use.rows().forEach(row -> users(edition, use.table(), row).add(owner));
                }
                for (Table table : estimates) {
                    String id = table.id();
                    addRowsCitedBy(
                            finding.derivation(),
                            table,
                            row -> users(edition, id, row).add(owner));
                }
            }
        }
    }

    /** Returns the rules that fired under no tested edition. A rule shared by editions is returned by one call only. */
    List<RuleRef> takeUnfired(List<DrlRule> rules) {
        List<RuleRef> unfired = new ArrayList<>();
        for (DrlRule rule : rules) {
            if (!fired.contains(rule.name())
                    && !provenElsewhere.contains(rule.position().file())
                    && reported.add(rule.position())) {
                unfired.add(new RuleRef(rule.name(), rule.position()));
            }
        }
        return unfired;
    }

    /**
     * Returns the rows of the edition's own file and errata that decided no finding.
     *
     * @param ownOnly whether to ignore inherited cases; they are always ignored for an erratum's rows
     */
    List<CaseReport.UnusedRow> unusedRows(Edition edition, boolean ownOnly) {
        List<CaseReport.UnusedRow> unused = new ArrayList<>();
        for (Table table : edition.tables()) {
            List<Table.PrintedRow> printed = table.printed();
            for (int i = 0; i < printed.size(); i++) {
                Position position = printed.get(i).position();
                Set<String> owners = users(edition, table.id(), i);
                if (edition.states(position)
                        && ((ownOnly || RulebookFiles.isErratum(position.file()))
                                ? !owners.contains(position.file())
                                : owners.isEmpty())) {
                    unused.add(
                            new CaseReport.UnusedRow(table.id(), printed.get(i).label(), position));
                }
            }
        }
        return unused;
    }

    private static boolean wasReleased(Edition edition, Rulebook rulebook) {
        return rulebook.release(edition) != Release.DRAFT
                || rulebook.lock().latest(edition.id()).isPresent();
    }

    /** An estimate is a term of a sum and has no finding of its own, so only the derivation names its row. */
    private static void addRowsCitedBy(Step step, Table table, Consumer<Integer> used) {
        table.rows().stream()
                .filter(row ->
                        row.position().equals(step.position()) && step.text().contains(row.label()))
                .forEach(row -> row.printedRows().forEach(used));
        step.steps().forEach(inner -> addRowsCitedBy(inner, table, used));
    }

    /** Returns the owners of the cases that used a printed row. */
    private Set<String> users(Edition edition, String table, int row) {
        return usedRows.computeIfAbsent(List.of(edition.id(), table, row), key -> new HashSet<>());
    }
}
