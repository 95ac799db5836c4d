package rfcheck.report.audit;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import rfcheck.audit.diff.Change;
import rfcheck.audit.diff.Extent;
import rfcheck.audit.history.EditionChanges;
import rfcheck.device.Body;
import rfcheck.rulebook.Interval;

/** The differences between two editions as JSON. A field is left out where it has no meaning. */
public final class DiffJson {
    private DiffJson() {}

    public static ObjectNode of(DiffDocument diff) {
        ObjectNode root = Sides.document(diff.before(), diff.after());
        ArrayNode changes = root.putArray("changes");
        diff.editions().forEach(edition -> write(edition, changes));
        return root.putPOJO("notes", diff.notes()).put("summary", diff.summary());
    }

    static void write(EditionChanges edition, ArrayNode changes) {
        for (Change change : edition.changes()) {
            ObjectNode node = edition.title().isEmpty()
                    ? changes.addObject()
                    : changes.addObject().put("edition", edition.edition());
            write(change, edition.against().isEmpty() ? node : node.put("against", edition.against()));
        }
    }

    private static void write(Change change, ObjectNode node) {
        node.put("kind", change.kind().label()).put("aspect", change.aspect().label());
        if (change.direction() != null) {
            node.put("direction", change.direction().label());
        }
        if (!change.clause().isEmpty()) {
            node.put(change.textDiff().isEmpty() ? "clause" : "rule", change.clause());
        }
        if (change.audience().tier() != null) {
            node.put("exposure", change.audience().tier().label());
        }
        if (!change.audience().bodies().isEmpty()) {
            node.putPOJO(
                    "body", change.audience().bodies().stream().map(Body::label).toList());
        }
        if (change.dimension() != null) {
            node.put("dimension", change.dimension().words());
        }
        Extent extent = change.extent();
        if (extent != null) {
            write(extent.frequencies(), "mhz", node);
            if (extent.distances() != null) {
                write(extent.distances(), "cm", node);
            }
            node.put("partial", extent.partial());
        }
        if (change.factor() != null) {
            node.put("min_factor", change.factor().least())
                    .put("max_factor", change.factor().greatest());
        }
        write(change.before(), "before", node);
        write(change.after(), "after", node);
        if (!change.doubt().isEmpty()) {
            node.put("unconfirmed", true);
        }
        node.put("description", change.description());
        change.trial().ifPresent(trial -> node.put("device", trial.device()).put("findings", trial.values()));
        if (!change.textDiff().isEmpty()) {
            node.putPOJO("diff", change.textDiff());
        }
    }

    private static void write(Interval span, String unit, ObjectNode node) {
        node.put("from_" + unit, span.low()).put("includes_from_" + unit, span.includesLow());
        if (Double.isFinite(span.high())) {
            node.put("to_" + unit, span.high()).put("includes_to_" + unit, span.includesHigh());
        }
    }

    private static void write(Change.Wording wording, String key, ObjectNode node) {
        if (!wording.citation().isEmpty()) {
            ObjectNode side =
                    node.putObject(key).put("citation", wording.citation()).putPOJO("formulas", wording.formulas());
            if (wording.multiplier() != 1) {
                side.put("multiplier", wording.multiplier());
            }
            if (wording.basis() != null) {
                side.put("basis", wording.basis().label());
            }
        }
    }
}
