package rfcheck.explain.filed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.Claim;
import rfcheck.device.Device;
import rfcheck.device.SimultaneousSet;
import rfcheck.device.measured.Measurement;
import rfcheck.device.printed.PrintedFile;
import rfcheck.device.printed.PrintedFile.OwnTable;
import rfcheck.device.table.PartView.SourceCell;
import rfcheck.device.table.layout.Part;
import rfcheck.device.table.ledger.Fate;
import rfcheck.engine.CheckOptions;
import rfcheck.engine.Checker;
import rfcheck.explain.Recheck;
import rfcheck.explain.review.DeviceReview;
import rfcheck.explain.review.Failure;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.finding.SubjectResult;
import rfcheck.quantity.Stated;
import rfcheck.rulebook.Edition;
import rfcheck.source.BadInputException;
import rfcheck.source.Position;

/** Reviews a report: each table of results against its own inputs, then the report as a whole. */
public final class ReportReviewer {
    /** Two sums within this fraction of each other count as equal, to allow for rounded terms. */
    private static final double SAME_SUM = 0.02;

    private final Checker checker;
    private final PrintedFile file;
    private final FiledReport report;
    private final ReviewLog log = new ReviewLog();
    private final ReportScope scope;
    private final CheckOptions options;
    private final PrintedVerdicts verdicts;

    /** The authorities for which the report prints a sum. */
    private final Set<String> withSums = new HashSet<>();

    private final Set<String> withRatios = new HashSet<>();
    private final List<Failure> failures = new ArrayList<>();
    private final Map<Position, Claim.Kind> kinds = new HashMap<>();
    private int skippedClaims;
    private @Nullable Map<String, String> conditions;
    private @Nullable BadInputException refusal;

    private ReportReviewer(Checker checker, PrintedFile file, CheckOptions given) {
        this.checker = checker;
        this.file = file;
        refusal = file.refusal();
        report = new FiledReport(file.parts());
        Set<String> printedFor = file.tables().stream()
                .flatMap(table -> claims(table.device()))
                .flatMap(claim -> Stream.ofNullable(claim.authority()))
                .collect(Collectors.toSet());
        scope = new ReportScope(checker.rulebook(), report, file.whole(), printedFor, given, log);
        options = scope.options(given);
        verdicts = new PrintedVerdicts(report);
    }

    /**
     * Reviews a file by the options' editions and date, or else by those that it names.
     *
     * @throws BadInputException if the file gives no device and nothing else in it could be reviewed
     */
    public static ReportReview review(Checker checker, PrintedFile file, CheckOptions options) {
        return new ReportReviewer(checker, file, options).review();
    }

    private ReportReview review() {
        List<Evaluation> tables = tablesOfResults().stream()
                .flatMap(table -> unlessRefused(() -> reviewTable(table)))
                .toList();
        Device device = file.whole();
        List<Evaluation> whole = device != null
                        && !report.parts.isEmpty()
                        && (tables.isEmpty() || device.sets().stream().anyMatch(set -> !set.assumed()))
                ? unlessRefused(() -> checker.check(device, options)).toList()
                : List.of();
        whole.forEach(joined -> record(figures(joined), tables.isEmpty()));
        verdicts.check(failures, log);
        PrintedSums.inSentences(report, log);
        for (PrintedTable table : report.tables(any -> true)) {
            PrintedRows rows = new PrintedRows(table, scope.editions, log);
            exchangedColumns(table);
            new SarScaling(rows).check();
            PrintedSums.inTable(rows);
            PrintedSums.inColumns(rows);
            SeparationRatios.check(rows);
        }
        QuotedLimits.check(report, scope.editions, log);
        ProductNumbers.check(report, log);
        new RestatedInputs(tables, log).check(report);
        MissingBands.check(
                report,
                (tables.isEmpty() ? whole : tables)
                        .stream()
                                .flatMap(one -> one.device().transmitters().stream())
                                .toList(),
                log);
        // Look for missing sums only if every printed sum was checked: an unchecked one may be the sum in question.
        if (!report.parts.isEmpty() && !verdicts.admitsFailure() && !PrintedSums.anyUnchecked(report, log)) {
            List<Evaluation> all =
                    Stream.concat(tables.stream(), whole.stream()).toList();
            for (String authority : scope.claimed) {
                if (!hasSum(authority, all) && !missingSums(authority, tables)) {
                    missingSums(authority, whole);
                }
            }
        }
        return result();
    }

