package rfcheck.device.table.row;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import rfcheck.device.band.Band;
import rfcheck.device.band.Bands;
import rfcheck.device.table.meaning.Frequencies;
import rfcheck.device.table.meaning.RowName;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.HeadingText;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.quantity.FrequencyRange;
import rfcheck.source.cache.Memo;

/**
 * Finds the transmitters that take turns: the channels of one mode in one band, and the rows of one Radio. Antennas,
 * Wi-Fi bands, LTE with NR, and different technologies can run together, so they stay apart.
 */
final class Radios {
    private static final Words NR = WordFile.COLUMNS.words("nr");
    private static final Words ONE_OF_SEVERAL = WordFile.COLUMNS.words("one_of_several_sources");
    private static final Words TOGETHER = WordFile.COLUMNS.words("together");
    private static final Words SEVERAL = WordFile.COLUMNS.words("several_carriers");
    private static final Words BESIDE_OTHERS = WordFile.COLUMNS.words("on_beside_others");
    private static final Words SEGMENT = WordFile.COLUMNS.words("segment");
    private static final Words CHAIN_LETTER = WordFile.COLUMNS.words("chain_letter");
    private static final Words DENIED = WordFile.COLUMNS.words("denied");
    private static final Pattern PROPER_NAME = Pattern.compile("\\p{Lu}\\p{Ll}\\p{L}{2,}");
    private static final Memo<Boolean> SAYS_TOGETHER =
            new Memo<>(words -> TOGETHER.foundIn(words) && !DENIED.foundIn(words));
    private static final String WIFI = "Wi-Fi";

    /**
     * Where no band is named, frequencies within this ratio count as one band. It is narrow enough to separate the two
     * 5 GHz radios of a router. {@code ONE_COIL} is wider, since a charger's coil tunes over a wider range.
     */
    private static final double ONE_BAND = 1.05;

    private static final double ONE_COIL = 1.9;

    private final ModuleMarks marks = new ModuleMarks();
    private final Map<List<Object>, String> names = new HashMap<>();
    private final Map<String, Integer> uses = new HashMap<>();
    private final Map<Integer, Boolean> allTogether = new HashMap<>();

    private record Mode(String scope, String section, String name, String antenna) {}

    private Radios() {}

    /**
     * Sets each transmitter's {@code channels} and {@code radio}. {@code scope} separates the tables that may describe
     * different antennas.
     */
    static void assign(List<RowTransmitter> all, Function<SourceRow, String> scope) {
        Radios radios = new Radios();
        Map<Mode, List<RowTransmitter>> modes = new LinkedHashMap<>();
        for (RowTransmitter one : all) {
            if (one.source == null) {
                Mode mode = new Mode(
                        scope.apply(one.row()) + radios.marks.of(one),
                        one.name().section(),
                        mode(one),
                        antenna(one));
                modes.computeIfAbsent(mode, any -> new ArrayList<>()).add(one);
            } else {
                radios.assignSource(one, one.source);
            }
        }
        modes.forEach(radios::assignChannels);
    }

    /** In a SAR report, the bands of one technology on one antenna take turns. */
    private void assignSource(RowTransmitter one, RowTransmitter.Source source) {
        RowName name = one.name();
        String radio = namesRadio(one.row()) ? name.radio() : antenna(one).isEmpty() ? "" : name.technology();
        one.channels = named(RowName.join(source.name().isEmpty() ? "source" : source.name(), antenna(one)), source);
        one.radio = radio.isEmpty() || isOnBesideOthers(name)
                ? one.channels
                : named(RowName.join(RowName.join(radio, part(one)), antenna(one)), marks.of(one), name.id());
    }

    private void assignChannels(Mode mode, List<RowTransmitter> members) {
        Map<List<Object>, Integer> repeats = new HashMap<>();
        String words = mode.name.isEmpty() ? mode.section : mode.name;
        double low = 0;
        members.sort(Comparator.comparingDouble(Radios::lowMhz));
        for (RowTransmitter one : members) {
            RowName name = one.name();
            boolean probed = one.isOnlyMeasured();
            boolean unnamed = words.isEmpty() && !probed && channel(one).isBlank();
            low = !unnamed && low > 0 && isInBand(one, low) ? low : lowMhz(one);
            // Two identical rows may be two unnamed antennas, so they do not take turns.
            int turn = members.size() == 1 ? 1 : repeats.merge(wording(one), 1, Integer::sum);
            turn = isSaidTogether(one) ? -one.row().index() - 1 : turn;
            String label = !words.isEmpty() ? words : unnamed || probed ? one.id : "channels";
            one.channels = named(
                    RowName.join(label.equals(one.id) && probed ? "source" : label, antenna(one)), mode, low, turn);
            one.radio = one.channels;
            if (namesRadio(one.row())) {
                String radio =
                        String.join(" ", name.radio(), part(one), antenna(one)).replace("  ", " ");
                one.radio = named(radio, mode.scope, turn, isOnBesideOthers(name) ? one.channels : "");
            }
        }
    }

