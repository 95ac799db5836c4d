package rfcheck.device.table.layout;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import rfcheck.device.band.Bands;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.grid.CellGrid;
import rfcheck.device.table.vocabulary.ColumnOptions;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.HeadingText;
import rfcheck.device.table.vocabulary.ShippedLimits;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Unit;

/** Recognises the headings, tables and figures in which a report quotes a rule. */
public final class Quotations {
    private static final Words LIMITS_HEADING = WordFile.DOCUMENT.words("limits_heading");
    private static final Words RESULTS_HEADING = WordFile.DOCUMENT.words("results_heading");
    private static final Words RULE = WordFile.DOCUMENT.words("rule");
    private static final Words COMPARISON = WordFile.DOCUMENT.words("comparison");
    private static final Words NAMED_LIMIT = WordFile.DOCUMENT.words("named_limit");
    private static final Words RULE_FACTOR = WordFile.DOCUMENT.words("rule_factor");
    private static final Words RAISING = WordFile.DOCUMENT.words("raising");
    private static final Words OWN_PRODUCT = WordFile.DOCUMENT.words("own_product");
    private static final Words RULE_LENGTH = WordFile.DOCUMENT.words("rule_length");
    private static final Words TIER = WordFile.DOCUMENT.words("tier");
    private static final Pattern FORMULA = Pattern.compile(".*(/ ?f\\b|\\bf ?[/^]).*");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}(\\.\\d{1,9})?");
    private static final Pattern SECTION_NUMBER = Pattern.compile("(\\d{1,2}\\.)*\\d{1,2}\\.?\\s+\\p{L}.*");
    private static final int WORDS_OF_HEADING = 10;

    /**
     * The frequencies at which a figure is compared with the shipped limits: one in each row of the usual limit
     * tables.
     */
    private static final double[] PROBES_MHZ = {0.2, 1, 15, 100, 2450, 10_000};

    private static final List<Unit> LIMIT_UNITS = List.of(
            Unit.MILLIWATT,
            Unit.MILLIWATT_PER_CM2,
            Unit.WATT_PER_M2,
            Unit.VOLT_PER_METRE,
            Unit.AMPERE_PER_METRE,
            Unit.WATT_PER_KG);

    private Quotations() {}

    /**
     * Tells whether a line could be a section heading: short, not punctuated as a sentence, and with no quantity but
     * frequencies.
     */
    static boolean isHeading(String text) {
        return text.split(" ", -1).length <= WORDS_OF_HEADING
                && !text.matches("(?i).*([,;=]|\\w{3}\\.$|: \\S).*|(notes?|where|remarks?):?")
                && text.chars().anyMatch(Character::isLetter)
                && Mention.in(text).stream().allMatch(figure -> figure.dimension() == Dimension.FREQUENCY);
    }

    static boolean isNumbered(String heading) {
        return SECTION_NUMBER.matcher(heading).matches();
    }

    static boolean headsLimits(String heading) {
        return LIMITS_HEADING.foundIn(heading) && !headsResults(heading);
    }

    static boolean headsResults(String heading) {
        return RESULTS_HEADING.foundIn(heading);
    }

    /**
     * Tells whether a figure in a text quotes a rule. In the main case the text must mention a rule, and either
     * recognised words call the figure a limit, or the figure equals a shipped limit and the text calls it a limit or
     * compares something with it.
     */
    public static boolean quotes(String text, List<Mention> all, Mention figure) {
        if (figure.unit() == Unit.NUMBER) {
            return RULE.foundIn(text) && RULE_FACTOR.foundIn(text) && !RAISING.foundIn(text);
        } else if (figure.dimension() == Dimension.DENSITY && TIER.foundIn(text) && !isOfTheProduct(figure)) {
            // As in "General population (S = 1 mW/cm2)".
            return isShipped(figure);
        } else if (figure.dimension() == Dimension.RATIO
                || figure.dimension() == Dimension.GAIN
                || isOfTheProduct(figure)
                || !RULE.foundIn(text)) {
            return false;
        }
        List<Mention> same = all.stream().filter(figure::restates).toList();
        boolean length = figure.dimension() == Dimension.DISTANCE;
        List<HeadingText> named = same.stream()
                .filter(one -> !length && NAMED_LIMIT.foundIn(one.before()))
                .map(one -> HeadingText.of(one.before() + " " + one.after()))
                .toList();
        boolean compared = same.stream()
                .anyMatch(one -> COMPARISON.foundIn(one.before()) && (!length || RULE_LENGTH.foundIn(one.before())));
        return named.stream().anyMatch(words -> !words.says(Cue.UNKNOWN, Cue.TUNE_UP))
                || ((compared || !named.isEmpty()) && isShipped(figure));
    }

    private static boolean isShipped(Mention figure) {
        return DoubleStream.of(PROBES_MHZ)
                .flatMap(mhz -> ShippedLimits.get().at(figure.dimension(), mhz, Double.NaN))
                .anyMatch(figure::isAbout);
    }

    /**
     * Tells whether the words before a figure say that it belongs to the product, or label it as an input such as a
     * gain.
     */
    public static boolean isOfTheProduct(Mention figure) {
        boolean labelled = figure.before().strip().endsWith(":")
                && HeadingText.of(figure.before()).says(Cue.GAIN, Cue.EIRP, Cue.DISTANCE, Cue.SEPARATION, Cue.POWER);
        return (labelled || OWN_PRODUCT.foundIn(figure.before()))
                && !COMPARISON.foundIn(figure.before())
                && !NAMED_LIMIT.foundIn(figure.before());
    }

    /**
     * Tells whether a table quotes limits or thresholds. Always false for a table that names a radio or mentions gain.
     */
    static boolean quotes(CellGrid table, boolean underLimits, boolean amongOthers, ColumnOptions options) {
        if (!amongOthers) {
            return false;
        }
        List<List<Cell>> rows = table.rows().toList();
        List<String> words = rows.stream()
                .flatMap(List::stream)
                .filter(cell -> !cell.isFigure())
                .map(Cell::text)
                .distinct()
                .toList();
        if (words.stream()
                .anyMatch(text -> !Bands.technologies(text).isEmpty()
                        || options.heading(text).says(Cue.GAIN))) {
            return false;
        }
        boolean power = words.stream()
                .anyMatch(text -> options.hasRole(text, role -> role.isOutput() && role != ColumnRole.FIELD));
        boolean measured =
                words.stream().anyMatch(text -> options.heading(text).says(Cue.MEASURED, Cue.REPORTED, Cue.POSITION));
        if (!power
                && !measured
                && ((underLimits && rows.get(0).stream().noneMatch(Cell::isFigure))
                        || words.stream()
                                .anyMatch(text -> FORMULA.matcher(text).matches()
                                        || options.heading(text).says(Cue.AVERAGING_TIME)))) {
            return true;
        }
        double shipped = shareOfShipped(rows);
        boolean named =
                words.stream().anyMatch(text -> options.heading(text).says(Cue.THRESHOLD, Cue.EXEMPTION, Cue.LIMIT));
        return shipped >= (named && !power ? 0.4 : 0.8)
                || (shipped > 0
                        && !measured
                        && (underLimits || words.stream().anyMatch(TIER::foundIn))
                        && rows.stream().allMatch(row -> numbers(row).length <= 1));
    }

    /**
     * Returns the fraction of a table's numbers that equal a shipped limit or threshold. The first of several numbers
     * in a row is read as its frequency. If the first row has three or more numbers, but fewer than the second, they
     * are read as distances in millimetres.
     */
    private static double shareOfShipped(List<List<Cell>> rows) {
        List<double[]> numbers = rows.stream()
                .map(Quotations::numbers)
                .filter(row -> row.length > 0)
                .limit(40)
                .toList();
        if (numbers.size() < 2) {
            return 0;
        }
        boolean byDistance = numbers.get(0).length > 2 && numbers.get(0).length < numbers.get(1).length;
        double[] distances = byDistance
                ? DoubleStream.of(numbers.get(0)).map(Unit.MILLIMETRE::toBase).toArray()
                : new double[] {Double.NaN};
        int all = 0;
        int shipped = 0;
        for (double[] row : numbers.subList(byDistance ? 1 : 0, numbers.size())) {
            double[] frequencies = row.length > 1 && row[0] > 0 ? new double[] {row[0]} : PROBES_MHZ;
            List<Double> limits = LIMIT_UNITS.stream()
                    .flatMap(unit -> DoubleStream.of(frequencies)
                            .flatMap(mhz -> DoubleStream.of(distances)
                                    .flatMap(cm -> ShippedLimits.get().at(unit.dimension(), mhz, cm)))
                            .map(unit::fromBase)
                            .boxed())
                    .toList();
            for (int i = row.length > 1 ? 1 : 0; i < row.length; i++) {
                double printed = row[i];
                double rounding = byDistance ? 0.51 : 0.005 * printed;
                shipped += limits.stream().anyMatch(limit -> Math.abs(limit - printed) <= rounding) ? 1 : 0;
                all++;
            }
        }
        return all < 3 ? 0 : (double) shipped / all;
    }

    private static double[] numbers(List<Cell> row) {
        return row.stream()
                .filter(Cell::isFigure)
                .flatMap(cell -> NUMBER.matcher(cell.text()).results().limit(1))
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();
    }
}