    /** Runs an evaluation, and records a refusal (such as a missing distance) so that the rest is still reviewed. */
    private Stream<Evaluation> unlessRefused(Supplier<Evaluation> run) {
        try {
            return Stream.of(run.get());
        } catch (BadInputException refused) {
            refusal = refused;
            return Stream.empty();
        }
    }

    /** Leaves out the tables that only state inputs, such as a list of the equipment. */
    private List<OwnTable> tablesOfResults() {
        Set<Position> ofResults = report.lines.stream()
                .filter(line -> line.kind() == Part.Kind.RESULTS)
                .flatMap(line -> line.cells().stream().map(SourceCell::position))
                .collect(Collectors.toSet());
        return file.tables().stream()
                .filter(table -> ofResults.isEmpty() || places(table.device()).anyMatch(ofResults::contains))
                .toList();
    }

    /**
     * Reviews a table and returns its evaluation. A condition in the report's text, such as use on a limb, is applied
     * if fewer figures then differ.
     */
    private Evaluation reviewTable(OwnTable table) {
        DeviceReview best = figures(checker.check(table.device(), options));
        if (!best.differences().isEmpty()) {
            conditions = conditions == null ? report.conditions() : conditions;
            OwnTable taken = table;
            for (Map.Entry<String, String> condition : conditions.entrySet()) {
                OwnTable other = taken.with(condition.getKey(), condition.getValue());
                DeviceReview tried = figures(checker.check(other.device(), options));
                if (tried.differences().size() < best.differences().size()) {
                    log.notes.add("Some figures are reviewed with " + condition.getKey() + ": " + condition.getValue()
                            + ", as the report's text says.");
                    taken = other;
                    best = tried;
                }
            }
        }
        record(best, true);
        return best.evaluation();
    }

    private DeviceReview figures(Evaluation evaluation) {
        return new DeviceReview(new Recheck(checker, evaluation), !report.parts.isEmpty());
    }

    /** Logs the reviewed figures, except those that were already checked. */
    private void record(DeviceReview review, boolean withVerdicts) {
        Predicate<Claim> isNew = claim -> !log.checked.contains(claim.position());
        review.differences().stream().filter(one -> isNew.test(one.claim())).forEach(log.differences::add);
        for (Claim claim : review.checked().stream().filter(isNew).toList()) {
            log.checked.add(claim.position());
            kinds.put(claim.position(), claim.kind());
            log.results++;
        }
        withRatios.addAll(review.authoritiesWithRatios());
        withSums.addAll(review.authoritiesWithSums());
        if (withVerdicts) {
            log.skipped.addAll(review.skipped());
            skippedClaims += review.skipped().size();
            log.notes.addAll(review.notes());
            failures.addAll(review.failures(scope.claimed));
        }
    }

    /**
     * Reports result and limit columns whose headings are swapped. Import recognises limits by their values, so the
     * figures of such a table agree and no other check notices.
     */
    private void exchangedColumns(PrintedTable table) {
        List<SourceCell> row = table.rows().get(0);
        Optional<Integer> results = columnOf(
                table,
                ReviewWords.LIMIT::foundIn,
                Set.of(Claim.Kind.POWER_DENSITY, Claim.Kind.E_FIELD, Claim.Kind.H_FIELD));
        Optional<Integer> limits = columnOf(
                table,
                heading -> !ReviewWords.LIMIT.foundIn(heading),
                Set.of(Claim.Kind.LIMIT, Claim.Kind.E_LIMIT, Claim.Kind.H_LIMIT));
        if (results.isPresent() && limits.isPresent()) {
            log.remark(
                    Remark.Kind.CONTRADICTION,
                    row.get(results.get()).position(),
                    false,
                    "Two columns are exchanged: \"" + table.headings().get(results.get())
                            + "\" holds the results, and \"" + table.headings().get(limits.get()) + "\" the limits.");
        }
    }

    private Optional<Integer> columnOf(PrintedTable table, Predicate<String> heading, Set<Claim.Kind> wanted) {
        return table.columns(heading).stream()
                .filter(column -> PrintedTable.cell(table.rows().get(0), column)
                        .map(cell -> kinds.get(cell.position()))
                        .filter(wanted::contains)
                        .isPresent())
                .findFirst();
    }

