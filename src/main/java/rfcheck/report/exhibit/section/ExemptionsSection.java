package rfcheck.report.exhibit.section;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Finding;
import rfcheck.finding.Measure;
import rfcheck.finding.RowUse;
import rfcheck.finding.Status;
import rfcheck.finding.SubjectResult;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.report.Shown;
import rfcheck.report.exhibit.document.Outline;
import rfcheck.report.exhibit.document.TableBuilder;
import rfcheck.report.exhibit.document.TableCell;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Heading;
import rfcheck.rulebook.Table;

/** Every transmitter against every exemption, and why the others do not apply. */
final class ExemptionsSection {
    private static final int CLAUSES_ACROSS = 3;
    private static final int MOST_REASONS = 3;

    private final EditionResult result;
    private final List<SubjectResult> transmitters;

    private ExemptionsSection(EditionResult result) {
        this.result = result;
        transmitters =
                result.subjects().stream().filter(subject -> !subject.isSet()).toList();
    }

    static void write(Outline outline, EditionResult result) {
        ExemptionsSection section = new ExemptionsSection(result);
        List<String> checks = section.findings()
                .filter(Finding::isExemption)
                .map(Finding::check)
                .distinct()
                .toList();
        if (checks.isEmpty()) {
            return;
        }
        outline.subsection("Exemptions");
        List<String> compared = checks.stream()
                .filter(check -> !section.compared(check).isEmpty())
                .toList();
        for (int from = 0; from < compared.size(); from += CLAUSES_ACROSS) {
            outline.table(
                    "Each transmitter against the exemption thresholds",
                    section.table(compared.subList(from, Math.min(compared.size(), from + CLAUSES_ACROSS))));
        }
        checks.forEach(check -> section.whyNot(check).ifPresent(reason -> outline.styled("note", reason)));
    }

    private TableBuilder table(List<String> checks) {
        boolean roomy = checks.size() == 1;
        List<TableCell> clauses = new ArrayList<>(List.of(TableCell.of("").across(2)));
        List<String> headings = new ArrayList<>(List.of(">No.", "Transmitter"));
        Map<String, Optional<Unit>> units = new HashMap<>();
        TableBuilder table = new TableBuilder();
        for (String check : checks) {
            List<Measure> measures = compared(check).stream()
                    .flatMap(finding -> Stream.ofNullable(finding.measure()))
                    .toList();
            Optional<Unit> unit = Wording.commonUnit(measures);
            units.put(check, unit);
            String quantities =
                    measures.stream().map(Measure::quantity).distinct().collect(Collectors.joining(", or "));
            clauses.add(TableCell.styled("clause", citations(check))
                    .over(List.of(quantities))
                    .across(roomy ? 5 : 3));
            if (roomy) {
                headings.add(">Worst at (MHz)");
            }
            headings.addAll(List.of(Wording.heading(">Value", unit), Wording.heading(">Threshold", unit)));
            if (roomy) {
                headings.add(">Share");
            }
            headings.add("Finding");
        }
        table.head(clauses).headings(headings);
        for (int i = 0; i < transmitters.size(); i++) {
            SubjectResult subject = transmitters.get(i);
            List<TableCell> cells = new ArrayList<>(List.of(TableCell.number(String.valueOf(i + 1)), TableCell.of(subject.id())));
            checks.forEach(check -> cells.addAll(
                    cells(subject.finding(check).orElse(null), units.getOrDefault(check, Optional.empty()), roomy)));
            table.row("", cells);
        }
        if (checks.stream()
                .flatMap(check -> compared(check).stream())
                .anyMatch(finding -> finding.basis() == Basis.UNCONFIRMED)) {
            table.note(Wording.DAGGER_NOTE);
        }
        return table;
    }

    private static List<TableCell> cells(@Nullable Finding finding, Optional<Unit> unit, boolean roomy) {
        Measure measure = finding == null ? null : finding.measure();
        if (finding == null || measure == null) {
            return List.of(TableCell.styled("absent", "not applicable").across(roomy ? 5 : 3));
        }
        TableCell value = Wording.figure(Shown.value(measure), unit);
        TableCell threshold = Wording.figure(Shown.limit(measure), unit);
        return roomy
                ? List.of(
                        TableCell.number(Wording.megahertz(measure)),
                        value,
                        threshold,
                        TableCell.number(Numbers.percent(measure.ratio())),
                        Wording.status(finding))
                : List.of(value, threshold, Wording.status(finding));
    }

    private String citations(String check) {
        Set<String> used = compared(check).stream()
                .flatMap(finding -> Stream.ofNullable(finding.rowUse()))
                .map(RowUse::table)
                .collect(Collectors.toSet());
        return result.edition().tables().stream()
                .map(Table::heading)
                .filter(heading -> used.contains(heading.id()))
                .map(Heading::citation)
                .distinct()
                .collect(Collectors.joining("; "));
    }

    /** Gives the reasons for which a clause does not apply; many that differ only in their figures are cut short. */
    private Optional<String> whyNot(String check) {
        Map<String, List<String>> idsByReason = new LinkedHashMap<>();
        Set<String> citations = new LinkedHashSet<>();
        for (SubjectResult subject : transmitters) {
            for (Finding finding : subject.findings()) {
                if (finding.check().equals(check) && finding.status() == Status.NOT_APPLICABLE) {
                    citations.add(finding.citation());
                    idsByReason
                            .computeIfAbsent(String.join("; ", finding.reasons()), unused -> new ArrayList<>())
                            .add(subject.id());
                }
            }
        }
        if (idsByReason.isEmpty()) {
            return Optional.empty();
        }
        int count = idsByReason.values().stream().mapToInt(List::size).sum();
        boolean all = count == transmitters.size();
        int listed = idsByReason.size() > MOST_REASONS ? 1 : MOST_REASONS;
        String reasons = idsByReason.entrySet().stream()
                .limit(listed)
                .map(entry -> (all && idsByReason.size() == 1 ? "Reason" : "For " + Wording.ids(entry.getValue()))
                        + ": " + Shown.typeset(entry.getKey()) + ".")
                .collect(Collectors.joining(" "));
        return Optional.of(String.join("; ", citations) + " does not apply"
                + (all ? "" : " to " + Wording.count(count, "transmitter")) + ". " + reasons
                + (idsByReason.size() > listed
                        ? " The XLSX and CSV forms of this report give the reason for each."
                        : ""));
    }

    private List<Finding> compared(String check) {
        return findings()
                .filter(finding -> finding.check().equals(check) && finding.measure() != null)
                .toList();
    }

    private Stream<Finding> findings() {
        return transmitters.stream().flatMap(subject -> subject.findings().stream());
    }
}
