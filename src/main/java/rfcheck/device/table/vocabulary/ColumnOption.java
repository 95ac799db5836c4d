package rfcheck.device.table.vocabulary;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.EnumUtils;
import org.jspecify.annotations.Nullable;
import rfcheck.quantity.Typed;
import rfcheck.source.Spelling;

/**
 * One {@code --column "Header=field"} option.
 *
 * @param said the right side, parsed like a heading
 * @param meaning null if the right side is only a unit
 * @param displaces whether other columns with the same role are set aside
 */
public record ColumnOption(
        String text,
        String selector,
        HeadingText said,
        @Nullable Meaning meaning,
        boolean displaces) {
    /**
     * The left side of {@code sets=complete}, which says that the table lists every set of simultaneous transmitters.
     */
    public static final String SETS = "sets";

    public static final String COMPLETE = "complete";

    /** A prefix of the right side that keeps other columns with the same role in use. */
    public static final String ALSO = "also ";

    private static final Pattern ONE_IN = Pattern.compile("(?i) ?\\(1: ?[xn]\\)");

    /**
     * Parses an option.
     *
     * @throws IllegalArgumentException with advice
     */
    static ColumnOption parse(String option) {
        int equals = option.lastIndexOf('=');
        if (equals < 1) {
            throw new IllegalArgumentException("write \"Header=field\", as in \"Level=power (dBm)\"");
        }
        String selector = option.substring(0, equals).strip();
        // The heading "Min. distance" means the separation, but the key min_distance means the printed safe distance.
        String right = option.substring(equals + 1).strip().replace("min_distance", "safe_distance");
        boolean also = right.startsWith(ALSO);
        Matcher oneIn = ONE_IN.matcher(right.substring(also ? ALSO.length() : 0));
        boolean reciprocal = oneIn.find();
        HeadingText said = HeadingText.of(oneIn.replaceFirst(""));
        if (selector.equalsIgnoreCase(SETS) && right.equalsIgnoreCase(COMPLETE)) {
            return new ColumnOption(option, selector, said, Meaning.of(ColumnRole.GROUP), false);
        }
        if (said.words().isBlank() && !said.unit().isEmpty()) {
            return new ColumnOption(option, selector, said, null, true);
        }
        Meaning meaning = meaning(said);
        if (meaning == null) {

            throw new IllegalArgumentException("'" + right + "' is not a field; "
                    + Spelling.closest(right, ColumnRole.keys())
                            .map(key -> "did you mean '" + key + "'?")
                            .orElse("use one of: " + String.join(", ", ColumnRole.keys())));
        }
        return new ColumnOption(option, selector, said, reciprocal ? meaning.in(Meaning.ONE_IN) : meaning, !also);
    }

    /** Tells whether its left side is this heading, with or without its unit, or this place, such as "column C". */
    boolean names(String name) {
        return !name.isBlank() && comparable(selector).equals(comparable(name));
    }

    private static @Nullable Meaning meaning(HeadingText said) {
        String rest =
                " " + said.words().toLowerCase(Locale.ROOT).replace('_', ' ').strip() + " ";
        Meaning meaning = Meaning.of(ColumnRole.IGNORE, said.unit());
        for (Trait trait : Trait.values()) {
            if (roleOf(rest) == null && rest.contains(" " + trait.option() + " ")) {
                rest = rest.replace(" " + trait.option() + " ", " ");
                meaning = meaning.with(trait);
            }
        }
        ColumnRole role = roleOf(rest);
        if (role != null) {
            return meaning.as(role);
        }
        // The field may also be written as any known heading, but a misspelt field name is refused, not guessed.
        ColumnRole likely = Meanings.likely(said);

        boolean misspelt = Spelling.closest(said.words(), ColumnRole.keys())
                .filter(key -> key.charAt(0) == said.words().charAt(0)
                        && said.words().length() > 3
                        && !said.words().contains(" "))
                .isPresent();
        if (likely == null || said.says(Cue.UNKNOWN) || misspelt) {
            return null;
        }
        Meaning first = Meanings.of(said, said.unit()).stream()
                .filter(candidate -> candidate.role() == likely)
                .findFirst()
                .orElse(Meaning.of(likely))
                .in(said.unit());
        return likely.isOutput() && said.says(Cue.TUNE_UP) ? first.with(Trait.WITH_TOLERANCE) : first;
    }

    private static @Nullable ColumnRole roleOf(String words) {
        String key = words.strip().replaceAll(" +", "_");
        return key.equals("cap") ? ColumnRole.EIRP_CAP : EnumUtils.getEnumIgnoreCase(ColumnRole.class, key);
    }

    private static String comparable(String text) {
        return Typed.plain(text).toLowerCase(Locale.ROOT).replaceAll("[ ()\\[\\]]", "");
    }
}
