package rfcheck.report.rules;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import rfcheck.authoring.Lookup;
import rfcheck.device.Body;
import rfcheck.device.Exposure;
import rfcheck.report.Json;
import rfcheck.report.TableLayout;
import rfcheck.rulebook.Constant;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Heading;
import rfcheck.rulebook.Provision;
import rfcheck.rulebook.Rulebook;
import rfcheck.rulebook.Statement;
import rfcheck.rulebook.Table;
import rfcheck.rulebook.clause.Attribute;
import rfcheck.rulebook.clause.PowerFigure;
import rfcheck.rulebook.clause.Usage;
import rfcheck.rulebook.lab.Confirmation;
import rfcheck.source.Position;

/** An edition, or its values at one frequency, for scripts. */
public final class EditionJson {
    private EditionJson() {}

    public static ObjectNode of(Rulebook rulebook, Edition edition) {
        ObjectNode json = identify(Json.document(), rulebook, edition)
                .putPOJO("notes", edition.notes())
                .putPOJO("maintainer_notes", edition.maintainerNotes())
                .putPOJO("files", edition.files());
        ArrayNode errata = json.putArray("errata");
        edition.errata()
                .forEach(erratum -> errata.addObject()
                        .put("id", erratum.id())
                        .put("corrects", erratum.corrects())
                        .put("reason", erratum.reason())
                        .putPOJO("provisions", erratum.provisions()));
        ObjectNode attributes = json.putObject("attributes");
        for (Attribute attribute : edition.attributes().values()) {
            attributes
                    .putObject(attribute.name())
                    .put("question", attribute.question())
                    .putPOJO("one_of", attribute.values());
        }
        ArrayNode tables = json.putArray("tables");
        for (Table table : edition.tables()) {
            ObjectNode entry = table(tables.addObject(), rulebook, edition, table);
            TableLayout layout = TableLayout.of(table);
            ArrayNode origins = entry.putPOJO("headings", layout.headings())
                    .putPOJO("rows", layout.rows())
                    .putArray("row_origins");
            for (Position position : Provisions.rowPositions(table)) {
                String origin = rulebook.idOfFile(position.file()).orElse(null);
                place(origins.addObject().put("edition", origin), position);
            }
            entry.putPOJO("legend", layout.legend());
        }
        putOthers(json, rulebook, edition, statement -> true);
        ArrayNode rules = json.putArray("rules");
        Provisions.rules(rulebook, edition)
                .forEach(rule -> place(rules.addObject().put("name", rule.name()), rule.position()));
        return json;
    }

    public static ObjectNode of(Rulebook rulebook, Lookup lookup) {
        Edition edition = lookup.edition();
        ObjectNode json = identify(Json.document(), rulebook, edition)
                .put("frequency_mhz", lookup.frequencyMhz())
                .put("distance_cm", lookup.distanceCm());
        ArrayNode tables = json.putArray("tables");
        for (Lookup.TableValues found : lookup.tables()) {
            ArrayNode values =
                    table(tables.addObject(), rulebook, edition, found.table()).putArray("values");
            for (Lookup.Value value : found.values()) {
                values.addObject()
                        .put("column", value.column())
                        .put("distance_cm", value.distanceCm())
                        .put("value", value.value())
                        .put("unit", found.table().unitOf(value.column()).symbol())
                        .put("formula", value.reading().formula(value.column()).text())
                        .put("citation", value.reading().citation())
                        .put("basis", value.reading().row().basis().label())
                        .put("note", value.reading().row().note());
            }
        }
        putOthers(json, rulebook, edition, statement -> statement.frequencies().contains(lookup.frequencyMhz()));
        return json;
    }

    /** Writes what identifies the edition, and its dates. */
    static ObjectNode identify(ObjectNode json, Rulebook rulebook, Edition edition) {
        return json.put("id", edition.id())
                .put("revision", edition.revision())
                .put("title", edition.title())
                .put("authority", edition.authority())
                .put("regulator", edition.regulator())
                .put("digest", edition.digest())
                .put("chosen_by_date", edition.chosenByDate())
                .put("first_day", text(edition.effective()))
                .put("last_day", text(rulebook.lastDay(edition).orElse(null)))
                .put("accepted_until", text(rulebook.acceptedUntil(edition).orElse(null)))
                .put("supersedes", edition.supersededId().orElse(null))
                .put(
                        "superseded_by",
                        rulebook.successor(edition).map(Edition::id).orElse(null))
                .put("extends", edition.parent())
                .put("in_lab", edition.inLab())
                .put("release", rulebook.release(edition).label());
    }

    private static @Nullable String text(@Nullable LocalDate date) {
        return date == null ? null : date.toString();
    }

    private static void putOthers(ObjectNode json, Rulebook rulebook, Edition edition, Predicate<Statement> bears) {
        ArrayNode constants = json.putArray("constants");
        ArrayNode statements = json.putArray("statements");
        for (Provision provision : edition.provisions()) {
            if (provision instanceof Constant constant) {
                heading(constants.addObject(), rulebook, edition, constant.heading())
                        .put(
                                "value_from",
                                rulebook.idOfFile(constant.position().file()).orElse(null))
                        .put("value", constant.value())
                        .put("unit", constant.unit().symbol());
            } else if (provision instanceof Statement statement && bears.test(statement)) {
                heading(statements.addObject(), rulebook, edition, statement.heading())
                        .put("frequency_mhz", statement.frequencies().text())
                        .put("text", statement.text());
            }
        }
    }

    private static ObjectNode table(ObjectNode json, Rulebook rulebook, Edition edition, Table table) {
        return heading(json, rulebook, edition, table.heading())
                .put("kind", table.kind().label())
                .put("strict", table.strict())
                .put("mass_g", table.grams() > 0 ? table.grams() : null);
    }

    private static ObjectNode heading(ObjectNode json, Rulebook rulebook, Edition edition, Heading heading) {
        Exposure tier = heading.exposure();
        Confirmation confirmation = heading.confirmation();
        Usage usage = heading.usage();
        json.put("id", heading.id())
                .put("clause", heading.clause())
                .put("title", heading.title())
                .put("citation", heading.citation())
                .put("source", heading.source())
                .put("basis", heading.basis().label())
                .put("exposure", tier == null ? null : tier.label())
                .put("effective", text(heading.effective()))
                .put("note", heading.note())
                .put(
                        "imported_from",
                        Provisions.origin(rulebook, edition, heading.position()).orElse(null))
                .put("confirmation", confirmation == null ? null : confirmation.text())
                .putPOJO("body", heading.bodies().stream().map(Body::label).toList())
                .putPOJO(
                        "compares",
                        usage.compares().stream().map(PowerFigure::label).toList())
                .putPOJO("scales", usage.scales());
        ObjectNode when = json.putObject("when");
        usage.when().forEach(test -> when.putPOJO(test.name(), test.written()));
        ArrayNode waivers = json.putArray("waive");
        heading.waivers()
                .forEach(waiver -> waivers.addObject()
                        .put("lint", waiver.lint())
                        .put("f", waiver.frequencies().text())
                        .put("reason", waiver.reason()));
        return place(json, heading.position());
    }

    private static ObjectNode place(ObjectNode json, Position position) {
        return json.put("file", position.file()).put("line", position.line());
    }
}
