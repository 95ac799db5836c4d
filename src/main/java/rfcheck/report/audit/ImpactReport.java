package rfcheck.report.audit;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import rfcheck.audit.PlacedRulebook;
import rfcheck.audit.impact.Impact;
import rfcheck.audit.impact.OneSided;
import rfcheck.audit.impact.Shift;
import rfcheck.audit.impact.SupersededPin;
import rfcheck.finding.SubjectResult;
import rfcheck.quantity.Numbers;
import rfcheck.report.Ink;
import rfcheck.report.Shown;
import rfcheck.report.TextTable;
import rfcheck.rulebook.Basis;
import rfcheck.source.wording.English;

/** What a change of edition does to devices, as text or JSON. */
public final class ImpactReport {
    private ImpactReport() {}

    /** Renders the impact as text; {@code refused} names the files that could not be checked. */
    public static String text(Impact impact, List<String> refused, Ink ink) {
        boolean whole = impact.after() instanceof PlacedRulebook;
        // Between two editions the header names the edition, so the file takes its column.
        String first = whole ? "Edition" : "File";
        String last = whole ? "File" : "";
        TextTable changed = new TextTable("Subject", "From", "To", "Clause", first, last);
        for (Shift shift : impact.changed()) {
            Shift.Cause cause = shift.cause();
            List<String> remarks = new ArrayList<>(
                    List.of(cause.reason() + (cause.citation().isEmpty() ? "" : " [" + cause.citation() + "]")));
            unconfirmed(shift).ifPresent(remarks::add);
            changed.row(
                    List.of(
                            shift.subject(),
                            Shown.verdict(shift.before().verdict()),
                            Shown.verdict(shift.after().verdict()),
                            cause.check(),
                            whole ? editions(shift) : shift.file(),
                            whole ? shift.file() : ""),
                    UnaryOperator.identity(),
                    remarks);
        }
        TextTable oneSided = new TextTable("Subject", "From", "To", "Edition", "File");
        for (OneSided result : impact.oneSided()) {
            String subject = result.subject().isEmpty() ? "the device" : result.subject();
            String from = result.isNew() ? "-" : Shown.verdict(result.verdict());
            String to = result.isNew() ? Shown.verdict(result.verdict()) : "-";
            List<String> cells = List.of(subject, from, to, result.regulation(), result.file());
            oneSided.row(cells, UnaryOperator.identity(), List.of(result.reason()));
        }
        TextTable pins = new TextTable("Edition", "Verdict", "Successor", "Verdict", "File");
        for (SupersededPin pin : impact.pins()) {
            String after = Shown.verdict(pin.verdictAfter());
            List<String> cells =
                    List.of(pin.regulation(), Shown.verdict(pin.verdict()), pin.successor(), after, pin.file());
            pins.row(cells, UnaryOperator.identity(), List.of(pin.inWords()));
        }
        TextTable losses = new TextTable("Subject", ">Loss", ">Was", ">Now", "Verdict", "Clause", first, last);
        for (Shift shift : impact.losses()) {
            losses.row(List.of(
                    shift.subject(),
                    Numbers.fixed(shift.lossDb().orElseThrow(), 2) + " dB",
                    shift.before().measure().map(Shown::margin).orElse(""),
                    shift.after().measure().map(Shown::margin).orElse(""),
                    Shown.verdict(shift.after().verdict()) + (isUnconfirmed(shift.after()) ? " (unconfirmed)" : ""),
                    oldAndNew(check(shift.before()), check(shift.after())),
                    whole ? editions(shift) : shift.file(),
                    whole ? shift.file() : ""));
        }
        return Sides.header(impact.before(), impact.after(), ink)
                .rendered(dates(impact.dates()))
                .section("Verdicts that change", changed)
                .section("Results on one side only", oneSided)
                .section("Using a superseded edition", pins)
                .section("Largest losses of margin", losses)
                .line("")
                .line(summary(impact, refused))
                .toString();
    }

