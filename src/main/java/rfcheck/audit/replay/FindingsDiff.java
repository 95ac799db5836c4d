package rfcheck.audit.replay;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.audit.product.ResultChange;
import rfcheck.audit.replay.Verification.Difference;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;

/** Compares recorded findings with replayed ones, on the fields that later releases must keep unchanged. */
final class FindingsDiff {
    /** The fields to compare. Messages are left out, because their wording may change. */
    private static final List<String> FIELDS = List.of(
            "device",
            "date",
            "revision",
            "verdict",
            "status",
            "basis",
            "members",
            "value",
            "limit",
            "unit",
            "ratio",
            "frequency_mhz",
            "citation",
            "rule",
            "estimated",
            "from_mhz",
            "to_mhz",
            "distance_cm",
            "power_mw",
            "eirp_mw",
            "erp_mw",
            "min_distance_cm",
            "max_gain_dbi",
            "max_power_dbm",
            "margin_db",
            "kind",
            "category",
            "position",
            "errata",
            "confirmations");

    /** Each list, and the field that names its items. */
    private static final SortedMap<String, String> LISTS =
            new TreeMap<>(Map.of("subjects", "id", "findings", "check", "shares", "id"));

    /** Fields that an earlier release lacked, or gave less often. */
    private static final Set<String> OPTIONAL = Set.of(
            "min_distance_cm",
            "max_gain_dbi",
            "max_power_dbm",
            "frequency_mhz",
            "from_mhz",
            "to_mhz",
            "kind",
            "category");

    private final boolean sameRelease;

    private final List<Difference> found = new ArrayList<>();

    private FindingsDiff(CheckRecord record) {
        this.sameRelease = record.isFromThisRelease();
    }

    /** Compares the replayed editions' results. Also compares the device's verdict if {@code all} were replayed. */
    static List<Difference> between(CheckRecord record, JsonNode replayed, boolean all) {
        return new FindingsDiff(record).compareAll(record.part("findings"), replayed, all);
    }

    /** Compares only the verdicts of the subjects that both have. */
    static List<Difference> ofVerdicts(CheckRecord record, JsonNode replayed) {
        Map<String, JsonNode> stated = byName(record.part("findings").path("results"), "regulation");
        List<Difference> found = new ArrayList<>();
        for (JsonNode result : replayed.path("results")) {
            String id = result.path("regulation").asText();
            for (ResultChange change : ResultChange.between(stated.getOrDefault(id, result), result)) {
                if (change.from() != null && change.to() != null && change.changesVerdict()) {
                    String was = '"' + change.from().verdict().label() + '"';
                    String is = '"' + change.to().verdict().label() + '"';
                    found.add(differs(id + ", " + change.subject(), "verdict", was, is));
                }
            }
        }
        return found;
    }

    private List<Difference> compareAll(JsonNode recorded, JsonNode replayed, boolean all) {
        if (all) {
            compare("the device", recorded, replayed);
        }
        Map<String, JsonNode> stated = byName(recorded.path("results"), "regulation");
        byName(replayed.path("results"), "regulation").forEach((id, result) -> compareItem(id, stated.get(id), result));
        return found;
    }

    private void compareItem(String where, @Nullable JsonNode recorded, @Nullable JsonNode replayed) {
        if (recorded != null && replayed != null) {
            compare(where, recorded, replayed);
        } else {
            found.add(
                    new Difference("finding", where + ": is only in the " + (recorded == null ? "replay" : "record")));
        }
    }

    private void compare(String where, JsonNode recorded, JsonNode replayed) {
        for (String field : FIELDS) {
            boolean gained = OPTIONAL.contains(field) && !recorded.has(field);
            if ((sameRelease || !(gained || field.equals("confirmations")))
                    && !same(field, recorded.path(field), replayed.path(field))) {
                found.add(differs(where, field, shown(recorded.path(field)), shown(replayed.path(field))));
            }
        }
        LISTS.forEach((list, key) -> {
            Map<String, JsonNode> was = byName(recorded.path(list), key);
            Map<String, JsonNode> is = byName(replayed.path(list), key);
            Stream.concat(was.keySet().stream(), is.keySet().stream())
                    .distinct()
                    .forEach(name -> compareItem(where + ", " + name, was.get(name), is.get(name)));
        });
    }

    private static Difference differs(String where, String field, String was, String is) {
        return new Difference(
                "finding", where + ": " + field + " is " + was + " in the record and " + is + " on replay");
    }

    private static boolean same(String field, JsonNode recorded, JsonNode replayed) {
        if (recorded.isNumber() && replayed.isNumber()) {
            // Compare dB values as linear ratios, because a relative tolerance on decibels shrinks to zero near 0 dB.
            DoubleUnaryOperator linear = field.contains("_db") ? Unit.DECIBEL::toBase : DoubleUnaryOperator.identity();
            return Numbers.same(
                    linear.applyAsDouble(recorded.doubleValue()), linear.applyAsDouble(replayed.doubleValue()));
        }
        if (recorded.isArray() && replayed.isArray()) {
            return sorted(recorded).equals(sorted(replayed));
        }
        return recorded.toString().equals(replayed.toString());
    }

    private static List<String> sorted(JsonNode list) {
        return list.valueStream().map(JsonNode::toString).sorted().toList();
    }

    /** Indexes items by name. Items with the same name are numbered in order of rule name, not in list order. */
    private static Map<String, JsonNode> byName(JsonNode list, String key) {
        Map<String, JsonNode> items = new LinkedHashMap<>();
        list.valueStream()
                .collect(Collectors.groupingBy(item -> nameOf(item, key), LinkedHashMap::new, Collectors.toList()))
                .forEach((name, namesakes) -> {
                    List<JsonNode> ordered = namesakes.stream()
                            .sorted(Comparator.comparing(
                                    item -> item.path("rule").asText()))
                            .toList();
                    IntStream.range(0, ordered.size()).forEach(i -> {
                        String unique = i == 0 ? name : name + " (" + (i + 1) + ")";
                        while (items.putIfAbsent(unique, ordered.get(i)) != null) {
                            unique += "'";
                        }
                    });
                });
        return items;
    }

    /** Names an item. Only a finding's name includes its position; a subject's is just the deciding position. */
    private static String nameOf(JsonNode item, String key) {
        boolean placed = key.equals("check") && item.has("position");
        return item.path(key).asText()
                + (placed ? " at " + item.path("position").asText() : "");
    }

    private static String shown(JsonNode value) {
        return value.isMissingNode() ? "absent" : value.toString();
    }
}
