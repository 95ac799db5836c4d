package rfcheck.report.rules;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rfcheck.audit.sign.Approvals;
import rfcheck.authoring.Unconfirmed;
import rfcheck.report.Ink;
import rfcheck.report.Json;
import rfcheck.report.TableLayout;
import rfcheck.report.TextLines;
import rfcheck.report.TextTable;
import rfcheck.rulebook.Constant;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Heading;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.Statement;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.errata.Erratum;
import rfcheck.rulebook.lock.Revision;

/** Lists a rulebook's editions: their dates, which are in force on a given day, and their unconfirmed values. */
public final class EditionList {
    private EditionList() {}

    /** With {@code approvals}, also says who approved each revision. */
    public static String text(Rulebook rulebook, LocalDate date, @Nullable Approvals approvals, Ink ink) {
        TextTable editions =
                new TextTable("Edition", ">Rev", "First day", "Last day", "Accepted until", "On " + date, "Title");
        for (Edition edition : rulebook.editions()) {

            editions.row(List.of(
                    edition.id(),
                    String.valueOf(edition.revision()),
                    Objects.toString(edition.effective(), "-"),
                    rulebook.lastDay(edition).map(LocalDate::toString).orElse("-"),
                    rulebook.acceptedUntil(edition).map(LocalDate::toString).orElse("-"),
                    standing(rulebook, edition, date),
                    edition.title()));
        }
        TextLines out = new TextLines(ink)
                .rendered(editions.render(""))
                .section("Errata", rulebook.errata().stream().map(Erratum::text).toList());
        if (approvals != null) {
            TextTable table = new TextTable("Edition", ">Rev", "Approved by");
            for (Revision revision : revisions(rulebook)) {
                List<String> signers = approvals.signersOf(revision);
                String who = signers.isEmpty() ? "nobody" : String.join(", ", signers);
                table.row(List.of(revision.id(), String.valueOf(revision.number()), who));
            }
            out.section("Approvals", table);
        }
        return out + unconfirmed(rulebook, false, ink);
    }

    /** Lists what is unconfirmed in each edition; {@code withValues} adds the numbers, row by row. */
    public static String unconfirmed(Rulebook rulebook, boolean withValues, Ink ink) {
        TextLines text = new TextLines(ink);
        for (Edition edition : rulebook.editions()) {
            TextTable table = new TextTable("Entry", "Citation", "Title");
            for (Unconfirmed open : Unconfirmed.in(edition)) {
                Heading heading = open.provision().heading();
                String entry = heading.id()
                        + (open.row() == null ? "" : ", row " + open.row().label());
                List<String> values = withValues ? values(open) : List.of();
                table.row(List.of(entry, open.citation(), heading.title()), UnaryOperator.identity(), values);
            }
            text.section("Unconfirmed in " + edition.id(), table);
        }
        return text.toString();
    }

    private static List<String> values(Unconfirmed open) {
        if (open.provision() instanceof Table table) {
            TableLayout layout = TableLayout.of(table);
            Row only = open.row();
            return IntStream.range(0, layout.rows().size())
                    .filter(index -> only == null || only.printedRows().contains(index))
                    .mapToObj(layout.rows()::get)
                    .map(cells -> IntStream.range(0, cells.size())
                            .filter(i -> !List.of("", "-").contains(cells.get(i)))
                            .mapToObj(i -> layout.headings().get(i) + ": " + cells.get(i))
                            .collect(Collectors.joining(", ")))
                    .toList();
        }
        return List.of(
                open.provision() instanceof Constant constant
                        ? constant.text()
                        : ((Statement) open.provision()).text());
    }

    public static ObjectNode json(Rulebook rulebook, LocalDate date, @Nullable Approvals approvals) {
        ObjectNode json = Json.document().put("date", date.toString());
        ArrayNode editions = json.putArray("editions");
        for (Edition edition : rulebook.editions()) {

            ArrayNode doubts = EditionJson.identify(editions.addObject(), rulebook, edition)
                    .put("in_force", rulebook.isInForce(edition, date))
                    .put("standing", standing(rulebook, edition, date))
                    .putArray("unconfirmed");
            Unconfirmed.in(edition)
                    .forEach(doubt -> doubts.addObject()
                            .put("id", doubt.provision().id())
                            .put("row", doubt.row() == null ? null : doubt.row().label())
                            .put("citation", doubt.citation())
                            .put("file", doubt.position().file())
                            .put("line", doubt.position().line())
                            .putPOJO("values", values(doubt)));
        }
        if (approvals != null) {
            ArrayNode list = json.putArray("approvals");
            revisions(rulebook)
                    .forEach(revision -> list.addObject()
                            .put("id", revision.id())
                            .put("revision", revision.number())
                            .put("digest", revision.digest())
                            .putPOJO("approved_by", approvals.signersOf(revision)));
        }
        return json;
    }

    private static List<Revision> revisions(Rulebook rulebook) {
        return rulebook.editions().stream()
                .flatMap(edition -> rulebook.revisions(edition).stream())
                .distinct()
                .toList();
    }

    private static String standing(Rulebook rulebook, Edition edition, LocalDate date) {
        if (rulebook.isInForce(edition, date)) {
            return edition.chosenByDate() ? "in force" : "by name only";
        }
        if (edition.effective() != null && date.isBefore(edition.effective())) {
            return "not yet in force";
        }
        return rulebook.acceptedUntil(edition)
                        .filter(until -> !date.isAfter(until))
                        .isPresent()
                ? "still accepted"
                : "superseded";
    }
}
