package rfcheck.audit.replay;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.audit.CanonicalYaml;
import rfcheck.finding.Verdict;
import rfcheck.quantity.Numbers;
import rfcheck.source.Node;
import rfcheck.source.Problems;
import rfcheck.source.Trees;

/** Says how the device that an input gives now differs from the one that the record was made of. */
final class ReadingDiff {
    /** How findings name the two measurements that 0.1.0 read. */
    private static final Pattern STATED = Pattern.compile("reported SAR|measured power density");

    private final String then;
    private final List<String> found = new ArrayList<>();

    private ReadingDiff(CheckRecord record) {
        this.then = record.isFromThisRelease() ? "when it was recorded" : "by rfcheck " + record.productVersion();
    }

    /** Compares two device files key by key. Comments, which hold the reader's notes, do not count. */
    static List<String> ofDeviceFiles(CheckRecord record, String recorded, String now) {
        if (recorded.equals(now)) {
            return List.of();
        }
        ReadingDiff diff = new ReadingDiff(record);
        diff.compare(values(record, recorded), values(record, now));
        return diff.found;
    }

    /** Compares what findings show of the device, which is all that a record of 0.1.0 holds of it. */
    static List<String> ofFindings(CheckRecord record, JsonNode recorded, JsonNode replayed) {
        ReadingDiff diff = new ReadingDiff(record);
        for (JsonNode result : replayed.path("results")) {
            statedFor(result, recorded).forEach(stated -> diff.compare(values(stated), values(result)));
        }
        return diff.found.stream().distinct().toList();
    }

    /** Returns the questions that this release asks of the input, where they cost a pass that the record has. */
    static List<String> ofDoubts(JsonNode recorded, JsonNode replayed) {
        Set<String> lost = new HashSet<>();
        for (JsonNode result : replayed.path("results")) {
            Set<String> passed = statedFor(result, recorded)
                    .flatMap(ReadingDiff::passes)
                    .collect(Collectors.toCollection(HashSet::new));
            passes(result).forEach(passed::remove);
            lost.addAll(passed);
        }
        return replayed.path("questions")
                .valueStream()
                .filter(question -> question.path("subjects").valueStream().anyMatch(id -> lost.contains(id.asText())))
                .map(question -> "this release finds the input doubtful, and asks: "
                        + question.path("text").asText())
                .toList();
    }

    private static Stream<String> passes(JsonNode result) {
        return result.path("subjects")
                .valueStream()
                .filter(subject -> subject.path("verdict").asText().equals(Verdict.PASS.label()))
                .map(subject -> subject.path("id").asText());
    }

    private static Stream<JsonNode> statedFor(JsonNode result, JsonNode recorded) {
        return recorded.path("results")
                .valueStream()
                .filter(stated -> stated.path("regulation").equals(result.path("regulation")));
    }

    private void compare(Map<String, Map<String, String>> was, Map<String, Map<String, String>> is) {
        Stream.concat(was.keySet().stream(), is.keySet().stream()).distinct().forEach(subject -> {
            Map<String, String> before = was.get(subject);
            Map<String, String> after = is.get(subject);
            if (before == null || after == null) {
                found.add(subject + (before == null ? " is new: it was not read " : " is gone: it was read ") + then);
                return;
            }
            Stream.concat(before.keySet().stream(), after.keySet().stream())
                    .distinct()
                    .filter(key -> !Objects.equals(before.get(key), after.get(key)))
                    .forEach(
                            key -> found.add(subject + ": " + key + " was read as " + before.getOrDefault(key, "absent")
                                    + " " + then + ", and is now read as " + after.getOrDefault(key, "absent")));
        });
    }

    private static Map<String, Map<String, String>> values(JsonNode result) {
        Map<String, Map<String, String>> subjects = new LinkedHashMap<>();
        for (JsonNode subject : result.path("subjects")) {
            Map<String, String> values = new LinkedHashMap<>();
            for (String field : List.of("from_mhz", "to_mhz", "distance_cm", "power_mw", "eirp_mw")) {
                if (subject.has(field)) {
                    values.put(field, Numbers.show(subject.path(field).asDouble(), 6));
                }
            }
            for (JsonNode finding : subject.path("findings")) {
                Matcher stated = STATED.matcher(finding.path("quantity").asText());
                if (stated.lookingAt()) {
                    values.put(
                            stated.group(),
                            Numbers.show(finding.path("value").asDouble(), 6) + " "
                                    + finding.path("unit").asText());
                }
            }
            if (subject.has("members")) {
                values.put(
                        "members",
                        subject.path("members")
                                .valueStream()
                                .map(JsonNode::asText)
                                .sorted()
                                .collect(Collectors.joining(" + ")));
            }
            subjects.put(
                    (subject.has("members") ? "the set '" : "'")
                            + subject.path("id").asText() + "'",
                    values);
        }
        return subjects;
    }

    private static Map<String, Map<String, String>> values(CheckRecord record, String yaml) {
        Map<String, Map<String, String>> subjects = new LinkedHashMap<>();
        if (Trees.yaml(yaml, record.name(), new Problems()) instanceof Node.Mapping device) {
            // Questions are left out: their wording may change, and a withheld pass shows in the findings.
            subjects.put(
                    "the device",
                    CanonicalYaml.byKey(device.without("transmitters").without("questions")));
            if (device.get("transmitters").orElse(null) instanceof Node.Sequence list) {
                for (Node item : list.items()) {
                    Map<String, String> values =
                            item instanceof Node.Mapping keys ? CanonicalYaml.byKey(keys) : Map.of();
                    subjects.put("'" + values.getOrDefault("id", String.valueOf(subjects.size())) + "'", values);
                }
            }
        }
        return subjects;
    }
}
