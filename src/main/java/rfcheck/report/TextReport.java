package rfcheck.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import rfcheck.explain.Overview;
import rfcheck.finding.EditionResult;
import rfcheck.finding.Emission;
import rfcheck.finding.Evaluation;
import rfcheck.finding.Finding;
import rfcheck.finding.Headroom;
import rfcheck.finding.Measure;
import rfcheck.finding.Status;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;
import rfcheck.finding.detail.Role;
import rfcheck.quantity.Unit;
import rfcheck.report.layout.DishLayout;
import rfcheck.report.layout.MissedCondition;
import rfcheck.report.layout.PlainTable;
import rfcheck.report.layout.Route;
import rfcheck.report.layout.UnreadList;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Edition;

/** An evaluation as tables for a terminal: the verdict first, then each subject's deciding figure. */
public final class TextReport {
    private static final int MOST_IDS_IN_A_NOTE = 6;

    private static final int MOST_UNREAD = 8;

    private final Ink ink;
    private final StringBuilder out = new StringBuilder();

    private TextReport(Ink ink) {
        this.ink = ink;
    }

    public static String of(Evaluation evaluation, Ink ink) {
        return of(evaluation, List.of(), ink);
    }

    /** Renders the report, and lists under the verdicts the other editions under which the device would pass. */
    public static String of(Evaluation evaluation, List<Overview.OtherEdition> others, Ink ink) {
        TextReport report = new TextReport(ink);
        report.summary(evaluation, others);
        report.unread(new UnreadList(evaluation));
        evaluation.results().forEach(report::edition);
        report.list("How the input was read", evaluation.notes());
        report.out.append(QuestionsText.of(evaluation.questions(), ink));
        return report.out.toString();
    }

    /** Returns the line that opens a report: the verdict, the device and the date. */
    public static String headline(Evaluation evaluation, Ink ink) {
        Verdict verdict = evaluation.verdict();
        return ink.verdict(verdict, Shown.verdict(verdict)) + "  "
                + ink.bold(Ink.inert(evaluation.device().name())) + ", as of " + evaluation.date() + ", "
                + evaluation.device().exposure().value().label() + " exposure"
                + Shown.labMargin(", with a margin of ", evaluation) + "\n";
    }

    private void summary(Evaluation evaluation, List<Overview.OtherEdition> others) {
        out.append(headline(evaluation, ink));
        for (EditionResult result : evaluation.results()) {
            out.append("  " + result.edition().id() + ": "
                    + ink.verdict(result.verdict(), result.verdict().label()));
            result.tightest()
                    .ifPresent(subject -> subject.measure()
                            .ifPresent(measure -> out.append(", worst is " + Ink.inert(subject.id()) + " at "
                                    + Shown.ratio(measure)
                                    + (subject.position() == null ? "" : " (" + Ink.inert(subject.position()) + ")"))));
            out.append(Shown.ifUnconfirmed(result.basis()) + "\n");
            MissedCondition.all(result).forEach(missed -> under("Condition not met: " + missed.words()));
            result.edition().errata().forEach(erratum -> under(erratum.text()));
            others.stream()
                    .filter(other ->
                            other.inPlaceOf().id().equals(result.edition().id()))
                    .forEach(other -> under(other.text() + (other.basis() == Basis.UNCONFIRMED ? " (unconfirmed)" : "")
                            + ": " + other.options()));
        }
    }

    private void unread(UnreadList unread) {
        if (!unread.isEmpty()) {
            PlainTable table = unread.table(MOST_UNREAD);
            out.append("  " + unread.summary() + (table.notes().isEmpty() ? "" : " (--format json lists all)") + "\n");
            table.rows()
                    .forEach(row -> under(row.get(0).text() + ", " + row.get(2).text() + ": "
                            + row.get(1).text()));
            table.notes().forEach(this::under);
        }
    }

