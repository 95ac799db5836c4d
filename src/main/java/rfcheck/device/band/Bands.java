package rfcheck.device.band;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Quantities;
import rfcheck.quantity.Typed;
import rfcheck.quantity.Unit;
import rfcheck.source.Fields;
import rfcheck.source.Node;
import rfcheck.source.Problems;
import rfcheck.source.Product;
import rfcheck.source.Trees;
import rfcheck.source.cache.Memo;

/** Looks bands up in the bundled list. The whole name must match: one with an extra word or number is not found. */
public final class Bands {
    private static final Pattern NOMINAL = Pattern.compile("(\\d{1,6}(?:\\.\\d{1,6})?)(ghz|g|mhz|m|)");
    private static final Pattern DECORATION = word("bands?|fdd|tdd|uplink|ul|ism|pc[123]|hpue");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");
    private static final Pattern BETWEEN_DIGITS = Pattern.compile("(?<=\\d)[ _/()-]+(?=\\d)");
    private static final Pattern SEPARATOR = Pattern.compile("[ _/()-]");
    private static final Pattern LEADING_B = Pattern.compile("^b(?=\\d)");
    private static final int LONGEST = 200;

    /** Band numbers stay below this; a bare number from here up is a frequency in megahertz. */
    private static final int FIRST_NOMINAL = 400;

    private static final List<Technology> TECHNOLOGIES = load();

    private static final Memo<String> PLAIN = new Memo<>(Bands::plain);
    private static final Memo<List<Technology>> NAMED = new Memo<>(text -> TECHNOLOGIES.stream()
            .filter(technology -> technology.words.matcher(text).find())
            .toList());
    private static final Memo<List<String>> FAMILIES = new Memo<>(text -> TECHNOLOGIES.stream()
            .filter(technology -> technology.hints.matcher(text).find())
            .map(technology -> technology.family)
            .distinct()
            .toList());

    private Bands() {}

    /** Finds a band by its whole name, such as {@code LTE Band 5}. */
    public static Optional<Band> find(String name) {
        return find(name, "");
    }

    /**
     * Finds a band whose technology may be given by the mode, such as {@code Band 5} with the mode {@code LTE QPSK}.
     */
    public static Optional<Band> find(String name, String mode) {
        if (name.length() > LONGEST || mode.length() > LONGEST) {
            return Optional.empty();
        }
        String text = PLAIN.of(name);
        List<Technology> named = NAMED.of(text);
        List<Band> found = (named.isEmpty() ? NAMED.of(PLAIN.of(mode)) : named)
                .stream().flatMap(technology -> technology.band(text).stream()).toList();
        // A mode such as "WCDMA/LTE" matches several bands. Use one only if its range contains all the others.
        return found.stream()
                .filter(widest -> found.stream().allMatch(other -> widest.holds(other.range())))
                .findFirst();
    }

    /**
     * Finds a band by its whole name.
     *
     * @throws IllegalArgumentException with the names that could be meant
     */
    public static Band require(String name) {
        return find(name).orElseThrow(() -> {
            String text = plain(name.substring(0, Math.min(name.length(), LONGEST)));
            if (NAMED.of(text).stream().anyMatch(technology -> technology.onlyReceives(text))) {
                return new IllegalArgumentException(
                        "'" + name + "' is receive only: a device does not transmit in it; leave it out");
            }
            List<String> known = namesOf(NAMED.of(text));
            String advice = known.isEmpty()
                    ? "name the technology too, as in LTE 5, NR n78, GSM 850 or Wi-Fi 2.4 GHz"
                    : "use one of " + String.join(", ", known);
            return new IllegalArgumentException(
                    "'" + name + "' is not a known band; state its frequency, or " + advice);
        });
    }

    /**
     * Returns the bands of any technology that are named after a frequency, such as {@code 2.4 GHz} or {@code 850
     * MHz}.
     */
    public static List<Band> calledAfter(String frequency) {
        String name = frequency.length() > LONGEST ? "" : designator(plain(frequency));
        if (!name.endsWith("mhz")) {
            return List.of();
        }
        return TECHNOLOGIES.stream()
                .flatMap(technology -> Stream.ofNullable(technology.bands.get(name)))
                .toList();
    }

    /** Returns the usual name of every band. */
    public static List<String> names() {
        return namesOf(TECHNOLOGIES);
    }

    /** Returns the kinds of radio that a text names, such as cellular, Wi-Fi or Bluetooth. */
    public static List<String> technologies(String words) {
        return FAMILIES.of(PLAIN.of(words.substring(0, Math.min(words.length(), LONGEST))));
    }

