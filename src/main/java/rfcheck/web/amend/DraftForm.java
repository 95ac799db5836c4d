package rfcheck.web.amend;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import rfcheck.rulebook.Constant;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Provision;
import rfcheck.rulebook.Table;
import rfcheck.source.BadInputException;
import rfcheck.source.Node;
import rfcheck.web.http.Replies;
import rfcheck.web.yaml.TreeJson;
import rfcheck.web.yaml.YamlPatch;

/**
 * Converts between an amendment's file and the page's form. Writes only what the form changes, so comments and keys
 * that have no form field are kept.
 */
final class DraftForm {

    private static final String TABLES = "tables";
    private static final String CONSTANTS = "constants";
    private static final List<String> ATTRIBUTION = List.of("citation", "source", "basis");

    /** The prefix of an added clause's name in the form. The clause's id follows, or random text if it is new. */
    private static final String ADDED = "+";

    private final Edition parent;
    private final String text;
    private final ObjectNode file;

    private final Map<String, Map<String, String>> cells = new LinkedHashMap<>();

    /** Reads an amendment's text, which is empty for a new amendment. */
    DraftForm(Edition parent, String text) {
        this.parent = parent;
        this.text = text;
        file = (ObjectNode) TreeJson.json(YamlPatch.read(text, Edition.FILE_NAME));
        provisions().forEach(stated -> {
            Provision inherited = parent.provision(stated.getKey()).orElse(null);
            JsonNode keys = stated.getValue();
            if (inherited instanceof Table table) {
                cells.put(stated.getKey(), new EditableTable(table).changesIn(keys));
            } else if (inherited instanceof Constant && keys.has("value")) {
                cells.put(stated.getKey(), Map.of("value", keys.path("value").asText()));
            } else if (inherited == null) {
                AddedClause.cellsOf(keys, file.path("attributes"))
                        .ifPresent(found -> cells.put(ADDED + stated.getKey(), found));
            }
        });
    }

    /** Replaces a blank field with a placeholder, so that the preview works before the form is complete. */
    static String given(String typed) {
        return typed.isBlank() ? "to be given" : typed.strip();
    }

    int revision() {
        return file.path("revision").asInt(1);
    }

    /** Returns the texts of the boxes above the tables, by their names. */
    Map<String, String> about() {
        Map<String, String> about = new LinkedHashMap<>();
        about.put("title", file.path(file.has("reason") ? "reason" : "title").asText());
        about.put("effective", file.path("effective").asText());
        provisions()
                .map(Map.Entry::getValue)
                .filter(keys -> ATTRIBUTION.stream().allMatch(keys::has))
                .findFirst()
                .ifPresent(keys ->
                        ATTRIBUTION.forEach(key -> about.put(key, keys.path(key).asText())));
        return about;
    }

    /** Returns the cells that differ from the parent's, by provision and name. */
    Map<String, Map<String, String>> cells() {
        return cells;
    }

    /**
     * Returns the file's text with the form's changes written into it.
     *
     * @param head the file's keys above its provisions; an empty value removes the key
     */
    String text(Map<String, Object> head, AmendmentRequest request) {
        ObjectNode changed = file.deepCopy();
        head.forEach((key, value) -> {
            if (value.equals("")) {
                changed.remove(key);
            } else {
                changed.set(key, Replies.tree(value));
            }
        });
        Stream.concat(cells.keySet().stream(), request.cells().keySet().stream())
                .distinct()
                .forEach(name -> write(changed, name, request));
        // The provisions come last, also after a key that the file did not have.
        for (String section : List.of(TABLES, CONSTANTS)) {
            JsonNode provisions = changed.path(section);
            if (provisions.isEmpty() || !file.has(section)) {
                changed.remove(section);
            }
            if (!provisions.isEmpty()) {
                changed.set(section, provisions);
            }
        }
        return YamlPatch.apply(text, Edition.FILE_NAME, (Node.Mapping) TreeJson.tree(changed));
    }

    private void write(ObjectNode changed, String name, AmendmentRequest request) {
        Map<String, String> now = request.cells().getOrDefault(name, Map.of());
        boolean same = now.equals(cells.getOrDefault(name, Map.of()));
        if (same && now.isEmpty()) {
            return;
        }
        Provision inherited = parent.provision(name).orElse(null);
        boolean isAdded = name.startsWith(ADDED);
        if (!isAdded && !(inherited instanceof Table) && !(inherited instanceof Constant)) {
            throw new BadInputException(TreeJson.PAGE, parent.id() + " has no table or constant of that name");
        }
        String id = !isAdded ? name : cells.containsKey(name) ? name.substring(ADDED.length()) : "";
        ObjectNode old = provisions()
                .filter(stated ->
                        stated.getKey().equals(id) && stated.getValue().isObject())
                .map(stated -> (ObjectNode) stated.getValue().deepCopy())
                .findFirst()
                .orElse(Replies.object());
        ObjectNode keys = attributed(old, request);
        if (!same && inherited instanceof Table table) {
            new EditableTable(table).amend(keys, now);
        } else if (!same && isAdded) {
            AddedClause.write(keys, now, changed);
        } else if (!same) {
            keys.put("value", now.getOrDefault("value", ""));
        }
        boolean isConstant = isAdded ? AddedClause.isFactor(now) : inherited instanceof Constant;
        changed.withObjectProperty(isConstant ? TABLES : CONSTANTS).remove(id);
        ObjectNode section = changed.withObjectProperty(isConstant ? CONSTANTS : TABLES);
        if (now.isEmpty()) {
            section.remove(id);
        } else {
            section.set(id.isEmpty() ? freeId(now, changed) : id, keys);
        }
    }

    /** Sets a provision's citation, source and basis. Keeps an existing value unless the user changed that field. */
    private ObjectNode attributed(ObjectNode keys, AmendmentRequest request) {
        List<String> typed = List.of(given(request.citation()), given(request.source()), request.basis());
        for (int i = 0; i < typed.size(); i++) {
            String key = ATTRIBUTION.get(i);
            if (!keys.has(key) || !typed.get(i).equals(about().get(key))) {
                keys.put(key, typed.get(i));
            }
        }
        return keys;
    }

    private String freeId(Map<String, String> clause, ObjectNode changed) {
        String stem = ("own-" + clause.getOrDefault("title", "").toLowerCase(Locale.ROOT))
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("(?<=^.{40}).*", "")
                .replaceAll("-$", "");
        Predicate<String> taken = id -> parent.provision(id).isPresent()
                || changed.path(TABLES).has(id)
                || changed.path(CONSTANTS).has(id);
        return Stream.iterate(1, number -> number + 1)
                .map(number -> number == 1 ? stem : stem + "-" + number)
                .filter(taken.negate())
                .findFirst()
                .orElseThrow();
    }

    private Stream<Map.Entry<String, JsonNode>> provisions() {
        return Stream.of(TABLES, CONSTANTS)
                .flatMap(section -> file.path(section).propertyStream());
    }
}
