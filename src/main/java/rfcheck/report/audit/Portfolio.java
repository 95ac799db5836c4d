package rfcheck.report.audit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.audit.impact.DeviceImpact;
import rfcheck.audit.impact.Impact;
import rfcheck.audit.impact.Shift;
import rfcheck.audit.impact.SupersededPin;
import rfcheck.device.DeviceFile;
import rfcheck.engine.Checker;
import rfcheck.explain.Explainer;
import rfcheck.explain.Overview;
import rfcheck.explain.Remedy;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Evaluation;
import rfcheck.finding.Finding;
import rfcheck.finding.Measure;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;
import rfcheck.report.Shown;
import rfcheck.report.exhibit.sheet.DataSheet;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;
import rfcheck.source.wording.English;

/** A report of how a change of rules affects a portfolio, with one row for each device. */
public final class Portfolio {
    private static final List<String> HEADINGS = List.of(
            "Device",
            "Old verdict",
            "Old margin (dB)",
            "New verdict",
            "New margin (dB)",
            "Deciding clause",
            "Smallest remedy",
            "Binds from",
            "File");
    private static final Comparator<SubjectResult> WORST_LAST = Comparator.comparing(SubjectResult::verdict)
            .thenComparingDouble(
                    subject -> subject.measure().map(Measure::ratio).orElse(0.0));

    private Portfolio() {}

    /**
     * A device's row.
     *
     * @param worsening by how many steps its verdict got worse
     */
    public record Entry(List<Object> cells, int worsening, Verdict verdict) {}

    /**
     * Builds a device's row. This includes a slow search for a remedy, so call it on a worker thread. {@code file}
     * supplies the device as the new side reads it.
     */
    public static Entry entry(DeviceImpact impact, Supplier<DeviceFile> file, String fileName, Checker checker) {
        Evaluation before = impact.before();
        Evaluation after = impact.after();
        List<Object> cells = new ArrayList<>(List.of(
                Objects.requireNonNull(after == null ? before : after).device().name()));
        cells.addAll(verdictAndMargin(before));
        cells.addAll(verdictAndMargin(after));
        if (after == null) {
            cells.addAll(List.of(impact.oneSided().get(0).reason(), "", "", fileName));
            return new Entry(cells, Verdict.values().length, Verdict.FAIL);
        }
        EditionResult result = deciding(after, impact);
        SubjectResult subject = result.tightest().orElseThrow();
        cells.add(clause(result, subject));
        cells.add(
                after.verdict() == Verdict.PASS
                        ? ""
                        : remedy(new Explainer(checker, file.get(), after), after, subject));
        cells.add(bindsFrom(result, subject, checker.rulebook())
                .map(LocalDate::toString)
                .orElse(""));
        cells.add(fileName);
        return new Entry(cells, before == null ? 0 : after.verdict().compareTo(before.verdict()), after.verdict());
    }

    /** Builds the report, listing first the devices whose verdicts get worse. */
    public static TabularReport of(Impact impact, List<Entry> entries, List<String> refused) {
        long worse = entries.stream().filter(entry -> entry.worsening() > 0).count();
        long better = entries.stream().filter(entry -> entry.worsening() < 0).count();
        List<String> paragraphs = new ArrayList<>(List.of(
                "Of " + English.count(entries.size(), "device") + ", the verdict gets worse for " + worse
                        + " and better for " + better + "."
                        + (refused.isEmpty() ? "" : " Not checked: " + String.join(", ", refused) + "."),
                "From " + Sides.inWords(impact.before()) + " to " + Sides.inWords(impact.after()) + ".",
                "A margin is that of the tightest transmitter or set; a negative one is over its limit or threshold. A device that"
                        + " uses an edition which is no longer accepted is judged under its successor. A clause marked unconfirmed "
                        + Shown.UNCONFIRMED + "."));
        paragraphs.addAll(impact.warnings());
        List<List<Object>> devices = entries.stream()
                .sorted(Comparator.comparing(Entry::worsening)
                        .thenComparing(Entry::verdict)
                        .reversed())
                .map(Entry::cells)
                .toList();
        List<List<Object>> subjects = impact.changed().stream()
                .map(shift -> List.<Object>of(
                        shift.device(),
                        shift.subject(),
                        shift.regulationAfter(),
                        Shown.verdict(shift.before().verdict()),
                        Shown.verdict(shift.after().verdict()),
                        shift.cause().reason()))
                .toList();
        List<List<Object>> pins = impact.pins().stream()
                .map(pin -> List.<Object>of(
                        pin.file(),
                        pin.inWords(),
                        Shown.verdict(pin.verdict()),
                        pin.successor(),
                        Shown.verdict(pin.verdictAfter())))
                .toList();
        return new TabularReport(
                "Impact of a change of rules",
                ImpactReport.dates(impact.dates()).strip(),
                paragraphs,
                List.of(
                        new DataSheet("Devices", HEADINGS, devices),
                        new DataSheet(
                                "Using a superseded edition",
                                List.of("File", "Why", "Verdict", "Successor", "Verdict under it"),
                                pins),
                        new DataSheet(
                                "Changed verdicts",
                                List.of("Device", "Transmitter or set", "Edition", "Old verdict", "New verdict", "Why"),
                                subjects)));
    }

