package rfcheck.device.read;

import java.util.ArrayList;
import rfcheck.device.band.Band;
import rfcheck.device.band.Bands;
import java.util.function.Function;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rfcheck.source.Node;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Sorts all of a device's transmitters into slots, from each of which one is on at a time. */
public final class Slots {
    /** LTE and NR are apart, since they run together. */
    private static final List<Pattern> TECHNOLOGIES = Stream.of(
                    "gsm|e?gprs|w?cdma|umts|hs[du]?pa|lte|nb-?iot|cat-?m",
                    "nr",
                    "wi-?fi|wlan|802\\.11[a-z]*|u-?nii",
                    "bluetooth|bt|ble|btle",
                    "zigbee|802\\.15\\.4",
                    "lora(?:wan)?",
                    "uwb",
                    "dect")
            .map(words -> Pattern.compile("(?i)(?<![a-z])(?:" + words + ")(?![a-z])"))
            .toList();

    private Slots() {}

    /** Gives each radio a slot, and each transmitter that names none. */
    public static List<List<String>> byRadio(List<Node.Mapping> transmitters) {
        return sorted(transmitters, Slots::radio);
    }

    /** Gives each technology a slot. Where the names show none, or several, it goes by radio. */
    public static List<List<String>> byTechnology(List<Node.Mapping> transmitters) {
        return sorted(transmitters, one -> technology(one).or(() -> radio(one)));
    }

    private static List<List<String>> sorted(List<Node.Mapping> transmitters, Function<Node.Mapping, Optional<String>> slotOf) {
        Map<String, List<String>> slots = new LinkedHashMap<>();
        for (Node.Mapping transmitter : transmitters) {
            Nodes.text(transmitter, "id").ifPresent(id -> slots.computeIfAbsent(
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
        List<Pattern> found = named(own);
        if (found.isEmpty()) {
            found = named(Nodes.text(transmitter, "radio").orElse(""));
        }
        return found.size() == 1 ? Optional.of("technology " + found.get(0)) : Optional.empty();
    }

    private static List<Pattern> named(String text) {
        return TECHNOLOGIES.stream().filter(words -> words.matcher(text).find()).toList();
    }
}
