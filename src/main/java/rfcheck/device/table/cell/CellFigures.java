package rfcheck.device.table.cell;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.HeadingText;
import rfcheck.device.table.vocabulary.Meaning;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Figure;
import rfcheck.quantity.Quantities;
import rfcheck.quantity.Typed;
import rfcheck.quantity.Unit;
import rfcheck.source.Limits;
import rfcheck.source.Position;

/** Parses a cell's text under one meaning. The decimal mark must already be a point. */
public final class CellFigures {
    public static final Words COUNT = WordFile.COLUMNS.words("count");

    private static final String NUMBER = "\\d[\\d.]*+";
    private static final Pattern PLAIN = Pattern.compile("-?\\d{1,9}(?:\\.\\d{1,9})?");
    private static final Words MARKS = WordFile.COLUMNS.words("idle_marks");
    private static final Pattern AT_MOST = Pattern.compile("^(<=|[<≤≦⩽]) ?");
    private static final Pattern AT_LEAST = Pattern.compile("^(>=|[>≥≧⩾]) ?");
    private static final Pattern COMPARED = Pattern.compile("(?<=[\\d%]) ?[<≤≦>].*");
    private static final Pattern RANGE =
            Pattern.compile("(?i)(-?" + NUMBER + ") ?([a-z]{2,}|w|m|) ?(?:~|-|\\bto\\b) ?([+-]?" + NUMBER + ".*)");
    private static final Pattern SPREAD = Pattern.compile("(.+?) ?\\(?(?:±|(?<![eE])(?=\\+ ?\\d))(.+?)\\)?( ?dBm)?");
    private static final Words CHAIN_LABEL = WordFile.COLUMNS.words("antenna_label");
    private static final Pattern BETWEEN_CHAINS = Pattern.compile(" ?(?:[/;&|]|, | and ) ?|(?<=[\\da-zA-Z]) (?=-?\\d)");
    /** Matches "20 dBm + 19 dBm". A term of 7 or more is too large for a tolerance, so it is an antenna's power. */
    private static final Pattern ADDED_POWERS =
            Pattern.compile("(?i)" + NUMBER + "(?: ?dBm)?(?: ?\\+ ?(?:[7-9]|[1-9]\\d)(?:\\.\\d+)?(?: ?dBm)?){1,15}");

    private static final Pattern TIMES = Pattern.compile("([2-9]|[1-6]\\d) ?[x×*] ?(.+)");
    private static final Pattern BRACKET = Pattern.compile(" ?\\([^()]*\\)$");
    private static final Pattern BRACKETED_WORD = Pattern.compile("(.*\\d) ?[(\\[](\\p{L}+)[)\\]]");
    private static final Words BRACKETED_NUMBER = WordFile.COLUMNS.words("bracketed_number");
    private static final Pattern BRACKETED_DUTY =
            Pattern.compile(".*\\([^\\d()-]*+(" + NUMBER + ")(?:( ?%)[^\\d()]*+| ?max\\.?)?\\)");
    private static final Pattern POWER_OF_TEN =
            Pattern.compile("(?<=\\d) ?[x×*·] ?10 ?(?:\\^|(?=-))[({]?([+-]?\\d{1,2})[)}]?");
    private static final Pattern LOST_EXPONENT = Pattern.compile("\\d ?[x×*] ?10[1-9](?![\\d.])");
    private static final Pattern DIGIT_MARK =
            Pattern.compile("(?:.*[^ ] ?[(\\[](\\d)[)\\]]|10\\^(\\d)( ?\\p{L}*))[ *]*");
    private static final Pattern ENCLOSED = Pattern.compile("\\(([^()]*\\d[^()]*\\p{L})\\)");
    private static final Pattern SUM_OF_LEVELS =
            Pattern.compile("(?i)(-?" + NUMBER + ") ?(dB[id])? ?\\+ ?(" + NUMBER + ")(?: ?dB(i?))?");
    private static final Pattern AT = Pattern.compile("(?i)(.+?) ?\\(?(?:@|\\bat\\b) ?(.+?)\\)?");
    private static final Words SLOTS = WordFile.COLUMNS.words("slots");
    private static final Words LESS_THAN = WordFile.COLUMNS.words("less_than");
    private static final Words MORE_THAN = WordFile.COLUMNS.words("more_than");
    private static final Words CONTACT = WordFile.COLUMNS.words("contact");
    private static final Words IN_SLOTS = WordFile.COLUMNS.words("in_slots");
    private static final Words CONTINUOUS = WordFile.COLUMNS.words("continuous");

