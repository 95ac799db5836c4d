package rfcheck.audit.replay;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import rfcheck.audit.replay.Verification.Difference;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Rulebook;
import rfcheck.source.Digests;

/** Recomputes a record's digests, and reports the parts that do not match the stored digests. */
final class Alterations {
    /** A part of a record that has an item for each edition. */
    private record Listing(String part, JsonNode items, String idKey) {}

    private Alterations() {}

    static List<Difference> in(CheckRecord record) {
        List<Difference> found = new ArrayList<>();
        if (isAltered(record, "date")) {
            found.add(
                    Difference.alteration("date", "the date does not match its digest; it now reads " + record.date()));
        }
        if (isAltered(record, "options")) {
            found.add(Difference.alteration("options", "the options do not match their digest"));
        }
        if (isAltered(record, "input")
                || !Digests.of(record.input())
                        .equals(record.part("input").path("digest").asText())) {
            found.add(Difference.alteration("input", "the input " + record.inputName() + " does not match its digest"));
        }
        for (String part : List.of("device", "exhibit")) {
            boolean present = !record.part(part).isMissingNode()
                    || record.part(CheckRecord.DIGESTS).has(part);
            if (present && isAltered(record, part)) {
                found.add(Difference.alteration(part, "the recorded " + part + " does not match its digest"));
            }
        }
        found.addAll(inFiles(record));
        if (isAltered(record, "editions")) {
            found.add(Difference.alteration("digest", "the list of editions does not match its digest"));
        }
        if (isAltered(record, "findings")) {
            found.add(Difference.alteration("finding", "the findings do not match their digest"));
        }
        if (!record.digest()
                .equals(record.part(CheckRecord.DIGESTS).path(CheckRecord.WHOLE).asText())) {
            found.add(Difference.alteration("digest", "the record as a whole does not match its digest"));
        }
        return found;
    }

    /** Compares the edition ids and digests that the record states with those computed from its embedded files. */
    static List<Difference> inEditions(CheckRecord record, Rulebook embedded) {
        List<Difference> found = new ArrayList<>();
        List<String> used = record.checkOptions().regulations();
        Set<Difference> digests = new LinkedHashSet<>();
        for (Listing listing : List.of(
                new Listing("editions", record.part("editions"), "id"),
                new Listing("findings", record.part("findings").path("results"), "regulation"))) {
            List<String> ids = new ArrayList<>();
            for (JsonNode stated : listing.items()) {
                String id = stated.path(listing.idKey()).asText();
                String digest = stated.path("digest").asText();
                ids.add(id);
                Optional.of(id)
                        .filter(used::contains)
                        .flatMap(embedded::find)
                        .map(Edition::digest)
                        .filter(actual -> !actual.equals(digest))
                        .ifPresent(actual -> digests.add(Difference.alteration(
                                "digest", id + " is recorded as " + digest + ", but its files give " + actual)));
            }
            if (!ids.equals(used)) {
                found.add(Difference.alteration(
                        "options", "the options name " + used + ", but the " + listing.part() + " are for " + ids));
            }
        }
        found.addAll(digests);
        return found;
    }

    private static List<Difference> inFiles(CheckRecord record) {
        Map<String, String> texts = record.texts();
        List<Difference> found = new ArrayList<>();
        for (JsonNode file : record.part("files")) {
            String path = file.path("path").asText();
            if (!ContentDigest.ofText(texts.getOrDefault(path, ""))
                    .equals(file.path("digest").asText())) {
                found.add(Difference.alteration("rule", path + " does not match its digest"));
            }
        }
        if (found.isEmpty() && isAltered(record, "files")) {
            found.add(Difference.alteration("rule", "the YAML and DRL files do not match their digest"));
        }
        return found;
    }

    private static boolean isAltered(CheckRecord record, String part) {
        return !ContentDigest.of(record.part(part))
                .equals(record.part(CheckRecord.DIGESTS).path(part).asText());
    }
}
