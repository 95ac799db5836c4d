package rfcheck.device.table.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.quantity.UnitSpellings;

/**
 * A number with a unit, or a multiplying factor, found in a text. It is recognised by its unit alone, whatever words
 * surround it.
 *
 * @param before the words before the number in the same clause
 * @param after the words after the number in the same clause
 */
public record Mention(double number, Unit unit, String before, String after) {
    private static final String NUMBER =
            "(?:\\d{1,3}(?:,\\d{3})++(?:\\.\\d{1,12})?|\\d{1,12}(?:[.,]\\d{1,12})?+|\\.\\d{1,12}+)";
    private static final Pattern FIGURE = Pattern.compile(
            "(?:(?<![\\w)])(-))?(?<![\\d.])(" + NUMBER + ")(?: ?(?:[eE]|[x×*] ?10 ?\\^)([-+]?\\d{1,2}))?");
    private static final Pattern UNIT_WORD = Pattern.compile(
            " ?-?\\(?(%|per ?cent|\\p{L}{1,11}(?: ?/ ?\\p{L}{1,2}(?:\\^?2)?)?)(?<rest>\\^?[23](?!\\d))?");
    private static final Pattern SECOND_NUMBER = Pattern.compile(" ?([-~±]|to) ?(\\d{1,12}+(?:[.,]\\d{1,12})?+)");
    private static final Pattern AFTER_INCHES = Pattern.compile("$|[.,;)]| (from|of|away|off|to)\\b");
    private static final Pattern TIMES_AFTER = Pattern.compile("(?i) ?(?:[x×](?! ?[\\d(]|\\p{L})|times\\b|-?fold\\b)");
    private static final Pattern TIMES_BEFORE =
            Pattern.compile("(?:(?<![\\d\\p{L})]|[\\d)] )[x×] ?|\\b(?i:factor(?: of| is|:)?|multiplied by|times) )$");
    private static final Pattern CLAUSE_END = Pattern.compile("[;|]|[.,](?: |$)");
    private static final Pattern BEFORE_NEXT = Pattern.compile("\\d|" + CLAUSE_END);
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?");
    private static final int CONTEXT = 120;

    /** Returns every number with a unit, and every factor, in a text. */
    public static List<Mention> in(String written) {
        List<Mention> found = new ArrayList<>();
        if (!NoteSpelling.hasDigit(written) || StringUtils.containsOnly(written, "0123456789.")) {
            return found;
        }
        String text = NoteSpelling.plain(written);
        Matcher figure = FIGURE.matcher(text);
        int from = 0;
        while (figure.find()) {
            if (figure.start() < from) {
                continue;
            }
            String lead = text.substring(Math.max(from, figure.start() - CONTEXT), figure.start());
            String rest = StringUtils.mid(text, figure.end(), CONTEXT);
            Matcher word = UNIT_WORD.matcher(rest);
            // The first number of 5-20 cm or 17±1 dBm has the unit of the second.
            Matcher second = SECOND_NUMBER.matcher(rest);
            if (second.lookingAt()) {
                Optional<Unit> shared = word.region(second.end(), rest.length()).lookingAt()
                        ? unit(word, rest, false)
                        : Optional.empty();
                double spread = second.group(1).equals("±")
                        ? Double.parseDouble(second.group(2).replace(',', '.'))
                        : 0;
                if (shared.filter(one -> one.dimension() == Dimension.DISTANCE
                                ? spread == 0
                                : one.dimension() == Dimension.POWER || one.dimension() == Dimension.GAIN)
                        .isPresent()) {
                    found.add(new Mention(number(figure) + spread, shared.get(), lastClause(lead), ""));
                    from = spread > 0 ? figure.end() + word.end() : from;
                }
                continue;
            }
            boolean glued = !lead.isEmpty() && Character.isLetter(lead.charAt(lead.length() - 1));
            Optional<Unit> unit = word.lookingAt() ? unit(word, rest, glued) : Optional.empty();
            int length = unit.isPresent() ? word.end() : 0;
            if (unit.isEmpty()
                    && ((!glued && TIMES_AFTER.matcher(rest).lookingAt())
                            || TIMES_BEFORE.matcher(lead).find())) {
                unit = Optional.of(Unit.NUMBER);
            }
            if (unit.isPresent()) {

                found.add(
                        new Mention(number(figure), unit.get(), lastClause(lead), firstClause(rest.substring(length))));
                // Keep a frequency in the next figure's leading words: it names the band that the figure is for.
                from = unit.get().dimension() == Dimension.FREQUENCY ? from : figure.end() + length;
            }
        }
        return found;
    }

    /** Returns the value in the base unit of its dimension. */
    public double base() {
        return unit.toBase(number);
    }

    public Dimension dimension() {
        return unit.dimension();
    }

    /** Tells whether {@code other} is the same quantity, allowing for another unit and for rounding. */
    public boolean restates(Mention other) {
        return dimension() == other.dimension() && isAbout(other.base());
    }

    /** Tells whether this figure is within rounding (1.2%) of {@code value}, which is in base units. */
    public boolean isAbout(double value) {
        return Numbers.atMost(Math.abs(base() - value), 0.012 * Math.abs(value));
    }

    /** Returns the start of a text, up to a digit or the end of its first clause. */
    public static String firstClause(String text) {
        return BEFORE_NEXT.split(text, 2)[0];
    }

    public static String lastClause(String text) {
        String[] clauses = CLAUSE_END.split(text, -1);
        return clauses[clauses.length - 1];
    }

    private static double number(Matcher figure) {
        String digits = figure.group(2);
        double size = Double.parseDouble(
                THOUSANDS.matcher(digits).matches() ? digits.replace(",", "") : digits.replace(',', '.'));
        double scale = figure.group(3) == null ? 1 : Math.pow(10, Integer.parseInt(figure.group(3)));
        return (figure.group(1) == null ? size : -size) * scale;
    }

    /**
     * Returns the unit that a word spells, if any. Rejects lookalikes: letters in names ("OM-2W", "900M"), the English
     * "in" ("2 in total") and areas ("cm2").
     */
    private static Optional<Unit> unit(Matcher word, String text, boolean glued) {
        String after = text.substring(word.end());
        String spelling = word.group(1);
        if (word.group("rest") != null
                || spelling.matches("M|w|mg|[Nn]t|Mt|MT|lin|num")
                || (spelling.equals("in") && !AFTER_INCHES.matcher(after).lookingAt())
                || (glued && spelling.length() == 1 && !spelling.equals("%"))) {
            return Optional.empty();
        }
        return UnitSpellings.find(spelling)
                .or(() -> UnitSpellings.find(spelling.split(" ?/", 2)[0]))
                .or(() -> spelling.matches("(?i)decibels?") ? Optional.of(Unit.DECIBEL) : Optional.empty())
                // Match by prefix: a cell's lines can run together ("0 dBiWhip antenna"), and dBc and dBic are
                // decibels too.
                .or(() -> spelling.matches("(?i)db[idm].*")
                        ? UnitSpellings.find(spelling.substring(0, 3))
                        : spelling.matches("(?i)db[^u]*") ? Optional.of(Unit.DECIBEL) : Optional.empty());
    }
}