    /** Returns the kind of radio that a text names, if it names just one. */
    public static Optional<String> technology(String words) {
        List<String> named = technologies(words);
        return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
    }

    /** Returns the widest band that contains a range, among the bands of one kind of radio. */
    public static Optional<Band> holding(String technology, FrequencyRange range) {
        return TECHNOLOGIES.stream()
                .filter(known -> known.family.equals(technology))
                .flatMap(known -> known.bands.values().stream())
                .filter(band -> band.holds(range))
                .max(Comparator.comparingDouble(
                        band -> band.range().highMhz() - band.range().lowMhz()));
    }

    /** Returns every band that holds all of a range. */
    public static List<Band> holding(FrequencyRange range) {
        return TECHNOLOGIES.stream()
                .flatMap(technology -> technology.bands.values().stream())
                .filter(band -> band.holds(range))
                .toList();
    }

    public static boolean anyHolds(FrequencyRange range) {
        return !holding(range).isEmpty();
    }

    private static List<String> namesOf(List<Technology> technologies) {
        return technologies.stream()
                .flatMap(technology -> technology.bands.values().stream())
                .map(Band::name)
                .distinct()
                .toList();
    }

    private static String plain(String name) {
        // Scanned reports come with Cyrillic letters in place of the Latin ones that look the same.
        String latin = Typed.plain(name)
                .toLowerCase(Locale.ROOT)
                .replace('в', 'b')
                .replace('т', 't')
                .replace('с', 'c');
        return DECIMAL_COMMA.matcher(latin).replaceAll(".");
    }

    private static String designator(String text) {
        String bare = DECORATION.matcher(text).replaceAll("");
        // Keep a separator between two digits, or bands 2/5 would become band 25.
        bare = BETWEEN_DIGITS.matcher(bare).replaceAll("+");
        bare = SEPARATOR.matcher(bare).replaceAll("");
        bare = LEADING_B.matcher(bare).replaceFirst("");
        Matcher nominal = NOMINAL.matcher(bare);
        if (!nominal.matches()) {
            return bare;
        }
        double number = Double.parseDouble(nominal.group(1));
        if (nominal.group(2).isEmpty() && number < FIRST_NOMINAL) {
            return bare;
        }
        return Numbers.exact(nominal.group(2).startsWith("g") ? Unit.GIGAHERTZ.toBase(number) : number) + "mhz";
    }

    private static Pattern word(String alternatives) {
        return Pattern.compile("(?<![a-z])(?<!\\d\\.)(?:" + alternatives + ")(?![a-z])");
    }

    private static List<Technology> load() {
        Problems problems = new Problems();
        Node root = Trees.yaml(Product.resourceText("bands.yaml"), "bands.yaml", problems);
        List<String> keys =
                List.of("technology", "family", "words", "alongside", "hints", "standard", "receive_only", "bands");
        List<Technology> technologies = ((Node.Sequence) root)
                .items().stream()
                        .map(item -> new Technology(Fields.of(item, "a technology", keys, problems)))
                        .toList();
        problems.throwIfAny();
        return technologies;
    }

    private static final class Technology {
        private final Pattern words;

        private final Pattern hints;
        private final Memo<String> designators;
        private final String family;
        private final List<String> receiveOnly;
        private final Map<String, Band> bands = new LinkedHashMap<>();

        Technology(Fields fields) {
            String names = fields.text("words").orElseThrow();
            words = word(names);
            Pattern ownWords = word(
                    names + fields.text("alongside").map(more -> "|" + more).orElse(""));
            designators = new Memo<>(text -> designator(ownWords.matcher(text).replaceAll(" ")));
            hints = word(fields.text("hints").orElse(names));
            family = fields.text("family").or(() -> fields.text("technology")).orElseThrow();
            receiveOnly = fields.parsedList("receive_only", Bands::designator);
            for (Node.Entry entry : fields.entries("bands")) {
                List<String> spellings =
                        List.of(entry.key().replace("default", "").split(", ", -1));
                Band band = new Band(
                        (fields.text("technology").orElseThrow() + " " + spellings.get(0)).strip(),
                        Quantities.frequency(((Node.Scalar) entry.value()).text()),
                        fields.text("standard").orElseThrow());
                spellings.forEach(spelling -> bands.put(designator(plain(spelling)), band));
            }
        }

        Optional<Band> band(String text) {
            return Optional.ofNullable(bands.get(designators.of(text)));
        }

        boolean onlyReceives(String text) {
            return receiveOnly.contains(designators.of(text));
        }
    }
}
