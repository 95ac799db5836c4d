package rfcheck.device.table.vocabulary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rfcheck.device.table.grid.Cell;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Typed;
import rfcheck.quantity.Unit;
import rfcheck.quantity.UnitSpellings;
import rfcheck.source.cache.Memo;

/**
 * A parsed heading, or phrase of a note.
 *
 * @param words the text without its units and without the distance that it names
 * @param units the units, as they were spelled
 * @param at a distance that it names, as in "Field strength at 3 m", or empty
 * @param chain the antenna that it names, such as the 2 of "Chain 2 power", or empty
 */
public record HeadingText(String text, String words, Set<Cue> cues, List<String> units, String at, String chain) {
    public static final HeadingText NONE = new HeadingText("", "", Set.of(), List.of(), "", "");

    private static final int LONGEST = 300;
    private static final Memo<HeadingText> PARSED = new Memo<>(HeadingText::parse);
    private static final Memo<Optional<Unit>> UNITS =
            new Memo<>(spelling -> UnitSpellings.find(spelling).filter(unit -> unit.dimension() != Dimension.TIME));
    private static final Pattern BRACKETS = Pattern.compile("[(\\[](?:in |unit: ?)?([^()\\[\\]]*)[)\\]]");
    private static final Words DISTANCE = WordFile.COLUMNS.words("distance_in_a_heading");
    private static final Pattern SPREAD_IN_DECIBELS = Pattern.compile("(?i)± ?dBm?\\b");
    private static final Pattern BOUNDARY = Pattern.compile("[ _,/:-]+|(?<=[a-z]{2})(?=[A-Z]|dB|mW)|(?=%)");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\d]+");
    private static final Words FOOTNOTE = WordFile.COLUMNS.words("footnote");
    private static final Pattern LOST_SQUARE = Pattern.compile("(?i)(w ?/ ?c?m)(?![m\\d^a-z]| \\d)");
    private static final Words CHAIN = WordFile.COLUMNS.words("antenna_in_a_heading");
    private static final Words SEVERAL_CHAINS = WordFile.COLUMNS.words("sum_of_antennas");
    private static final Words PER_ANTENNA = WordFile.COLUMNS.words("slash_antenna");
    private static final Words OVER_LIMIT = WordFile.COLUMNS.words("slash_limit");
    private static final Words POWER_PLUS = WordFile.COLUMNS.words("plus_tolerance_or_gain");
    private static final Words ROOT = WordFile.COLUMNS.words("root");
    private static final Words LINEAR = WordFile.COLUMNS.words("linear");

    public static HeadingText of(String heading) {
        return PARSED.of(heading);
    }

    private static HeadingText parse(String heading) {
        if (heading.length() > LONGEST) {
            return new HeadingText(heading, heading, Set.of(Cue.UNKNOWN), List.of(), "", "");
        }
        String text = withoutPlusMinus(Typed.plain(FOOTNOTE.blankedIn(heading)));
        text = PER_ANTENNA.matcher(text).replaceAll(" per $1");
        // Reading dBic as dBi is safe: an antenna's gain in dBic is never below its gain in dBi.
        text = LOST_SQUARE.matcher(text).replaceAll("$12").replaceAll("(?i)\\bdBi[lc]\\b", "dBi");
        Matcher distance = DISTANCE.matcher(text);
        String at = distance.find() ? distance.group(1).replace(',', '.') : "";
        List<String> units = new ArrayList<>();
        text = BRACKETS.matcher(distance.replaceFirst(" "))
                .replaceAll(group -> takeUnits(group.group(1), units) ? " " : " $1 ")
                .strip();
        List<String> loose = new ArrayList<>();
        String rest = takeLooseUnit(text, loose);
        // In "dBm (mW)" the figure is in the unit outside the brackets, and the bracketed unit is a conversion.
        boolean takesLoose = units.isEmpty()
                || (!loose.isEmpty()
                        && !LINEAR.match(loose.get(0))
                        && dimension(loose.get(0)).equals(dimension(units.get(0)))
                        && !unit(loose.get(0)).equals(unit(units.get(0))));
        // A row of units may repeat the heading's unit, as in "Distance (cm) cm".
        boolean repeated =
                !takesLoose && loose.size() == 1 && unit(loose.get(0)).equals(unit(units.get(0)));
        units.addAll(0, takesLoose ? loose : List.of());
        String words = takesLoose || repeated ? rest : text;
        Set<Cue> cues = EnumSet.noneOf(Cue.class);
        cues.addAll(Vocabulary.BUNDLED.cues(POWER_PLUS.matcher(words).replaceAll(" plus ")));
        if (ROOT.foundIn(words)) {
            // A heading with a square root is a SAR exclusion's test value if it has a division, else an intermediate
            // step.
            cues = words.contains("/") ? EnumSet.of(Cue.RESULT, Cue.EXEMPTION) : EnumSet.of(Cue.UNRELATED);
        } else if (OVER_LIMIT.foundIn(words)) {
            cues.add(Cue.RATIO);
        }
        boolean several = SEVERAL_CHAINS.foundIn(words);
        if (several) {
            cues.add(Cue.TOTAL);
        }
        return new HeadingText(
                heading,
                words,
                Collections.unmodifiableSet(cues),
                List.copyOf(units),
                at,
                several ? "" : chainIn(words));
    }

    /** Returns the cues in the start of a text. This is much quicker than parsing the text. */
    public static Set<Cue> cuesIn(String text) {
        return Vocabulary.BUNDLED.cues(Typed.plain(text.substring(0, Math.min(text.length(), LONGEST))));
    }

    /** Finds a unit that a device's figures can have. */
    public static Optional<Unit> unit(String spelling) {
        return UNITS.of(spelling);
    }

    /** Returns the unit, without brackets, if a cell's whole text is a unit. */
    public static Optional<String> asUnit(String text) {
        if (text.isEmpty() || text.length() > 20 || Character.isDigit(text.charAt(0))) {
            return Optional.empty();
        }
        String bare = withoutPlusMinus(text).replaceAll("[()\\[\\]]", "").strip();
        return unit(bare).map(unit -> bare);
    }

    public static boolean isUnit(Cell cell) {
        return asUnit(cell.text()).isPresent();
    }

    /** Returns the dimension of a unit; empty if the spelling is not a unit. */
    public static Optional<Dimension> dimension(String spelling) {
        return unit(spelling).map(Unit::dimension);
    }

    /** Returns only the letters and digits, in lower case. */
    public static String squash(String text) {
        return PUNCTUATION.matcher(Typed.plain(text).toLowerCase(Locale.ROOT)).replaceAll("");
    }

    /** Returns the antenna that a text names, or an empty string. */
    public static String chainIn(String words) {
        Matcher chain = CHAIN.matcher(words);
        if (!chain.find()) {
            return "";
        }
        return chain.group(chain.group(1) != null ? 1 : chain.group(2) != null ? 2 : 3)
                .toLowerCase(Locale.ROOT);
    }

    /** Tells whether it has any of these cues. */
    public boolean says(Cue... any) {
        for (Cue cue : any) {
            if (cues.contains(cue)) {
                return true;
            }
        }
        return false;
    }

    public boolean namesQuantity() {
        return cues.stream().anyMatch(Cue::isQuantity);
    }

    /** Returns the first unit, or an empty string. */
    public String unit() {
        return units.isEmpty() ? "" : units.get(0);
    }

    /** Returns "fcc" or "ised" if the heading names exactly one of the two, or else an empty string. */
    public String authority() {
        return says(Cue.FCC) == says(Cue.ISED) ? "" : says(Cue.FCC) ? "fcc" : "ised";
    }

    /** Removes the ± from a unit such as ±dB. A tolerance labelled ±dBm is read as dB. */
    private static String withoutPlusMinus(String text) {
        return text.contains("±")
                ? SPREAD_IN_DECIBELS.matcher(text).replaceAll(" dB").replaceAll("± ?%", " %")
                : text;
    }

    /** Adds a bracket's content to {@code units} and returns true if it is a unit, or several such as "dBm/mW". */
    private static boolean takeUnits(String content, List<String> units) {
        List<String> parts = unit(content).isPresent() ? List.of(content) : List.of(content.split("[/,]| or ", -1));
        if (!parts.stream().allMatch(part -> unit(part).isPresent())) {
            return false;
        }
        parts.stream()
                .map(String::strip)
                .filter(part -> units.stream().noneMatch(known -> unit(known).equals(unit(part))))
                .forEach(units::add);
        return true;
    }

    private static String takeLooseUnit(String text, List<String> units) {
        if (unit(text).isPresent()) {
            units.add(text);
            return "";
        }
        Matcher boundary = BOUNDARY.matcher(text);
        while (boundary.find()) {
            String tail = text.substring(boundary.end());
            // A closing "in" is more often English, as in "Power in", than inches.
            if (unit(tail).isPresent() && !text.endsWith(" in")) {
                units.add(tail);
                return text.substring(0, boundary.start());
            }
        }
        for (String word : text.split("[ ,]", -1)) {
            if (word.length() > 1 && !word.equalsIgnoreCase("in") && unit(word).isPresent()) {
                units.add(word);
                return text.replace(word, " ").strip();
            }
        }
        if (text.contains("%")) {
            units.add("%");
        }
        return text;
    }
}