    /**
     * Tells whether the report prints a sum for an authority. A sum that names none counts if this is the only
     * authority claimed or with printed ratios, or if it equals this authority's computed sum.
     */
    private boolean hasSum(String authority, List<Evaluation> evaluations) {
        return withSums.contains(authority)
                || (log.anySum && (withRatios.equals(Set.of(authority)) || scope.claimed.size() == 1))
                || evaluations.stream()
                        .flatMap(evaluation -> evaluation.results().stream())
                        .filter(result -> result.edition().authority().equals(authority))
                        .flatMap(result -> result.subjects().stream())
                        .filter(SubjectResult::isSet)
                        .flatMap(set -> set.measure().stream())
                        .anyMatch(sum -> log.ratioSums.stream()
                                .anyMatch(printed -> Math.abs(printed / sum.ratio() - 1) < SAME_SUM));
    }

    /** Remarks on each set that fails under an authority, and tells whether there was one. */
    private boolean missingSums(String authority, List<Evaluation> evaluations) {
        Set<Position> seen = new HashSet<>();
        for (Evaluation evaluation : evaluations) {
            List<EditionResult> results = evaluation.results().stream()
                    .filter(result -> result.edition().authority().equals(authority))
                    .toList();
            for (SimultaneousSet set : evaluation.device().sets()) {
                List<SubjectResult> sums = results.stream()
                        .flatMap(result -> result.subject(set.id()).stream())
                        .toList();
                Position place = set.claims().stream()
                        .map(Claim::position)
                        .reduce((first, last) -> last)
                        .orElse(set.position());
                if (!set.assumed() && sums.stream().allMatch(Failure::isOverLimit) && seen.add(place)) {
                    log.remark(
                            Remark.Kind.MISSING_SUM,
                            place,
                            true,
                            "The report claims " + results.get(0).edition().regulator() + " but gives no sum for it: "
                                    + Failure.describe(sums.get(0)) + ".");
                }
            }
        }
        return !seen.isEmpty();
    }

    private ReportReview result() {
        if (refusal != null && log.results == 0 && log.remarks.isEmpty()) {
            throw refusal;
        }
        if (refusal != null) {
            log.skipped.addAll(refusal.problems());
        }
        Set<Position> overChecked = file.unreviewed().isEmpty() ? Set.of() : report.placesAbove(log.checked);
        file.unreviewed().stream()
                .filter(one -> !overChecked.contains(one.position()))
                .forEach(log.skipped::add);
        long unchecked = report.parts.stream()
                .filter(part -> part.table() > 0)
                .flatMap(part -> part.rows().stream())
                .flatMap(row -> row.cells().stream())
                .filter(cell -> cell.isFigure() && (cell.fate() == Fate.RESULT || cell.fate() == Fate.UNREAD))
                .map(SourceCell::position)
                .filter(place -> !log.checked.contains(place) && !log.inputs.contains(place))
                .distinct()
                .count();
        Device whole = file.whole();
        return new ReportReview(
                file.name(),
                whole == null ? file.name() : whole.name(),
                scope.date,
                scope.editions.stream().map(Edition::id).toList(),
                log.results + log.quotations,
                (int) Math.max(unchecked, skippedClaims),
                log.results,
                log.differences.stream()
                        .sorted(Comparator.comparing(one -> !one.reverses()))
                        .toList(),
                log.remarks.stream()
                        .sorted(Comparator.comparing(one -> !one.reverses()))
                        .toList(),
                List.copyOf(log.skipped),
                List.copyOf(log.notes));
    }

    private static Stream<Position> places(Device device) {
        Stream<Stated<?>> inputs = device.transmitters().stream()
                .flatMap(tx -> tx.atEachPosition().stream())
                .flatMap(tx -> Stream.<Stated<?>>concat(
                        Stream.concat(
                                tx.output().powers().stream(),
                                Stream.ofNullable(tx.output().radiatedFigure())),
                        tx.measurements().stream().map(Measurement::stated)));
        return Stream.concat(
                claims(device).map(Claim::position), inputs.flatMap(one -> Stream.ofNullable(one.position())));
    }

    private static Stream<Claim> claims(Device device) {
        return Stream.concat(
                device.transmitters().stream().flatMap(tx -> tx.claims().stream()),
                device.sets().stream().flatMap(set -> set.claims().stream()));
    }
}
