package rfcheck.web.check;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import rfcheck.device.table.TableView;
import rfcheck.finding.Evaluation;
import rfcheck.finding.SubjectResult;
import rfcheck.finding.Verdict;
import rfcheck.report.Json;
import rfcheck.rulebook.Edition;
import rfcheck.source.Node;
import rfcheck.source.wording.English;
import rfcheck.web.http.PageWords;
import rfcheck.web.http.Replies;
import rfcheck.web.yaml.TreeJson;

/** The Check page as its script takes it; {@code check/answer.js} describes the fields. */
final class PageJson {
    private record Worst(Edition edition, SubjectResult result) {}

    private PageJson() {}

    static ObjectNode of(CheckPage page) {
        OpenDevice device = page.device().orElse(null);
        TableView view = page.view();
        boolean unusable = device == null
                || (view != null
                        && device.isUnreadTable()
                        && view.headers().isEmpty()
                        && view.sheets().size() < 2);
        ObjectNode json = Replies.object()
                .put("name", page.name())
                .put("title", page.title())
                .put("text", page.text())
                .put("table", device == null || view != null)
                .put("editable", page.written().isPresent() && device != null && !device.isUnreadTable())
                .put("unusable", unusable);
        List<String> remarks = device == null || unusable
                ? page.faults().stream().map(CheckPage.Fault::message).toList()
                : view != null ? List.of() : device.remarks();
        Json.putTexts(json, "remarks", remarks);
        json.set("device", TreeJson.json(keys(page.written().orElse(WrittenKeys.EMPTY))));
        rows(page, json.putArray("rows"));
        json.putObject("html")
                .put("summary", Replies.render("check/summary", page))
                .put("results", Replies.render("check/results", page))
                .put("table", Replies.render("check/table", page));
        return json;
    }

    private static Node.Mapping keys(Node.Mapping written) {
        Node.Mapping plain = WrittenKeys.DEVICE.plain(written).without("transmitters");
        List<Node.Mapping> sets = WrittenKeys.DEVICE.items(plain, "simultaneous").stream()
                .map(WrittenKeys.SET::plain)
                .toList();
        return sets.isEmpty() ? plain : WrittenKeys.DEVICE.with(plain, "simultaneous", sets);
    }

    private static void rows(CheckPage page, ArrayNode rows) {
        Map<String, Worst> worst = worst(page);
        Map<Integer, String> faults = page.faults().stream()
                .collect(Collectors.groupingBy(
                        CheckPage.Fault::row, Collectors.mapping(CheckPage.Fault::message, Collectors.joining("\n"))));
        for (Node.Mapping transmitter : page.rows()) {
            String fault = faults.getOrDefault(rows.size(), "");
            ObjectNode row = rows.addObject();
            Map<String, String> cells = GridCells.of(transmitter);
            cells.forEach(row.putObject("cells")::put);
            Worst found = worst.get(cells.getOrDefault("id", "").strip());
            if (found == null) {
                row.put("verdict", "").put("result", "").put("share", "").put("detail", fault);
            } else {
                SubjectResult result = found.result();
                row.put("verdict", result.verdict().label())
                        .put(
                                "result",
                                result.verdict() == Verdict.NEEDS_EVALUATION ? "evaluate" : ResultWords.verdict(result))
                        .put("share", ResultWords.share(result))
                        .put(
                                "detail",
                                English.capitalised(ResultWords.verdict(result)) + " under "
                                        + PageWords.name(found.edition()));
            }
        }
    }

    private static Map<String, Worst> worst(CheckPage page) {
        Map<String, Worst> worst = new HashMap<>();
        Evaluation evaluation = page.evaluation();
        if (evaluation != null) {
            evaluation
                    .results()
                    .forEach(edition -> edition.subjects()
                            .forEach(subject -> worst.merge(
                                    subject.id(),
                                    new Worst(edition.edition(), subject),
                                    (one, other) -> CheckPage.WORST_LAST.compare(one.result, other.result) >= 0
                                            ? one
                                            : other)));
        }
        return worst;
    }
}