    /**
     * The relative rounding error allowed when a figure is restated in another unit. A second figure in brackets is
     * refused if it is more than {@code FAR_APART} times the first.
     */
    private static final double RESTATED = 0.03;

    private static final double FAR_APART = 100;

    private final ColumnRole role;
    private final String unit;
    private final Position position;

    private CellFigures(ColumnRole role, String unit, Position position) {
        this.role = role;
        this.unit = unit;
        this.position = position;
    }

    public static CellFigure parse(String text, ColumnRole role, String unit, Position position) {
        try {
            if (text.length() > Limits.FIGURE_LENGTH.most()) {
                throw new IllegalArgumentException(Limits.FIGURE_LENGTH.refusal());
            }
            if (isPlain(text)) {
                return new CellFigures(role, unit, position).read(text);
            }
            if (LOST_EXPONENT.matcher(text).find()) {
                throw new IllegalArgumentException(
                        "'" + text + "' may be a power of ten or a product; write one number");
            }
            Matcher enclosed = ENCLOSED.matcher(text);
            String whole = POWER_OF_TEN
                    .matcher(enclosed.matches() ? enclosed.group(1) : text)
                    .replaceAll("e$1");
            Matcher own = BRACKETED_WORD.matcher(whole);
            boolean isUnit =
                    own.matches() && HeadingText.dimension(own.group(2)).equals(Optional.of(role.dimension()));
            String bare = isUnit ? own.group(1) + " " + own.group(2) : withoutMarks(whole);
            return new CellFigures(role, unit, position).read(bare.isEmpty() ? whole : bare);
        } catch (IllegalArgumentException e) {
            return CellFigure.unreadable(Typed.withUnit(text, unit), String.valueOf(e.getMessage()), position);
        }
    }

    /** Returns the value of a possible footnote mark when read as a number: 9 for "3 (9)", and 1e3 for "10^3". */
    public static Optional<String> markAsFigure(String text) {
        if (text.length() > Limits.FIGURE_LENGTH.most() || isPlain(text)) {
            return Optional.empty();
        }
        Matcher mark = DIGIT_MARK.matcher(text);
        return !mark.matches()
                ? Optional.empty()
                : Optional.of(mark.group(1) != null ? mark.group(1) : "1e" + mark.group(2) + mark.group(3));
    }

    /** Tells whether a text is just a decimal number. */
    public static boolean isPlain(String text) {
        return PLAIN.matcher(text).matches();
    }

    public static boolean isUpperBound(String text) {
        return AT_MOST.matcher(text).find();
    }

    /** Drops footnote marks, and words such as "max." that change nothing. */
    public static String withoutMarks(String text) {
        return isPlain(text) || text.length() > Limits.FIGURE_LENGTH.most()
                ? text
                : MARKS.matcher(text).replaceAll("").strip();
    }

    private CellFigure read(String text) {
        return switch (role) {
            case POWER, EIRP, ERP, GAIN, DIRECTIONAL_GAIN -> listed(text);
            case TOLERANCE -> tolerance(text);
            case LOSS -> loss(asDecibels(text));
            case CORRECTION, ARRAY_GAIN, SCALING_FACTOR ->
                factor(positive(figure(bare(asDecibels(text).replace("±", "")), Dimension.RATIO)));
            case DRIFT -> drift(figure(text, Dimension.RATIO));
            case EFFICIENCY ->
                positive(figure(
                        isPlain(text) && unit.isEmpty() && Double.parseDouble(text) > 1 ? text + " %" : text,
                        Dimension.RATIO));
            case DUTY -> duty(text);
            case SLOTS -> slots(text);
            case ANTENNAS, STREAMS -> count(text);
            case DISTANCE, FIELD_DISTANCE, TEST_DISTANCE ->
                distance(MORE_THAN
                        .matcher(LESS_THAN.matcher(text).replaceFirst("<"))
                        .replaceFirst("≥"));
            case FIELD -> field(text);
            case H_FIELD, PRINTED_H_FIELD, H_LIMIT -> magnetic(text);
            case THRESHOLD ->
                figure(
                        bare(withoutAtMost(text)),
                        unit.isEmpty() && text.matches(".*\\d") ? Dimension.RATIO : Dimension.POWER);
            case RATIO, SUM, TEST_VALUE, POWER_DENSITY ->
                figure(COMPARED.matcher(text).replaceFirst(""), role.dimension());
            case SAFE_DISTANCE, PRINTED_EIRP, PRINTED_ERP -> figure(text, role.dimension());
            default -> figure(withoutAtMost(text), role.dimension());
        };
    }

