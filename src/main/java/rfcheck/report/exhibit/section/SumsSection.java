package rfcheck.report.exhibit.section;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.device.Device;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Finding;
import rfcheck.finding.Measure;
import rfcheck.finding.Share;
import rfcheck.finding.Status;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.report.Shown;
import rfcheck.report.exhibit.document.Outline;
import rfcheck.report.exhibit.document.TableBuilder;
import rfcheck.report.exhibit.document.TableCell;
import rfcheck.report.plot.ShareBars;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Heading;
import rfcheck.rulebook.Provision;
import rfcheck.source.Position;

/** Each simultaneous set: the terms of the sum that decided, and the totals of the others. */
final class SumsSection {
    private SumsSection() {}

    static void write(Outline outline, EditionResult result, Device device) {
        List<SubjectResult> sets =
                result.subjects().stream().filter(SubjectResult::isSet).toList();
        if (sets.isEmpty()) {
            return;
        }
        outline.subsection("Simultaneous transmission");
        TableBuilder table =
                new TableBuilder().headings(List.of("Set and members", "Term or sum", ">Share or total", "Verdict"));
        Map<String, SubjectResult> byId = result.subjects().stream()
                .filter(subject -> !subject.isSet())
                .collect(Collectors.toMap(SubjectResult::id, Function.identity()));
        sets.forEach(set -> rows(table, set, result.edition(), byId));
        if (device.sets().stream()
                .anyMatch(set -> set.slots().size() < set.members().size())) {
            table.note("Where a set has alternatives, the members shown are its worst combination under these rules.");
        }
        if (sets.stream()
                .anyMatch(set -> set.basis() == Basis.UNCONFIRMED
                        || set.findings().stream()
                                .anyMatch(sum -> sum.measure() != null && sum.basis() == Basis.UNCONFIRMED))) {
            table.note(Wording.DAGGER_NOTE);
        }
        outline.table("Sums of shares", table);
        ShareBars.of(result)
                .ifPresent(svg -> outline.figure(
                        "Each set's shares against 100 %, " + result.edition().id(), svg));
    }

    private static void rows(TableBuilder table, SubjectResult set, Edition edition, Map<String, SubjectResult> byId) {
        Finding decisive = set.decisive();
        TableCell id = TableCell.styled("strong", set.id());
        TableCell verdict = Wording.verdict(set.verdict(), set.basis());
        if (decisive == null) {
            table.row(id, TableCell.of("no sum settles this set"), TableCell.of(""), verdict);
        } else {
            table.row(
                    id,
                    TableCell.styled("strong", name(decisive, edition)),
                    TableCell.styled("number strong", total(decisive, true)),
                    verdict);
            for (Share share : decisive.shares()) {
                table.continuation(
                        "term",
                        List.of(
                                TableCell.styled("member", share.id()),
                                TableCell.of(term(share, Objects.requireNonNull(byId.get(share.id())))),
                                TableCell.number(Numbers.percent(share.ratio())),
                                TableCell.of("")));
            }
        }
        for (Finding other : set.findings()) {
            if (other.measure() != null && !other.equals(decisive)) {
                table.continuation(
                        "minor",
                        List.of(
                                TableCell.styled("member", ""),
                                TableCell.of("Also: " + name(other, edition)),
                                TableCell.number(total(other, false)),
                                Wording.status(other)));
            }
        }
        if (set.verdict() == Verdict.NEEDS_EVALUATION) {
            table.continuation(
                    "minor",
                    List.of(TableCell.styled("member", StandAloneSection.whatIsMissing(set))
                            .across(4)));
        }
    }

    /** Gives a term's figures too, where it is one of the member's own findings. */
    private static String term(Share share, SubjectResult member) {
        return share.quantity()
                + member.findings().stream()
                        .flatMap(finding -> Stream.ofNullable(finding.measure()))
                        .filter(measure -> measure.quantity().equals(share.quantity())
                                && Numbers.same(measure.ratio(), share.ratio()))
                        .findFirst()
                        .map(measure -> Shown.typeset(", " + Shown.value(measure) + " against " + Shown.limit(measure)))
                        .orElse("");
    }

    private static String total(Finding sum, boolean decisive) {
        Measure measure = sum.measure();
        if (measure == null) {
            return "";
        }
        // A total of powers reads better as one than as thousands of per cent.
        return measure.unit() != Unit.NUMBER && sum.status() == Status.NOT_EXEMPT && !decisive
                ? Shown.value(measure)
                : Numbers.percent(measure.ratio());
    }

    /** Names a sum by the constant that it was held to, which its derivation cites. */
    private static String name(Finding sum, Edition edition) {
        Set<Position> cited = sum.derivation().steps().stream()
                .flatMap(step -> step.steps().stream())
                .flatMap(step -> Stream.ofNullable(step.position()))
                .collect(Collectors.toSet());
        String title = edition.provisions().stream()
                .map(Provision::heading)
                .filter(heading -> cited.contains(heading.position()))
                .map(Heading::title)
                .findFirst()
                .orElse(sum.citation());
        Measure measure = sum.measure();
        return title + (measure == null || measure.quantity().equals("the sum") ? "" : " (" + measure.quantity() + ")");
    }
}
