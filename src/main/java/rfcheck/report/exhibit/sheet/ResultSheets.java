package rfcheck.report.exhibit.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.explain.gain.GainTable;
import rfcheck.explain.gain.LargestGain;
import rfcheck.finding.Evaluation;
import rfcheck.finding.Finding;
import rfcheck.finding.Headroom;
import rfcheck.finding.Measure;
import rfcheck.finding.Share;
import rfcheck.finding.SubjectResult;
import rfcheck.report.Shown;
import rfcheck.report.exhibit.sheet.DataSheet.Columns;
import rfcheck.report.exhibit.wording.Phrases;
import rfcheck.report.layout.Route;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Edition;

/** The results as rows of unrounded numbers. Headings and words are those of the JSON. */
final class ResultSheets {
    /** A subject under an edition, with one of its findings or none. */
    record Result(Edition edition, SubjectResult subject, Optional<Finding> finding) {}

    private record Term(Result result, Finding sum, Share share) {}

    private ResultSheets() {}

    static DataSheet verdicts(Evaluation evaluation) {
        return start("Verdicts", evaluation, subject -> Stream.of(Optional.ofNullable(subject.decisive())))
                .add("ratio", ofMeasure(Measure::ratio))
                .add("min_distance_cm", ofHeadroom(Headroom::minDistanceCm))
                .add("max_gain_dbi", ofHeadroom(Headroom::maxGainDbi))
                .add("max_power_dbm", ofHeadroom(Headroom::maxPowerDbm))
                .add("max_power_is", ofHeadroom(Headroom::powerKind))
                .add("members", row -> String.join(", ", row.subject.members()))
                .add("message", row -> message(row.subject))
                .add("position", row -> row.subject.position())
                .sheet();
    }

    /**
     * Returns a row for each finding, and for each subject that has none.
     *
     * @param more the columns to add before the last; the columns of earlier releases keep their places
     */
    static DataSheet findings(Evaluation evaluation, UnaryOperator<Columns<Result>> more) {
        Columns<Result> columns = start(
                        "Findings",
                        evaluation,
                        subject -> subject.findings().isEmpty()
                                ? Stream.of(Optional.empty())
                                : subject.findings().stream().map(Optional::of))
                .add("status", ofFinding(each -> each.status().label()))
                .add(
                        "decisive",
                        row -> row.finding
                                .map(each -> Route.decides(row.subject, each) ? "yes" : "no")
                                .orElse(""))
                .add("quantity", ofMeasure(Measure::quantity))
                .add("value", ofMeasure(Measure::value))
                .add("limit", ofMeasure(Measure::limit))
                .add("unit", ofMeasure(each -> each.unit().symbol()))
                .add("ratio", ofMeasure(Measure::ratio))
                .add("margin_db", ofMeasure(Measure::marginDb))
                .add("frequency_mhz", ofMeasure(Measure::frequencyMhz))
                .add("basis", ofFinding(each -> each.basis().label()))
                .add("citation", ofFinding(Finding::citation))
                .add("shares", ofFinding(Shown::shares))
                .add("reasons", ofFinding(each -> joined(each.reasons(), each.notes())))
                .add("message", row -> message(row.subject))
                .add("digest", row -> row.edition.digest());
        return more.apply(columns).add("position", ofFinding(Finding::position)).sheet();
    }

    static DataSheet shares(Evaluation evaluation) {
        List<Term> terms = new ArrayList<>();
        for (Result set : results(evaluation, subject -> Stream.of(Optional.empty()))) {
            set.subject.findings().forEach(sum -> sum.shares().forEach(share -> terms.add(new Term(set, sum, share))));
        }
        return new Columns<>("Shares", terms)
                .add("regulation", term -> term.result.edition.id())
                .add("set", term -> term.result.subject.id())
                .add("check", term -> term.sum.check())
                .add("status", term -> term.sum.status().label())
                .add("citation", term -> term.sum.citation())
                .add("member", term -> term.share.id())
                .add("quantity", term -> term.share.quantity())
                .add("ratio", term -> term.share.ratio())
                .add("estimated", term -> term.share.estimated() ? "yes" : "no")
                .add("position", term -> term.sum.position())
                .sheet();
    }

    static DataSheet gains(GainTable gains) {
        return new Columns<>("Gains", gains.rows())
                .add("regulation", row -> row.edition().id())
                .add("subject", row -> row.transmitter().id())
                .add("power_dbm", LargestGain::powerDbm)
                .add("by_exposure_dbi", LargestGain::byExposureDbi)
                .add("cap", row -> row.cap() == null ? null : row.cap().text())
                .add("by_cap_dbi", LargestGain::byCapDbi)
                .add("by_sets_dbi", LargestGain::bySetsDbi)
                .add("max_gain_dbi", LargestGain::maxGainDbi)
                .add("all_at_once_dbi", LargestGain::allAtOnceDbi)
                .add("gain_is", LargestGain::gainIs)
                .add("notes", row -> joined(row.notes(), gains.notes()))
                .sheet();
    }

    private static Columns<Result> start(
            String name, Evaluation evaluation, Function<SubjectResult, Stream<Optional<Finding>>> findings) {
        return new Columns<>(name, results(evaluation, findings))
                .add("regulation", row -> row.edition.id())
                .add("subject", row -> row.subject.id())
                .add("verdict", row -> row.subject.verdict().label())
                .add("verdict_basis", row -> row.subject.basis().label())
                .add("check", ofFinding(Finding::check));
    }

    private static List<Result> results(
            Evaluation evaluation, Function<SubjectResult, Stream<Optional<Finding>>> findings) {
        return evaluation.results().stream()
                .flatMap(result -> result.subjects().stream()
                        .flatMap(subject ->
                                findings.apply(subject).map(finding -> new Result(result.edition(), subject, finding))))
                .toList();
    }

    private static Function<Result, @Nullable Object> ofFinding(Function<Finding, @Nullable Object> part) {
        return row -> row.finding.map(part).orElse("");
    }

    private static Function<Result, @Nullable Object> ofMeasure(Function<Measure, @Nullable Object> part) {
        return row -> row.finding.map(Finding::measure).map(part).orElse("");
    }

    private static Function<Result, @Nullable Object> ofHeadroom(Function<Headroom, @Nullable Object> part) {
        return row -> Optional.ofNullable(row.subject.headroom()).map(part).orElse("");
    }

    private static String joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).collect(Collectors.joining("; "));
    }

    private static String message(SubjectResult subject) {
        return Phrases.joined("; ", subject.message(), subject.basis() == Basis.UNCONFIRMED ? Shown.UNCONFIRMED : "");
    }
}
