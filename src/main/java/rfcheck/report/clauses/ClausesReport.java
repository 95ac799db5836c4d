package rfcheck.report.clauses;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.authoring.clauses.ClauseList;
import rfcheck.authoring.clauses.ClauseRuns;
import rfcheck.authoring.clauses.StandardClause;
import rfcheck.authoring.clauses.StandardClause.Treatment;
import rfcheck.report.Ink;
import rfcheck.report.Json;
import rfcheck.report.TextLines;
import rfcheck.rulebook.Heading;
import rfcheck.source.wording.English;

/** A standard's clauses, what an edition does about each, and the rules and cases that show it. */
public final class ClausesReport {
    private ClausesReport() {}

    /** Renders the list as text. Each clause's rules and cases are counted, and also named if {@code full}. */
    public static String text(ClauseList list, ClauseRuns runs, boolean full, Ink ink) {
        TextLines out = new TextLines(ink)
                .bold(list.edition().id() + ": " + list.edition().title())
                .line(scope(list));
        for (StandardClause clause : list.clauses()) {
            List<String> lines = new ArrayList<>(List.of(clause.says(), clause.reason()));
            if (!clause.provisions().isEmpty()) {
                lines.add("Provisions: " + String.join(", ", clause.provisions()) + "; "
                        + English.count(runs.rulesOf(clause).size(), "rule") + ", "
                        + English.count(runs.casesOf(clause).size(), "case"));
            }
            if (full) {
                runs.rulesOf(clause).forEach(rule -> lines.add("  rule: " + rule));
                runs.casesOf(clause).forEach(name -> lines.add("  case: " + name));
            }
            lines.removeIf(String::isEmpty);
            out.line("")
                    .bold(clause.citation(), ": " + inWords(clause.status()))
                    .lines("  ", lines);
        }
        if (!unclaimed(list).isEmpty()) {
            out.line("").line("In no clause of the list: " + String.join(", ", unclaimed(list)));
        }
        return out.line("").line(summary(list)).toString();
    }

    public static ObjectNode json(ClauseList list, ClauseRuns runs) {
        ObjectNode root = Json.document()
                .put("regulation", list.edition().id())
                .put("revision", list.edition().revision())
                .put("source", list.source())
                .put("complete", list.complete());
        ArrayNode clauses = root.putArray("clauses");
        for (StandardClause clause : list.clauses()) {
            clauses.addObject()
                    .put("citation", clause.citation())
                    .put("says", clause.says())
                    .put("status", clause.status().label())
                    .put("reason", clause.reason())
                    .putPOJO("provisions", clause.provisions())
                    .putPOJO("rules", runs.rulesOf(clause))
                    .putPOJO("cases", runs.casesOf(clause));
        }
        return root.putPOJO("unclaimed", unclaimed(list));
    }

    /** Says what the list was made from, and whether it is partial. */
    public static String scope(ClauseList list) {
        return list.source()
                + (list.complete() ? "." : ". The list is partial: a clause that it lacks is not evaluated.");
    }

    public static String summary(ClauseList list) {
        return English.count(list.clauses().size(), "clause") + ": "
                + Stream.of(Treatment.values())
                        .map(status -> list.clauses().stream()
                                        .filter(clause -> clause.status() == status)
                                        .count() + " " + inWords(status))
                        .collect(Collectors.joining(", "))
                + ".";
    }

    public static String inWords(Treatment status) {
        return switch (status) {
            case EVALUATED -> "evaluated";
            case PARTLY -> "partly evaluated";
            case NOT_EVALUATED -> "not evaluated";
            case NO_REQUIREMENT -> "no requirement";
        };
    }

    private static List<String> unclaimed(ClauseList list) {
        return list.unclaimed().stream().map(Heading::id).toList();
    }
}
