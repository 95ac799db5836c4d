package rfcheck.report.rules;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rfcheck.report.Ink;
import rfcheck.report.Json;
import rfcheck.report.TextTable;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Heading;
import rfcheck.rulebook.Provision;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.Table;
import rfcheck.source.Position;

/** A rulebook's editions: their dates, which hold on a day, and what in them is unconfirmed. */
public final class EditionList {
    private EditionList() {}

    /** A provision that is unconfirmed as a whole, or one row of a table. */
    private record Doubt(Heading heading, @Nullable String row, Position position) {}

    public static String text(Rulebook rulebook, LocalDate date, Ink ink) {
        TextTable editions =
                new TextTable("Edition", ">Rev", "First day", "Last day", "Accepted until", "On " + date, "Title");
        StringBuilder doubts = new StringBuilder();
        for (Edition edition : rulebook.editions()) {
            Tenure tenure = Tenure.of(rulebook, edition);
            editions.row(List.of(
                    edition.id(),
                    String.valueOf(edition.revision()),
                    Objects.toString(edition.effective(), "-"),
                    Objects.toString(tenure.lastDay(), "-"),
                    Objects.toString(tenure.acceptedUntil(), "-"),
                    standing(rulebook, tenure, date),
                    edition.title()));
            TextTable table = new TextTable("Entry", "Citation", "Title");
            doubts(edition)
                    .forEach(doubt -> table.row(List.of(
                            doubt.heading().id() + (doubt.row() == null ? "" : ", row " + doubt.row()),
                            doubt.heading().citation(),
                            doubt.heading().title())));
            if (!table.isEmpty()) {
                doubts.append('\n')
                        .append(ink.bold("Unconfirmed in " + edition.id()))
                        .append('\n');
                doubts.append(table.render("  "));
            }
        }
        return editions.render("") + doubts;
    }

    public static ObjectNode json(Rulebook rulebook, LocalDate date) {
        ObjectNode json = Json.document().put("date", date.toString());
        ArrayNode editions = json.putArray("editions");
        for (Edition edition : rulebook.editions()) {
            Tenure tenure = Tenure.of(rulebook, edition);
            ArrayNode doubts = tenure.putInto(editions.addObject())
                    .put("in_force", rulebook.isInForce(edition, date))
                    .put("standing", standing(rulebook, tenure, date))
                    .putArray("unconfirmed");
            doubts(edition)
                    .forEach(doubt -> doubts.addObject()
                            .put("id", doubt.heading().id())
                            .put("row", doubt.row())
                            .put("citation", doubt.heading().citation())
                            .put("file", doubt.position().file())
                            .put("line", doubt.position().line()));
        }
        return json;
    }

    private static String standing(Rulebook rulebook, Tenure tenure, LocalDate date) {
        Edition edition = tenure.edition();
        if (rulebook.isInForce(edition, date)) {
            return edition.chosenByDate() ? "in force" : "by name only";
        }
        if (edition.effective() != null && date.isBefore(edition.effective())) {
            return "not yet in force";
        }
        LocalDate until = tenure.acceptedUntil();
        return until != null && !date.isAfter(until) ? "still accepted" : "superseded";
    }

    private static List<Doubt> doubts(Edition edition) {
        List<Doubt> doubts = new ArrayList<>();
        for (Provision provision : edition.provisions()) {
            Heading heading = provision.heading();
            if (heading.basis() == Basis.UNCONFIRMED) {
                doubts.add(new Doubt(heading, null, heading.position()));
            } else if (provision instanceof Table table) {
                table.rows().stream()
                        .filter(row -> row.basis() == Basis.UNCONFIRMED)
                        .forEach(row -> doubts.add(new Doubt(heading, row.label(), row.position())));
            }
        }
        return doubts;
    }
}
