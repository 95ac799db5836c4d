package rfcheck.report.exhibit.wording;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import rfcheck.device.Transmitter;
import rfcheck.device.read.Separations;
import rfcheck.finding.Evaluation;
import rfcheck.finding.Measure;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Stated;
import rfcheck.quantity.Unit;
import rfcheck.report.Shown;
import rfcheck.rulebook.Edition;
import rfcheck.source.wording.English;

/** Small pieces of the exhibit's English, and its figures. */
public final class Phrases {
    private static final int MOST_IDS = 8;
    private static final int DIGITS = 4;
    private static final Pattern PLAIN_NUMBER = Pattern.compile("[\\d.]+");

    private Phrases() {}

    public static String sentence(String text) {
        return English.capitalised(text) + (text.isEmpty() || text.endsWith(".") || text.endsWith("?") ? "" : ".");
    }

    /** Formats an edition's note for readers as a sentence with typeset symbols, keeping all of its text. */
    public static String note(String text) {
        return sentence(Shown.typeset(text));
    }

    public static String ids(Collection<String> ids) {
        return ids.stream().limit(MOST_IDS).collect(Collectors.joining(", "))
                + (ids.size() > MOST_IDS ? " and " + (ids.size() - MOST_IDS) + " more" : "");
    }

    /** Joins the texts that are not blank. */
    public static String joined(String separator, String... texts) {
        return joined(separator, Arrays.stream(texts));
    }

    public static String joined(String separator, Stream<String> texts) {
        return texts.filter(text -> !text.isBlank()).collect(Collectors.joining(separator));
    }

    /** Strips the unit from a figure and pads it with zeros to four significant digits, so that a column looks even. */
    public static String bare(String shown) {
        String number = StringUtils.substringBefore(shown, " ");
        if (!PLAIN_NUMBER.matcher(number).matches() || number.equals("0")) {
            return number;
        }
        BigDecimal value = new BigDecimal(number);
        return value.setScale(value.scale() + Math.max(0, DIGITS - value.precision()))
                .toPlainString();
    }

    /** Formats a figure to four significant digits; empty if the figure is not known. */
    public static String figure(@Nullable Double value) {
        return value == null || value.isNaN() ? "" : bare(Numbers.show(value));
    }

    /** Formats a ratio as a percentage, without the % sign. */
    public static String percentage(Measure measure) {
        return Shown.ratio(measure).replace(" %", "");
    }

    /** Gives a transmitter's distance, with any others at which a pass must hold too. */
    public static String distance(Transmitter tx) {
        String others = tx.otherDistances().stream().map(Stated::text).collect(Collectors.joining(" or "));
        if (tx.distance().text().equals(Separations.NOT_STATED)) {
            return Separations.NOT_STATED + "; evaluated at contact and at " + others;
        }
        return joined(" or ", tx.distance().text(), others);
    }

    public static String letter(Unit ofField) {
        return switch (ofField.dimension()) {
            case E_FIELD -> "E";
            case H_FIELD -> "H";
            default -> "B";
        };
    }

    public static String symbol(Unit unit) {
        return Shown.typeset(unit.symbol()).replace('u', 'µ');
    }

    public static String megahertz(Measure measure) {
        return Shown.frequency(measure).replace(" MHz", "");
    }

    public static String megahertz(FrequencyRange range) {
        return Shown.typeset(range.toString().replace(" MHz", ""));
    }

    /** Names an edition by its regulator, adding its title if the evaluation has several editions of that regulator. */
    public static String regulator(Edition edition, Evaluation evaluation) {
        boolean twice = evaluation.results().stream()
                        .filter(result -> result.edition().regulator().equals(edition.regulator()))
                        .count()
                > 1;
        return edition.regulator() + (twice ? ": " + edition.title() : "");
    }
}