    private void under(String line) {
        out.append("    ").append(Ink.inert(line)).append('\n');
    }

    private void edition(EditionResult result) {
        Edition edition = result.edition();
        out.append('\n')
                .append(ink.bold(Ink.inert(edition.id() + ": " + edition.title())))
                .append((edition.inLab() ? " (the lab's own, revision " : " (revision ") + edition.revision() + ", "
                        + Shown.shortDigest(edition) + ")\n");
        TextTable table = new TextTable(
                "Verdict", "Subject", "Check", ">Value", ">Limit", ">Ratio", ">Margin", "Basis", "Citation");
        List<String> previous = List.of();
        for (SubjectResult subject : result.subjects()) {
            SubjectResult there = subject.position() == null
                    ? subject
                    : subject.positions().getOrDefault(subject.position(), subject);
            List<String> reasons = reasons(subject, there);
            List<String> remarks = remarks(subject, there);
            remarks.addAll(reasons.size() > 1 && reasons.equals(previous) ? List.of("- as above") : reasons);
            previous = reasons;
            table.row(cells(subject), text -> ink.verdict(subject.verdict(), text), remarks);
        }
        out.append(table.render("  "));
        headroom(result);
        DishLayout.of(result).forEach(dish -> out.append("\n  " + Ink.inert(dish.title()) + "\n" + dish.text("  ")));
        list("  Notes", notes(result));
        list("  Confirmed in the lab", result.confirmations());
        list(
                "  Not evaluated",
                result.notEvaluated().stream()
                        .map(clause -> clause.text() + " [" + clause.citation() + "]")
                        .toList());
    }

    private static List<String> cells(SubjectResult subject) {
        Finding finding = subject.decisive();
        Measure measure = Shown.decidingFigures(subject).orElse(null);
        String name = subject.id() + Shown.at(subject.position());
        if (finding == null || measure == null) {
            return List.of(subject.verdict().label(), name, "", "", "", "", "", "", "");
        }
        return List.of(
                subject.verdict().label(),
                name,
                finding.check(),
                Shown.value(measure),
                Shown.limit(measure),
                Shown.ratio(measure),
                Shown.margin(measure),
                subject.basis().label(),
                finding.citation());
    }

    /**
     * Returns the lines under a subject's row: its other figures at the deciding position, and the positions that do
     * not pass or that need a separation ratio.
     */
    private static List<String> remarks(SubjectResult subject, SubjectResult there) {
        List<String> remarks = new ArrayList<>();
        Finding decisive = subject.decisive();
        if (decisive != null && subject.isSet()) {
            remarks.add("= " + Shown.terms(decisive, ", "));
        }
        for (Finding finding : there.findings()) {
            Measure measure = finding.measure();
            if (measure != null && isShownBeside(finding, there)) {
                remarks.add((finding.status() == Status.NOT_APPLICABLE && !finding.isMeasured()
                                ? "estimate, not used: "
                                : "also ")
                        + partOf(finding) + measure.quantity() + " " + Shown.value(measure) + " of "
                        + Shown.limit(measure) + ", " + Shown.ratio(measure) + " (" + finding.check() + ")");
            }
        }
        for (SubjectResult other : subject.positions().values()) {
            Finding separation = other.decisive();
            if (separation != null && Shown.isSeparation(separation)) {
                other.findings().stream()
                        .filter(sum -> Route.isSarSum(other, sum))
                        .flatMap(sum -> sum.sarSum().stream())
                        .forEach(sum -> remarks.add("the SAR sum" + Shown.at(other.position()) + " is "
                                + Shown.value(sum) + " of " + Shown.limit(sum) + "; its separation ratio is "
                                + other.measure()
                                        .map(ratio -> Shown.value(ratio) + " of " + Shown.limit(ratio))
                                        .orElse("")));
            }
            if (other.verdict() != Verdict.PASS && !Objects.equals(other.position(), subject.position())) {
                remarks.add("also " + other.verdict().label() + Shown.at(other.position())
                        + Shown.decidingFigures(other)
                                .map(measure -> ", " + Shown.ratio(measure))
                                .orElse(""));
            }
        }
        return remarks;
    }

