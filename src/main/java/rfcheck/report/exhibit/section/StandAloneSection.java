package rfcheck.report.exhibit.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.Exposure;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Finding;
import rfcheck.finding.Headroom;
import rfcheck.finding.Measure;
import rfcheck.finding.Status;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.report.Shown;
import rfcheck.report.exhibit.document.Outline;
import rfcheck.report.exhibit.document.TableBuilder;
import rfcheck.report.exhibit.document.TableCell;
import rfcheck.report.plot.LimitPlot;
import rfcheck.rulebook.Basis;

/** Each transmitter on its own: the finding that decided, and any other limit that it was compared with. */
final class StandAloneSection {
    private final List<SubjectResult> transmitters;
    private final List<Finding> shown;
    private final Optional<Unit> unit;
    private final List<String> comparisons;
    private final boolean distances;
    private final TableBuilder table = new TableBuilder();

    private StandAloneSection(EditionResult result) {
        transmitters =
                result.subjects().stream().filter(subject -> !subject.isSet()).toList();
        shown = transmitters.stream()
                .flatMap(subject -> findings(subject).stream())
                .toList();
        unit = Wording.commonUnit(shown.stream().map(StandAloneSection::measure).toList());
        comparisons =
                shown.stream().map(StandAloneSection::comparison).distinct().toList();
        distances = transmitters.stream().anyMatch(subject -> subject.headroom() != null);
    }

    static void write(Outline outline, EditionResult result, Exposure exposure) {
        outline.subsection("Stand-alone results");
        StandAloneSection section = new StandAloneSection(result);
        section.fill();
        outline.table(
                "Each transmitter alone" + (section.comparisons.size() == 1 ? ": " + section.comparisons.get(0) : ""),
                section.table);
        LimitPlot.panels(result, exposure)
                .forEach(svg -> outline.figure(
                        "The transmitters over frequency, " + result.edition().id(), svg));
    }

    private void fill() {
        List<String> headings = new ArrayList<>(List.of(">No.", "Transmitter"));
        String bound = shown.stream().noneMatch(Finding::isExemption)
                ? ">Limit"
                : shown.stream().allMatch(Finding::isExemption) ? ">Threshold" : ">Limit or threshold";
        headings.addAll(List.of(
                ">Worst at (MHz)", Wording.heading(">Value", unit), Wording.heading(bound, unit), ">Share", ">Margin"));
        if (distances) {
            headings.add(">Least distance");
        }
        headings.add("Verdict");
        table.headings(headings);
        for (int i = 0; i < transmitters.size(); i++) {
            rows(i + 1, transmitters.get(i), headings.size());
        }
        if (distances) {
            table.note("The least distance is where the far-field share of one transmitter reaches 100 %. It does not"
                    + " allow use closer than the distance evaluated.");
        }
        if (shown.stream().anyMatch(finding -> finding.basis() == Basis.UNCONFIRMED)
                || transmitters.stream().anyMatch(subject -> subject.basis() == Basis.UNCONFIRMED)) {
            table.note(Wording.DAGGER_NOTE);
        }
    }

    private void rows(int number, SubjectResult subject, int columns) {
        List<Finding> findings = findings(subject);
        List<TableCell> cells = new ArrayList<>(List.of(
                TableCell.number(String.valueOf(number)),
                TableCell.of(subject.id())
                        .over(findings.stream().limit(1).map(this::label).toList())));
        if (findings.isEmpty()) {
            cells.add(TableCell.of("no limit or exemption could be applied").across(columns - 3));
        } else {
            cells.addAll(figures(findings.get(0), subject.headroom()));
        }
        cells.add(Wording.verdict(subject.verdict(), subject.basis()));
        table.row("", cells);
        for (Finding other : findings.stream().skip(1).toList()) {
            List<TableCell> more =
                    new ArrayList<>(List.of(TableCell.number(""), TableCell.of("").over(List.of(label(other)))));
            more.addAll(figures(other, null));
            more.add(Wording.status(other));
            table.continuation("minor", more);
        }
        if (subject.verdict() == Verdict.NEEDS_EVALUATION) {
            table.continuation(
                    "minor",
                    List.of(TableCell.number(""), TableCell.of(whatIsMissing(subject)).across(columns - 1)));
        }
    }

    /** Says why a subject needs evaluation, and what kept each limit from being applied. */
    static String whatIsMissing(SubjectResult subject) {
        Stream<String> obstacles = subject.findings().stream()
                .filter(finding -> finding.status() == Status.NOT_APPLICABLE && !finding.isExemption())
                .filter(finding -> finding.reasons().stream().noneMatch(subject.message()::contains))
                .map(finding -> (subject.isSet() ? "The " + finding.check() + " of " : "") + finding.citation() + ": "
                        + String.join("; ", finding.reasons()));
        return Stream.concat(Stream.of(subject.message()), obstacles)
                .distinct()
                .map(text -> Wording.sentence(subject.isSet() ? text : Shown.typeset(text)))
                .collect(Collectors.joining(" "));
    }

    private List<TableCell> figures(Finding finding, @Nullable Headroom headroom) {
        Measure measure = measure(finding);
        List<TableCell> cells = new ArrayList<>(List.of(
                TableCell.number(Wording.megahertz(measure)),
                Wording.figure(Shown.value(measure), unit),
                Wording.figure(Shown.limit(measure), unit),
                TableCell.number(Numbers.percent(measure.ratio())),
                TableCell.number(Shown.margin(measure))));
        if (distances) {
            cells.add(TableCell.number(headroom == null ? "" : Shown.minDistance(headroom)));
        }
        return cells;
    }

    private static List<Finding> findings(SubjectResult subject) {
        Finding decisive = subject.decisive();
        Stream<Finding> limits =
                subject.findings().stream().filter(finding -> !finding.isExemption() && !finding.equals(decisive));
        return Stream.concat(Stream.ofNullable(decisive), limits)
                .filter(finding -> finding.measure() != null)
                .toList();
    }

    /** Says what a row compares, unless the caption says it for all. */
    private String label(Finding finding) {
        return comparisons.size() == 1
                ? ""
                : measure(finding).quantity() + (finding.isExemption() ? ", for exemption" : "");
    }

    private static String comparison(Finding finding) {
        return measure(finding).quantity()
                + (finding.isExemption() ? " against its exemption threshold" : " against its limit");
    }

    private static Measure measure(Finding finding) {
        return Objects.requireNonNull(finding.measure());
    }
}