    private CellFigure figure(String text, Dimension dimension) {
        String whole =
                dimension == Dimension.RATIO && unit.equalsIgnoreCase("numeric") ? text : Typed.withUnit(text, unit);
        return CellFigure.of(whole, Figure.parse(whole, dimension), position);
    }

    /** Reads a power or gain, of which a cell may hold one for each antenna. */
    private CellFigure listed(String text) {
        Matcher times = TIMES.matcher(text);
        if (role.dimension() == Dimension.POWER && times.matches()) {
            CellFigure each = level(times.group(2));
            return each.with(each.aside(), Collections.nCopies(Integer.parseInt(times.group(1)), each));
        }
        if (role.dimension() == Dimension.POWER
                && (text + unit).contains("dBm")
                && ADDED_POWERS.matcher(text).matches()) {
            return listed(text.replace('+', '/'));
        }
        try {
            return level(text);
        } catch (IllegalArgumentException notOne) {
            List<CellFigure> parts = chains(text);
            CellFigure highest = parts.stream()
                    .max(Comparator.comparingDouble(CellFigure::value))
                    .orElseThrow(() -> notOne);
            return parts.size() == 1 ? highest : highest.with(highest.aside(), parts);
        }
    }

    /** Returns the figure of each antenna in a list; empty if any cannot be read. */
    private List<CellFigure> chains(String text) {
        String[] pieces =
                BETWEEN_CHAINS.split(CHAIN_LABEL.matcher(text).replaceAll("").strip(), -1);
        String lastUnit = pieces[pieces.length - 1].replaceFirst("^[^a-zA-Z]*", "");
        CellFigures each = in(HeadingText.unit(lastUnit).isPresent() ? lastUnit : unit);
        try {
            return Stream.of(pieces)
                    .filter(piece -> !Typed.isNone(piece))
                    .map(each::level)
                    .toList();
        } catch (IllegalArgumentException notSeveral) {
            return List.of();
        }
    }

    private CellFigures in(String otherUnit) {
        return new CellFigures(role, otherUnit, position);
    }

    private CellFigure toleranceInDecibels(String text) {
        return new CellFigures(ColumnRole.TOLERANCE, "dB", position).tolerance(text);
    }

    /** Reads both ends of a range that {@link #RANGE} matched; the first has the unit of the second. */
    private CellFigure worseEnd(Matcher range, BiFunction<CellFigures, String, CellFigure> reader) {
        CellFigure last = reader.apply(this, range.group(3));
        return last.orWorse(reader.apply(in(last.unit().symbol()), range.group(1) + range.group(2)), role);
    }