    /** Returns the reasons why the subject needs evaluation; empty for any other verdict. */
    private static List<String> reasons(SubjectResult subject, SubjectResult there) {
        if (subject.verdict() != Verdict.NEEDS_EVALUATION) {
            return List.of();
        }
        List<String> reasons = new ArrayList<>(List.of("- " + subject.message()));
        Emission emission = subject.emission();
        boolean lacksGain = emission != null && emission.conductedMw() != null && !emission.hasEirp();
        if ((subject.decisive() == null || lacksGain) && !Route.isOnlyCompared(there)) {
            there.findings().stream()
                    .filter(finding -> !finding.reasons().isEmpty())
                    .map(finding ->
                            "- " + partOf(finding) + finding.check() + ": " + String.join("; ", finding.reasons()))
                    .distinct()
                    .forEach(reasons::add);
        }
        return reasons;
    }

    /**
     * Tells whether a finding that does not decide the verdict gets its own line. A transmitter's row cannot show
     * several measurements or parts, or both a measurement and an estimate.
     */
    private static boolean isShownBeside(Finding finding, SubjectResult subject) {
        if (subject.isSet() || Route.decides(subject, finding)) {
            return false;
        }
        boolean outranked = finding.status() == Status.NOT_APPLICABLE;
        boolean settlesAPart =
                finding.part() != null && (finding.status() == Status.PASS || finding.status() == Status.EXEMPT);
        return outranked
                || settlesAPart
                || (finding.isMeasured() && finding.role().kind() != Role.Kind.CONDITION);
    }

    private static String partOf(Finding finding) {
        return finding.part() == null ? "" : finding.part() + ": ";
    }

    private void headroom(EditionResult result) {
        TextTable table = new TextTable(
                "Headroom", "Frequency", ">EIRP", ">Min distance", ">Max power", ">Max gain", "Exempt by");
        for (SubjectResult subject : result.subjects()) {
            Headroom headroom = subject.headroom();
            Emission emission = subject.emission();
            if (headroom != null && subject.decisive() != null) {
                table.row(List.of(
                        subject.id(),
                        emission == null ? "" : emission.frequency().toString(),
                        emission == null ? "" : Unit.MILLIWATT.show(emission.eirpMw()),
                        Shown.minDistance(headroom),
                        Shown.maxPower(headroom),
                        Shown.maxGain(headroom),
                        subject.findings().stream()
                                .filter(finding -> finding.status() == Status.EXEMPT)
                                .map(finding -> finding.check()
                                        + (finding.basis() == Basis.UNCONFIRMED ? " (unconfirmed)" : ""))
                                .distinct()
                                .collect(Collectors.joining(", "))));
            }
        }
        if (!table.isEmpty()) {
            out.append('\n').append(table.render("  "));
            out.append("  Headroom is where the far-field ratio reaches 100 %; it does not apply to portable use.\n");
        }
    }

    /** Gives each note once, with the subjects that it is about. */
    private static List<String> notes(EditionResult result) {
        List<String> notes = new ArrayList<>();
        Shown.byNote(
                        result.subjects(),
                        SubjectResult::id,
                        subject -> subject.findings().stream().flatMap(finding -> finding.notes().stream()))
                .forEach((note, ids) -> notes.add(
                        (ids.size() > MOST_IDS_IN_A_NOTE ? ids.size() + " transmitters" : String.join(", ", ids)) + ": "
                                + note));
        return notes;
    }

    private void list(String heading, List<String> items) {
        if (!items.isEmpty()) {
            out.append('\n').append(heading).append('\n');
            items.forEach(item -> out.append("  - ").append(Ink.inert(item)).append('\n'));
        }
    }
}
