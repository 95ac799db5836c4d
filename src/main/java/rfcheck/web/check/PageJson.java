package rfcheck.web.check;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.read.Separations;
import rfcheck.device.unread.UnreadKeys;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;
import rfcheck.report.Json;
import rfcheck.report.Shown;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.clause.Attribute;
import rfcheck.source.Node;
import rfcheck.source.wording.English;
import rfcheck.web.http.PageWords;
import rfcheck.web.http.Replies;
import rfcheck.web.yaml.TreeJson;

/** Builds the JSON for the Check page's script. {@code check/answer.js} describes the fields. */
final class PageJson {
    private static final Comparator<Judged> WORST_LAST = Comparator.comparing(Judged::result, Shown.WORST_LAST);

    private record Judged(Edition edition, SubjectResult result) {}

    private PageJson() {}

    static ObjectNode of(CheckPage page) {
        OpenDevice device = page.device().orElse(null);
        boolean unusable = device == null || device.isUnusable();
        ObjectNode json = Replies.object()
                .put("name", page.name())
                .put("title", page.title())
                .put("text", page.text())
                .put("table", device == null || device.isTable())
                .put("unreadTable", device == null || device.isUnreadTable())
                .put("editable", page.written().isPresent() && device != null && !device.isUnreadTable())
                .put("unusable", unusable);
        List<String> remarks = device == null || unusable
                ? page.faults().stream().map(Fault::message).toList()
                : device.remarks();
        Json.putTexts(json, "remarks", remarks);
        json.set("device", TreeJson.json(keys(page.written().orElse(WrittenKeys.EMPTY))));
        json.set("work", device == null ? Replies.object() : device.changedWork());
        Map<String, List<Judged>> results = results(page);
        rows(page, results, json.putArray("rows"));
        sets(page, results, json.putArray("sets"));
        Json.putTexts(json, "positions", CellKey.positions(page.written().orElse(WrittenKeys.EMPTY), page.rows()));
        ArrayNode attributes = json.putArray("attributes");
        for (Attribute attribute : page.attributes()) {
            ObjectNode declared =
                    attributes.addObject().put("name", attribute.name()).put("question", attribute.question());
            Json.putTexts(declared, "values", attribute.values());
        }
        json.putObject("html")
                .put("summary", Replies.render("check/summary", page))
                .put("results", Replies.render("check/results", page));
        return json;
    }

    private static Node.Mapping keys(Node.Mapping written) {
        Node.Mapping plain =
                WrittenKeys.DEVICE.plain(written).without("transmitters").without(UnreadKeys.KEY);
        if (WrittenKeys.DEVICE.text(plain, "distance").equals(Separations.NOT_STATED)) {
            plain = plain.without("distance");
        }
        List<Node.Mapping> sets = WrittenKeys.DEVICE.items(plain, "simultaneous").stream()
                .map(WrittenKeys.SET::plain)
                .toList();
        return sets.isEmpty() ? plain : WrittenKeys.DEVICE.with(plain, "simultaneous", sets);
    }

    private static void rows(CheckPage page, Map<String, List<Judged>> results, ArrayNode rows) {
        Map<String, ObjectNode> byId = new HashMap<>();
        for (Node.Mapping transmitter : page.rows()) {
            ObjectNode row = rows.addObject();
            Map<String, String> cells = GridCells.of(transmitter);
            cells.forEach(row.putObject("cells")::put);
            row.putObject("marks");
            String id = cells.getOrDefault("id", "").strip();
            byId.put(id, row);
            List<Judged> judged = results.getOrDefault(id, List.of());
            putWorst(row, judged);
            ObjectNode positions = row.putObject("positions");
            judged.stream()
                    .flatMap(each -> each.result.positions().entrySet().stream()
                            .map(there -> Map.entry(there.getKey(), new Judged(each.edition, there.getValue()))))
                    .collect(Collectors.groupingBy(
                            Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())))
                    .forEach((name, there) -> putWorst(positions.putObject(name), there));
        }
        page.tableEdits().forEach(edit -> mark(byId.get(edit.id()), edit.cell(), "changed", edit.text()));
        page.marks().forEach(mark -> mark(byId.get(mark.id()), mark.cell(), "stale", StaleMeasurements.text(mark)));
        for (Fault fault : page.faults()) {
            if (rows.get(fault.row()) instanceof ObjectNode row) {
                row.put("detail", (row.path("detail").asText() + "\n" + fault.message()).strip());
                mark(row, fault.key(), "problem", fault.message());
            }
        }
    }

    private static void mark(@Nullable ObjectNode row, String cell, String kind, String note) {
        if (row != null) {
            row.withObjectProperty("marks").putObject(cell).put("kind", kind).put("note", note);
        }
    }

    private static void sets(CheckPage page, Map<String, List<Judged>> results, ArrayNode sets) {
        Stream.ofNullable(page.evaluation())
                .flatMap(evaluation -> evaluation.device().sets().stream())
                .flatMap(set -> results.getOrDefault(set.id(), List.of()).stream().max(WORST_LAST).stream())
                .sorted(WORST_LAST.reversed())
                .forEach(set -> putWorst(sets.addObject(), List.of(set))
                        .put("id", set.result.id())
                        .put("members", String.join(" + ", set.result.members())));
    }

    private static ObjectNode putWorst(ObjectNode json, List<Judged> judged) {
        Judged worst = judged.stream().max(WORST_LAST).orElse(null);
        if (worst == null) {
            return json.put("verdict", "").put("result", "").put("share", "").put("detail", "");
        }
        SubjectResult result = worst.result;
        String word = ResultWords.verdict(result);
        return json.put("verdict", result.verdict().label())
                .put("result", result.verdict() == Verdict.NEEDS_EVALUATION ? "evaluate" : word)
                .put("share", ResultWords.share(result))
                .put(
                        "detail",
                        English.capitalised(word) + ResultWords.at(result) + " under " + PageWords.name(worst.edition)
                                + (ResultWords.squared(result).isEmpty() ? "" : "; " + ResultWords.squared(result)));
    }

    /** Returns each subject's results under all editions. */
    private static Map<String, List<Judged>> results(CheckPage page) {
        return Stream.ofNullable(page.evaluation())
                .flatMap(evaluation -> evaluation.results().stream())
                .flatMap(under -> under.subjects().stream().map(subject -> new Judged(under.edition(), subject)))
                .collect(Collectors.groupingBy(judged -> judged.result.id()));
    }
}
