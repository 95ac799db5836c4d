package rfcheck.report.exhibit.section;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rfcheck.device.Device;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Finding;
import rfcheck.finding.Measure;
import rfcheck.finding.Share;
import rfcheck.finding.SubjectResult;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.report.Shown;
import rfcheck.report.exhibit.document.ExhibitBuilder;
import rfcheck.report.exhibit.document.TableBuilder;
import rfcheck.report.exhibit.document.TableCell;
import rfcheck.report.exhibit.wording.Calculation;
import rfcheck.report.plot.ShareBars;
import rfcheck.source.wording.English;

/** Each simultaneous set: the terms of the sum that decided, and the totals of the others. */
final class SumsSection {
    private final TableBuilder table = new TableBuilder()
            .headings(List.of("Set and members", "Sum or term", ">Value", ">Limit or threshold", ">Share", "Result"));

    private SumsSection() {}

    static void write(ExhibitBuilder exhibit, EditionResult result, Device device) {
        List<SubjectResult> sets =
                result.subjects().stream().filter(SubjectResult::isSet).toList();
        if (sets.isEmpty()) {
            return;
        }
        exhibit.subsection("Simultaneous transmission");
        SumsSection section = new SumsSection();
        sets.forEach(section::rows);
        if (device.sets().stream()
                .anyMatch(set -> set.slots().size() < set.members().size())) {
            section.table.note("Where a set has alternatives, the members shown are its worst combination.");
        }
        exhibit.table("Sums of shares", section.table);
        ShareBars.of(result)
                .ifPresent(svg -> exhibit.figure(
                        "Each set's shares against 100 %, " + result.edition().regulator(), svg));
    }

    private void rows(SubjectResult set) {
        Finding decisive = set.decisive();
        TableCell id = TableCell.styled("strong", set.id());
        if (decisive == null) {
            table.row(id, TableCell.of("No sum settles this set").across(4), ResultCells.verdict(set.verdict()));
        } else {
            table.row("", total(id, decisive, "strong", ResultCells.deciding(set, decisive)));
            decisive.shares().forEach(this::term);
        }
        for (Finding other : set.findings()) {
            if (Calculation.matters(set, other) && !Calculation.decides(set, other)) {
                TableCell result = TableCell.styled("phrase", ResultCells.words(other));
                table.continuation("minor", total(TableCell.styled("member", "also"), other, "", result));
            }
        }
    }

    private static List<TableCell> total(TableCell first, Finding sum, String style, TableCell result) {
        Measure measure = sum.measure();
        Measure figures = measure == null || measure.unit() == Unit.NUMBER ? null : measure;
        TableCell name =
                TableCell.styled(style, English.capitalised(sum.title())).over(List.of(sum.citation()));
        TableCell share = TableCell.styled("number " + style, measure == null ? "" : Numbers.percent(measure.ratio()));
        return figures == null
                ? List.of(first, name.across(3), share, result)
                : List.of(first, name, figure(figures, Shown::value), figure(figures, Shown::limit), share, result);
    }

    private void term(Share share) {
        Measure measure = share.measure();
        table.continuation(
                "term",
                List.of(
                        TableCell.styled("member", share.id()),
                        TableCell.of(share.quantity()).over(List.of(Shown.typeset(share.working()))),
                        figure(measure, Shown::value),
                        figure(measure, Shown::limit),
                        TableCell.number(Numbers.percent(share.ratio())),
                        TableCell.of("")));
    }

    private static TableCell figure(@Nullable Measure measure, Function<Measure, String> shown) {
        return TableCell.number(measure == null ? "" : Shown.typeset(shown.apply(measure)));
    }
}