    private CellFigure level(String text) {
        if (isPlain(text)) {
            return positive(figure(text, role.dimension()));
        }
        Matcher sum = SUM_OF_LEVELS.matcher(text);
        if (role.dimension() == Dimension.GAIN && sum.matches()) {
            // As in "8 + 3.01": an antenna's gain and what the array adds.
            CellFigure own =
                    level(sum.group(1) + (sum.group(2) != null ? sum.group(2) : "i".equals(sum.group(4)) ? "dBi" : ""));
            if (own.unit().isLogarithmic()) {
                return figure(
                        own.times(Math.pow(10, Double.parseDouble(sum.group(3)) / 10))
                                .text(),
                        Dimension.GAIN);
            }
        }
        Matcher spread = SPREAD.matcher(text);
        if (role.dimension() == Dimension.GAIN && spread.matches() && text.contains("±")) {
            String side = spread.group(2).strip();
            CellFigure nominal = in(side.matches("(?i).*db[id]") ? side.substring(side.length() - 3) : unit)
                    .level(spread.group(1));
            double most = nominal.value()
                    * toleranceInDecibels(side.replaceFirst("(?i)dbd$", "dB")).value();
            if (nominal.unit().isLogarithmic()) {
                return figure(CellFigure.show(nominal.unit(), most), Dimension.GAIN);
            }
        }
        if (role.dimension() == Dimension.POWER && spread.matches()) {
            String side = spread.group(2).strip();
            String sideUnit = spread.group(3) != null ? "dBm" : side.replaceFirst("^[^a-zA-Z%]*", "");
            Unit shared = HeadingText.unit(sideUnit)
                    .filter(known -> known.dimension() == Dimension.POWER)
                    .orElse(null);
            CellFigure nominal = in(shared == null ? unit : sideUnit).level(spread.group(1));
            boolean linear = !(shared == null ? nominal.unit() : shared).isLogarithmic()
                    && (shared != null || sideUnit.isEmpty());
            if (linear) {
                Figure added = Figure.parse(Typed.withUnit(side, nominal.unit().symbol()), Dimension.POWER);
                side = CellFigure.show(Unit.PERCENT, added.base() / nominal.value());
            }
            return nominal.with(List.of(toleranceInDecibels(side)), List.of());
        }
        Matcher range = RANGE.matcher(text);
        if (range.matches()) {
            return worseEnd(range, CellFigures::level);
        }
        String whole = Typed.withUnit(text, unit);
        String number = withoutAtMost(whole);
        try {
            return positive(CellFigure.of(whole, Figure.parse(number, role.dimension()), position));
        } catch (IllegalArgumentException e) {
            // Retry without the brackets. Under "dBm (mW)" they hold the same figure without its unit, and after a
            // gain they may name the antenna.
            if (number.startsWith("(")
                    || !number.matches(".*\\(((?i:(numeric|linear)( gain)?)?[\\d.:= ]+|[^\\d]+)\\)")) {
                throw e;
            }
            return withBracket(level(BRACKET.matcher(text).replaceFirst("")), text, e);
        }
    }

    /**
     * Returns the higher of a figure and the number in brackets after it, unless that only restates it in another
     * unit.
     */
    private CellFigure withBracket(CellFigure first, String text, IllegalArgumentException refusal) {
        Matcher bracket = BRACKETED_NUMBER.matcher(text);
        if (!bracket.matches()
                || Stream.of(Unit.values())
                        .filter(other -> other.dimension() == role.dimension())
                        .map(other -> figure(bracket.group(1) + " " + other.symbol(), role.dimension()))
                        .anyMatch(other -> Math.abs(other.value() / first.value() - 1)
                                < RESTATED + (other.unit().isLogarithmic() ? 0 : other.step() / first.value()))) {
            return first;
        }
        CellFigure second = in(first.unit().symbol()).level(bracket.group(1));
        if (second.value() > FAR_APART * first.value()) {
            throw refusal;
        }
        return first.orWorse(second, role);
    }

    private CellFigure tolerance(String text) {
        String upward = text.replaceFirst("^-[\\d.]+ ?(?:dB)? ?(?:~|/|to) ?\\+?", "")
                .replaceFirst("(?<=\\d) ?[,~]? ?(?=-\\d)", "/");
        String whole = Typed.withUnit(asDecibels(upward), unit);
        return CellFigure.exact(whole, Quantities.tolerance(whole).linear(), position);
    }

    /** Reads a loss. For a range, the lowest value is used. */
    private CellFigure loss(String text) {
        Matcher range = RANGE.matcher(text);
        if (range.matches()) {
            return worseEnd(range, CellFigures::loss);
        }
        return figure(AT_LEAST.matcher(text).replaceFirst("").replaceFirst("^-", ""), Dimension.RATIO);
    }

    /** Returns the factor that compensates for a drop in power, or 1 if the power rose. */
    private CellFigure drift(CellFigure change) {
        double left = change.unit() == Unit.PERCENT ? 1 + change.value() : change.value();
        return positive(CellFigure.exact(change.text(), Math.max(1, 1 / left), position));
    }

    /** Reads a scaling factor below 100 % as an increase: 20 % gives 1.2. */
    private CellFigure factor(CellFigure stated) {
        return stated.unit() == Unit.PERCENT && stated.value() < 1
                ? CellFigure.exact(stated.text(), 1 + stated.value(), position)
                : stated;
    }

