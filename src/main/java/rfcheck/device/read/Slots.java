package rfcheck.device.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import rfcheck.device.band.Band;
import rfcheck.device.band.Bands;
import rfcheck.source.Node;

/** Sorts all of a device's transmitters into slots, from each of which one is on at a time. */
public final class Slots {
    /** NR counts apart from other cellular radio, since it runs together with LTE. */
    private static final Pattern NR = Pattern.compile("(?i)(?<![a-z])nr(?![a-z])");

    private static final Pattern UNIT = Pattern.compile(
            "(?i)(?<![a-z])(?:ant|antenna|chain|port|module|radio|modem)[ ._#-]*+(\\d++|[a-d](?![a-z]))");

    private Slots() {}

    /** Gives each radio a slot, and each transmitter that names none. */
    public static List<List<String>> byRadio(List<Node.Mapping> transmitters) {
        return sorted(transmitters, Slots::radio);
    }

    /**
     * Gives each technology a slot. Where the names show none, or several, it goes by radio. Ids that differ only in
     * the number of an antenna or module are of one band, so they stay in different slots.
     */
    public static List<List<String>> byTechnology(List<Node.Mapping> transmitters) {
        Map<String, Long> alike = transmitters.stream()
                .collect(Collectors.groupingBy(one -> unit(one).replaceAll(""), Collectors.counting()));
        return sorted(transmitters, one -> {
            boolean twin = alike.getOrDefault(unit(one).replaceAll(""), 0L) > 1;
            String number = twin
                    ? unit(one).results().map(found -> " " + found.group(1)).collect(Collectors.joining())
                    : "";
            return technology(one).map(kind -> kind + number).or(() -> radio(one));
        });
    }

    private static Matcher unit(Node.Mapping transmitter) {
        return UNIT.matcher(Nodes.text(transmitter, "id").orElse(""));
    }

    private static List<List<String>> sorted(
            List<Node.Mapping> transmitters, Function<Node.Mapping, Optional<String>> slotOf) {
        Map<String, List<String>> slots = new LinkedHashMap<>();
        for (Node.Mapping transmitter : transmitters) {
            Nodes.text(transmitter, "id")
                    .ifPresent(id -> slots.computeIfAbsent(
                                    slotOf.apply(transmitter).orElse("id " + id), unused -> new ArrayList<>())
                            .add(id));
        }
        return List.copyOf(slots.values());
    }

    private static Optional<String> radio(Node.Mapping transmitter) {
        return Nodes.text(transmitter, "radio").map(name -> "radio " + name);
    }

    private static Optional<String> technology(Node.Mapping transmitter) {
        Optional<String> band = Nodes.text(transmitter, "band")
                .map(name -> Bands.find(name).map(Band::name).orElse(name));
        String own = band.orElse("") + " " + Nodes.text(transmitter, "id").orElse("");
        String words = Bands.technologies(own).isEmpty()
                ? Nodes.text(transmitter, "radio").orElse("")
                : own;
        return Bands.technology(words)
                .map(kind -> "technology " + kind + (NR.matcher(words).find() ? " NR" : ""));
    }
}