    private static List<Object> verdictAndMargin(@Nullable Evaluation evaluation) {
        return evaluation == null
                ? List.of("refused", "")
                : List.of(
                        Shown.verdict(evaluation.verdict()),
                        evaluation.results().stream()
                                .flatMap(result -> result.tightest().stream())
                                .max(WORST_LAST)
                                .flatMap(SubjectResult::measure)
                                .map(Measure::marginDb)
                                .filter(Double::isFinite)
                                .<Object>map(db -> Math.floor(db * 100 + 1e-6) / 100)
                                .orElse(""));
    }

    /**
     * Returns the result with the worst verdict. Ties go to an edition under which a verdict changed, then to the
     * least margin.
     */
    private static EditionResult deciding(Evaluation after, DeviceImpact impact) {
        Set<String> changed = Stream.concat(
                        impact.shifts().stream().filter(Shift::changesVerdict).map(Shift::regulationAfter),
                        impact.pins().stream()
                                .filter(SupersededPin::changesVerdict)
                                .map(SupersededPin::successor))
                .collect(Collectors.toSet());
        return after.results().stream()
                .max(Comparator.comparing(EditionResult::verdict)
                        .thenComparing(
                                result -> changed.contains(result.edition().id()))
                        .thenComparing(result -> result.tightest().orElseThrow(), WORST_LAST))
                .orElseThrow();
    }

    private static String clause(EditionResult result, SubjectResult subject) {
        Finding finding = subject.decisive();
        return subject.id() + " under " + result.edition().id() + ": "
                + (finding == null ? subject.message() : finding.citation())
                + (subject.basis() == Basis.UNCONFIRMED ? " (unconfirmed)" : "");
    }

    /** Describes the smallest power cut and the smallest distance that make the whole device pass, if they exist. */
    private static String remedy(Explainer explainer, Evaluation evaluation, SubjectResult subject) {
        if (!evaluation.questions().isEmpty()) {
            return "first answer: " + evaluation.questions().get(0).text();
        }
        boolean alone = evaluation.results().stream()
                .flatMap(result -> result.subjects().stream())
                .allMatch(other -> other.verdict() == Verdict.PASS || other.id().equals(subject.id()));
        List<String> remedies = alone
                ? explainer.explain(subject.id()).advice().stream()
                        .reduce((first, forAllEditions) -> forAllEditions)
                        .stream()
                        .flatMap(advice -> Stream.of(true, false)
                                .flatMap(distance -> advice.remedies().stream()
                                        .filter(remedy -> (remedy.kind() == Remedy.Kind.DISTANCE) == distance)
                                        .limit(1)))
                        .map(Remedy::text)
                        .toList()
                : explainer.overview().remedies().stream()
                        .map(Overview.DeviceRemedy::text)
                        .toList();
        return remedies.isEmpty()
                ? "no change of distance, power, gain or duty gives a pass"
                : String.join("; or ", remedies);
    }

    /**
     * Returns the date from which the result is binding. That is the latest of the edition's effective date, the
     * deciding provisions' effective dates, and the end date of the superseded edition.
     */
    private static Optional<LocalDate> bindsFrom(EditionResult result, SubjectResult subject, Rulebook rulebook) {
        Edition edition = result.edition();
        Stream<LocalDate> provisions = Stream.ofNullable(subject.decisive())
                .flatMap(finding -> finding.provisions().stream())
                .flatMap(id -> edition.provision(id).stream())
                .flatMap(provision -> Stream.ofNullable(provision.heading().effective()));
        Stream<LocalDate> endOfOld =
                rulebook.predecessors(edition).stream().flatMap(old -> SupersededPin.endOf(old, rulebook).stream());
        return Stream.of(Stream.ofNullable(edition.effective()), provisions, endOfOld)
                .flatMap(Function.identity())
                .max(Comparator.naturalOrder());
    }
}