    private static List<Object> wording(RowTransmitter one) {
        String reading = one.isOnlyMeasured() ? one.name().what() + one.row().index() : "";
        return List.of(
                one.part(), String.valueOf(one.range()), one.inputs().distance(), one.place, channel(one), reading);
    }

    private boolean isSaidTogether(RowTransmitter one) {
        RowName name = one.name();
        return SEGMENT.foundIn(name.what())
                || SEGMENT.foundIn(name.remark())
                || saysTogether(name.remark())
                || allTogether.computeIfAbsent(
                        one.part(),
                        any -> one.columns().allNotes().anyMatch(note -> saysTogether(note) && SEVERAL.foundIn(note)));
    }

    /** Returns the name, with a number added if it was already given with other details. */
    private String named(String name, Object... details) {
        return names.computeIfAbsent(List.of(name, List.of(details)), any -> {
            int use = uses.merge(name.strip(), 1, Integer::sum);
            return name.strip() + (use == 1 ? "" : " (" + use + ")");
        });
    }

    /**
     * Tells whether the row's Radio cell may be used to make rows take turns. That lowers the sum, so the user must
     * have chosen the column, or the cell must be trusted and not look like a maker's name.
     */
    private static boolean namesRadio(SourceRow row) {
        String radio = row.name().radio();
        return !radio.isEmpty()
                && row.columns().with(ColumnRole.RADIO).stream()
                        .allMatch(column ->
                                column.isChosen() || (column.countsUnasked(row.index()) && !mayBeAMaker(radio)));
    }

    private static boolean mayBeAMaker(String radio) {
        return PROPER_NAME.matcher(radio).matches()
                && Bands.technologies(radio).isEmpty()
                && HeadingText.of(radio).says(Cue.UNKNOWN);
    }

    /** Tells whether a remark or note says that transmitters are on together, in which case their rows are summed. */
    static boolean saysTogether(String words) {
        return SAYS_TOGETHER.of(words);
    }

    static boolean isOnBesideOthers(RowName name) {
        return BESIDE_OTHERS.foundIn(name.what()) || CHAIN_LETTER.foundIn(name.what());
    }

    static boolean isCellular(RowTransmitter one) {
        return one.name().technology().equals("cellular");
    }

    static boolean isNr(String words) {
        return NR.foundIn(words);
    }

    static boolean isNr(RowTransmitter one) {
        RowName name = one.name();
        return isNr(name.mode() + " " + name.band() + " " + name.description());
    }

    /**
     * Returns a key that separates the parts of one radio that can be on together: the antenna, and the band or
     * technology. For a cellular radio it is only the antenna, since a list gives its band combinations.
     */
    static String hardware(RowTransmitter one) {
        return antenna(one) + (isCellular(one) ? "" : "|" + part(one));
    }

    static double lowMhz(RowTransmitter one) {
        FrequencyRange range = one.range();
        return range == null ? 0 : range.lowMhz();
    }

    static boolean isInBand(RowTransmitter one, double low) {
        FrequencyRange range = one.range();
        if (range == null || low <= 0 || range.lowMhz() < low) {
            return false;
        }
        return range.lowMhz() <= low * (one.isOnlyMeasured() ? ONE_COIL : ONE_BAND)
                || Bands.find(one.row().frequency().band())
                        .filter(band -> band.range().lowMhz() <= low)
                        .isPresent();
    }

    /**
     * Returns the mode by which rows are grouped. A probe measures everything that is on, so its rows for different
     * states of charge and positions share a mode and take turns. Its axes get separate modes, so that they add.
     */
    private static String mode(RowTransmitter one) {
        RowName name = one.name();
        if (!one.isOnlyMeasured()) {
            return name.what();
        }
        return RowName.join(
                ONE_OF_SEVERAL.foundIn(name.what()) ? name.what() : name.id(), FieldPlaces.axisIn(name.position()));
    }

    private static String antenna(RowTransmitter one) {
        return one.array ? "" : one.row().antenna();
    }

    private static String channel(RowTransmitter one) {
        return one.columns().all().stream()
                .filter(column -> column.says(Cue.CHANNEL))
                .map(column -> column.cell(one.row().index()).text())
                .collect(Collectors.joining(" "));
    }

    private static String part(RowTransmitter one) {
        RowName name = one.name();
        FrequencyRange range = one.range();
        if (isCellular(one)) {
            return isNr(one) ? "NR" : "";
        }
        Optional<Band> wifi = range == null ? Optional.empty() : Bands.holding(WIFI, Frequencies.middle(range));
        if (name.technology().equals(WIFI) || name.technology().isEmpty()) {
            String otherwise =
                    name.technology().isEmpty() ? "" : one.row().frequency().text();
            return wifi.map(band -> band.name().replace(WIFI + " ", "")).orElse(otherwise);
        }
        return Bands.technology(name.radio()).isPresent() ? "" : name.technology();
    }
}
