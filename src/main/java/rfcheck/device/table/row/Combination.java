package rfcheck.device.table.row;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.device.band.Bands;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.source.Position;
import rfcheck.source.cache.Memo;

/**
 * Radios that a document says transmit together, under the names that it prints.
 *
 * @param label the name of the set
 * @param listed whether it is an entry of a list or matrix that is meant to be complete
 */
public record Combination(String label, List<String> names, Position position, boolean listed) {
    private static final int LONGEST = 2_000;
    private static final int LONGEST_NAME = 40;

    private static final Words AGGREGATION = WordFile.COLUMNS.words("band_combination");
    private static final Words DENIED = WordFile.COLUMNS.words("denied");
    private static final Words AROUND_A_LIST = WordFile.COLUMNS.words("around_a_combination");
    private static final Memo<Boolean> MAY_NAME_ONE =
            new Memo<>(text -> (text.contains("+") || AGGREGATION.foundIn(text)) && !DENIED.foundIn(text));
    private static final Pattern BAND = Pattern.compile("(?i)(n?)(\\d+)");

    public Combination {
        names = List.copyOf(names);
    }

    /** Returns the combinations that a text names, as "DC_2A_n71A", "CA_2A-66A" and "U-NII-1 + U-NII-3" do. */
    public static List<Combination> in(String text, Position position) {
        if (!mayBeIn(text)) {
            return List.of();
        }
        List<Combination> found = AGGREGATION
                .matcher(text)
                .results()
                .flatMap(name -> ofBands(name.group(), position))
                .toList();
        if (!found.isEmpty() || !text.contains("+")) {
            return found;
        }
        String label = AROUND_A_LIST.blankedIn(text).strip();
        List<String> names =
                Stream.of(label.split("\\+", -1)).map(String::strip).toList();
        boolean radios = names.stream()
                .allMatch(name ->
                        name.length() <= LONGEST_NAME && Bands.technology(name).isPresent());
        return radios && names.size() > 1 ? List.of(new Combination(label, names, position, false)) : List.of();
    }

    static boolean mayBeIn(String text) {
        return text.length() <= LONGEST && MAY_NAME_ONE.of(text);
    }

    /** Tells whether the label is in 3GPP notation. Such lists give every band combination of a cellular radio. */
    boolean isOfCarriers() {
        return AGGREGATION.start(label);
    }

    /** Expands a 3GPP name. With dual connectivity, one LTE and one NR band transmit; further bands only receive. */
    private static Stream<Combination> ofBands(String name, Position position) {
        Map<Boolean, List<String>> byKind = BAND.matcher(name)
                .results()
                .map(band -> band.group(1).isEmpty() ? "LTE " + band.group(2) : "NR n" + band.group(2))
                .distinct()
                .collect(Collectors.partitioningBy(band -> band.startsWith("NR")));
        List<String> lte = byKind.getOrDefault(false, List.of());
        List<String> nr = byKind.getOrDefault(true, List.of());
        return lte.isEmpty() || nr.isEmpty()
                ? Stream.of(new Combination(name, lte.isEmpty() ? nr : lte, position, true))
                : lte.stream()
                        .flatMap(one ->
                                nr.stream().map(other -> new Combination(name, List.of(one, other), position, true)));
    }
}