    /** Reads a duty. For a range, or a second figure in brackets, the higher value is used. */
    private CellFigure duty(String text) {
        // Under a heading in percent, "25/50" lists two duties, while "1/8" is one fraction.
        boolean listed = unit.equals("%") && text.matches("(\\d\\d|\\d+\\.\\d+) ?/.*");
        Matcher range = RANGE.matcher((listed ? text.replace('/', '~') : text).replace("%", ""));
        Matcher bracket = BRACKETED_DUTY.matcher(text);
        String sign = text.contains("%") ? " %" : "";
        if (range.matches() && !text.startsWith("-")) {
            return oneDuty(range.group(1) + sign).orWorse(oneDuty(range.group(3) + sign), role);
        }
        return bracket.matches()
                ? oneDuty(text).orWorse(oneDuty(bracket.group(1) + (bracket.group(2) == null ? sign : " %")), role)
                : oneDuty(text);
    }

    private CellFigure oneDuty(String text) {
        if (IN_SLOTS.foundIn(text)) {
            return slots(text);
        }
        String number = AT_LEAST.matcher(text).find() || CONTINUOUS.match(text)
                ? "100 %"
                : BRACKET.matcher(text).replaceFirst("");
        String whole = unit.equals(Meaning.ONE_IN) && isPlain(number)
                ? "1/" + number
                : unit.equalsIgnoreCase("numeric") ? number : Typed.withUnit(number, unit);
        if (whole.matches("(?i)\\+?[\\d.]+ ?dB")) {
            whole = "-" + whole.replace("+", "");
        }
        return CellFigure.exact(whole, Quantities.duty(whole).fraction(), position);
    }

    private CellFigure slots(String text) {
        Matcher slots = SLOTS.matcher(text);
        if (!slots.matches()) {
            throw new IllegalArgumentException("'" + text + "' is not a number of slots from 1 to 8");
        }
        String duty = slots.group(slots.group(1) == null ? 2 : 1) + " slots";
        return CellFigure.exact(duty, Quantities.duty(duty).fraction(), position);
    }

    private CellFigure count(String text) {
        Matcher count = COUNT.matcher(text);
        if (!count.matches()) {
            throw new IllegalArgumentException("'" + text + "' is not a whole number from 1 up");
        }
        String number = count.group(1) == null ? "1" : count.group(1);
        return CellFigure.exact(number, Integer.parseInt(number), position);
    }

    /**
     * Reads a distance. For a range, the lowest value is used. A sign such as "≥" is kept in the text, for the device
     * file's reader to interpret.
     */
    private CellFigure distance(String text) {
        if (CONTACT.match(text)) {
            return distance("0 mm");
        }
        Matcher range = RANGE.matcher(text.replace('/', '~'));
        if (range.matches()) {
            CellFigure far = distance(range.group(3));
            CellFigure near = in(far.unit().symbol()).distance(range.group(1) + range.group(2));
            return near.value() < far.value() ? near : far;
        }
        String whole = Typed.withUnit(text, unit);
        String number = AT_LEAST.matcher(withoutAtMost(whole)).replaceFirst("");
        Quantities.distance(number);
        return CellFigure.of(whole, Figure.parse(number, Dimension.DISTANCE), position);
    }

    private CellFigure field(String text) {
        Matcher at = AT.matcher(text);
        CellFigure strength = positive(figure(withoutAtMost(at.matches() ? at.group(1) : text), Dimension.E_FIELD));
        return at.matches()
                ? strength.with(
                        List.of(new CellFigures(ColumnRole.FIELD_DISTANCE, "", position).distance(at.group(2))),
                        List.of())
                : strength;
    }

    private CellFigure magnetic(String text) {
        String whole = Typed.withUnit(withoutAtMost(text), unit);
        return CellFigure.of(whole, Figure.parseAny(whole, Dimension.H_FIELD, Dimension.FLUX_DENSITY), position);
    }

    /**
     * Changes a final dBm, dBW or dBi to dB. Labs label a tolerance dBm like the power, and a loss dBi like the gain.
     */
    private static String asDecibels(String text) {
        return text.replaceFirst("(?i)db[mwi]$", "dB");
    }

    private static String bare(String text) {
        return text.replaceFirst("^[x×] ?", "");
    }

    private static String withoutAtMost(String text) {
        return AT_MOST.matcher(text).replaceFirst("");
    }

    private static CellFigure positive(CellFigure amount) {
        if (amount.value() <= 0) {
            throw new IllegalArgumentException(
                    "'" + amount.text() + "' is not above zero; check the number and its unit");
        }
        return amount;
    }
}
