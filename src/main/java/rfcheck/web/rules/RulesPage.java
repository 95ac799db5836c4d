package rfcheck.web.rules;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.audit.sign.Approvals;
import rfcheck.engine.DrlRule;
import rfcheck.quantity.Distance;
import rfcheck.report.plot.CurvePlot;
import rfcheck.report.plot.TableCurves;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Provision;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.RuleFile;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.errata.Erratum;
import rfcheck.rulebook.lint.LintFinding;
import rfcheck.rulebook.lock.Release;
import rfcheck.source.Position;
import rfcheck.web.http.Titles;

/**
 * What the Rules page shows of one edition.
 *
 * @param approvals null if the lab names no signers
 */
public record RulesPage(
        Rulebook rulebook,
        Edition edition,
        List<DrlRule> rules,
        List<LintFinding> lint,
        LookupForm lookup,
        @Nullable Approvals approvals,
        boolean canConfirm) {

    /** Returns the editions under their regulators' names, the newest first. */
    public static Map<String, List<Edition>> byRegulator(Rulebook rulebook) {
        return rulebook.editions().stream()
                .sorted(Comparator.comparing(Edition::authority)
                        .thenComparing(Edition::effective, Comparator.nullsLast(Comparator.reverseOrder())))
                .collect(Collectors.groupingBy(Edition::regulator, LinkedHashMap::new, Collectors.toList()));
    }

    /** Describes the dates on which an edition is in force. */
    public String dates(Edition any) {
        return any.effective() == null
                ? "undated"
                : rulebook.lastDay(any)
                        .map(last -> any.effective() + " to " + last)
                        .orElse("from " + any.effective());
    }

    /** Says in a word or two that an edition is not as it was released; else returns an empty text. */
    public String standing(Edition any) {
        return switch (rulebook.release(any)) {
            case RELEASED -> "";
            case DRAFT -> "draft";
            case EDITED -> "edited since its release";
            case PARENT_REVISED -> "basis revised since its release";
            case NO_LOCK, LOCK_DAMAGED -> "may have been edited";
        };
    }

    public String title(String id) {
        return rulebook.find(id).map(Edition::title).orElse(id);
    }

    public Titles titles() {
        return Titles.of(List.of(edition));
    }

    /** Tells whether the edition is a later version of its parent, as opposed to only reusing the parent's tables. */
    public boolean amendsItsParent() {
        return Optional.ofNullable(edition.parent())
                .flatMap(rulebook::find)
                .filter(parent -> parent.authority().equals(edition.authority()))
                .filter(parent -> parent.effective() == null
                        || edition.effective() == null
                        || edition.effective().isAfter(parent.effective()))
                .isPresent();
    }

    /** Returns the id of the edition that this one supersedes or amends. */
    public Optional<String> predecessor() {
        return rulebook.editions().stream()
                .filter(other -> rulebook.successor(other)
                        .filter(next -> next.id().equals(edition.id()))
                        .isPresent())
                .map(Edition::id)
                .findFirst()
                .or(() -> Optional.ofNullable(amendsItsParent() ? edition.parent() : null));
    }

    /** Says who approved the edition's revision and each of its errata; nothing if the lab names no signers. */
    public List<String> approved() {
        return Stream.ofNullable(approvals)
                .flatMap(signed -> rulebook.revisions(edition).stream().map(revision -> {
                    List<String> signers = signed.signersOf(revision);
                    return (revision.isErratum() ? "The erratum " + revision.id() : "Revision " + revision.number())
                            + (signers.isEmpty()
                                    ? " has not been approved."
                                    : " was approved by " + String.join(" and ", signers) + ".");
                }))
                .toList();
    }

    /** Tells whether an erratum is as it was released. */
    public boolean isReleased(Erratum erratum) {
        return rulebook.revisions(edition).stream()
                .anyMatch(revision -> revision.id().equals(erratum.id())
                        && rulebook.releaseCheck(revision).release() == Release.RELEASED);
    }

    /** Returns lint's findings on the lines of one provision. */
    public List<LintFinding> lintOn(Provision provision) {
        return lint.stream()
                .filter(finding ->
                        owner(finding.position()).filter(provision::equals).isPresent())
                .toList();
    }

    public List<DrlRule> rulesIn(RuleFile file) {
        return rules.stream()
                .filter(rule -> rule.position().file().equals(file.path()))
                .toList();
    }

    /** Returns a table's curves as SVG; empty for an estimate, or a table whose value does not vary. */
    public Optional<String> plot(Table table) {
        String column = TableCurves.mainColumn(table);
        boolean varies = table.distance() != null
                || table.rows().stream()
                                .map(row -> Objects.toString(row.cells().get(column)))
                                .distinct()
                                .count()
                        > 1;
        if (!varies || table.kind() == Table.Kind.ESTIMATE) {
            return Optional.empty();
        }
        List<CurvePlot.Curve> curves = TableCurves.distances(table).stream()
                .map(cm -> new CurvePlot.Curve(
                        table.distance() == null ? column : "at " + new Distance(cm), table, column, cm))
                .toList();
        return CurvePlot.of(table.heading().title(), table.unitOf(column), curves, List.of());
    }

    private Optional<Provision> owner(Position at) {
        return edition.provisions().stream()
                .flatMap(provision -> positions(provision).map(position -> Map.entry(position, provision)))
                .filter(line ->
                        line.getKey().file().equals(at.file()) && line.getKey().line() <= at.line())
                .max(Comparator.comparingInt(line -> line.getKey().line()))
                .map(Map.Entry::getValue);
    }

    private static Stream<Position> positions(Provision provision) {
        return Stream.concat(
                Stream.of(provision.heading().position()),
                provision instanceof Table table ? table.rows().stream().map(Row::position) : Stream.empty());
    }
}