    public static ObjectNode json(Impact impact, List<String> refused) {
        ObjectNode root = Sides.document(impact.before(), impact.after())
                .put("devices", impact.devices())
                .put("subjects", impact.subjects())
                .putPOJO(
                        "dates",
                        impact.dates().stream().map(LocalDate::toString).toList())
                .putPOJO("warnings", impact.warnings())
                .putPOJO("refused", refused);
        ArrayNode changed = root.putArray("changed");
        for (Shift shift : impact.changed()) {
            Shift.Cause cause = shift.cause();
            write(shift, changed.addObject())
                    .put("check", cause.check())
                    .put("citation", cause.citation())
                    .put("rule", cause.rule())
                    .put("reason", cause.reason());
        }
        ArrayNode oneSided = root.putArray("one_sided");
        impact.oneSided()
                .forEach(result -> oneSided.addObject()
                        .put("file", result.file())
                        .put("regulation", result.regulation())
                        .put("subject", result.subject())
                        .put(result.isNew() ? "to" : "from", result.verdict().label())
                        .put("reason", result.reason()));
        ArrayNode pins = root.putArray("pinned");
        impact.pins()
                .forEach(pin -> pins.addObject()
                        .put("file", pin.file())
                        .put("regulation", pin.regulation())
                        .put("successor", pin.successor())
                        .put("accepted", !pin.lapsed())
                        .put("binds_from", pin.bindsFrom().toString())
                        .put("from", pin.verdict().label())
                        .put("to", pin.verdictAfter().label()));
        ArrayNode losses = root.putArray("losses");
        impact.losses()
                .forEach(shift -> write(shift, losses.addObject())
                        .put("from_check", check(shift.before()))
                        .put("check", check(shift.after())));
        return root;
    }

    private static ObjectNode write(Shift shift, ObjectNode node) {
        node.put("file", shift.file())
                .put("device", shift.device())
                .put("date", shift.date().toString())
                .put("subject", shift.subject())
                .put("from_regulation", shift.regulationBefore())
                .put("regulation", shift.regulationAfter())
                .put("from", shift.before().verdict().label())
                .put("to", shift.after().verdict().label())
                .put("from_basis", shift.before().basis().label())
                .put("to_basis", shift.after().basis().label());
        if (shift.lossDb().isPresent()) {
            node.put("from_margin_db", shift.before().measure().orElseThrow().marginDb());
            node.put("to_margin_db", shift.after().measure().orElseThrow().marginDb());
            node.put("loss_db", shift.lossDb().get());
        }
        return node;
    }

    private static String editions(Shift shift) {
        return oldAndNew(shift.regulationBefore(), shift.regulationAfter());
    }

    private static String oldAndNew(String was, String is) {
        return was.equals(is) ? is : was + ", now " + is;
    }

    private static Optional<String> unconfirmed(Shift shift) {
        boolean was = isUnconfirmed(shift.before());
        boolean is = isUnconfirmed(shift.after());
        return was || is
                ? Optional.of((was && is ? "each" : was ? "the old" : "the new") + " verdict " + Shown.UNCONFIRMED)
                : Optional.empty();
    }

    private static boolean isUnconfirmed(SubjectResult subject) {
        return subject.basis() == Basis.UNCONFIRMED;
    }

    private static String check(SubjectResult subject) {
        return subject.decisive() == null ? "" : subject.decisive().check();
    }

    static String dates(List<LocalDate> dates) {
        if (dates.isEmpty()) {
            return "";
        }
        return "As of "
                + (dates.size() == 1
                        ? dates.get(0)
                        : "each device's own date, " + dates.get(0) + " to " + dates.get(dates.size() - 1))
                + "\n";
    }

    private static String summary(Impact impact, List<String> refused) {
        long pinned = impact.pins().stream().map(SupersededPin::file).distinct().count();
        long hit = impact.pins().stream()
                .filter(SupersededPin::changesVerdict)
                .map(SupersededPin::file)
                .distinct()
                .count();
        long files = impact.changed().stream().map(Shift::file).distinct().count();
        return "Verdicts changed: " + impact.changed().size() + " of " + impact.subjects() + ", in " + files + " of "
                + English.count(impact.devices(), "device") + "."
                + (impact.oneSided().isEmpty()
                        ? ""
                        : " Results on one side only: " + impact.oneSided().size() + ".")
                + (pinned == 0
                        ? ""
                        : " Using a superseded edition: " + English.count(pinned, "device") + ", of which " + hit
                                + " with a different verdict under the edition in force.")
                + (refused.isEmpty() ? "" : " Not checked: " + String.join(", ", refused) + ".");
    }
}
