package rfcheck.device.table.meaning;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rfcheck.device.table.cell.CellFigures;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.HeadingText;
import rfcheck.device.table.vocabulary.Meaning;
import rfcheck.device.table.vocabulary.Meanings;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.WordRoles;
import rfcheck.device.table.vocabulary.Words;

/** Lists what one column may mean by its heading, its unit and its cells. */
final class Candidates {
    private static final Words NUMERIC = WordFile.COLUMNS.words("starts_as_a_figure");
    private static final Words VERDICT = WordFile.COLUMNS.words("verdict");
    private static final Words CHANNEL_AND_FREQUENCY = WordFile.COLUMNS.words("channel_and_frequency");
    private static final Words CHANNEL_NAME = WordFile.COLUMNS.words("channel_name");
    private static final Pattern BARE = Pattern.compile("[+-]?\\d{1,9}([.,]\\d+)?");
    private static final Pattern OWN_UNIT = Pattern.compile("(?i)^[^\\p{L}%]*|(?<=[\\p{L}%2]) ?([(@±+~-]|at |to ).*");

    /** The largest value that is still plausible as a tolerance. */
    private static final double WIDEST_TOLERANCE_DB = 5;

    private static final double LARGEST_FACTOR = 16;
    private static final double LOWEST_MHZ = 400;

    private final TableColumn column;
    private final HeadingText heading;
    private final List<String> texts;

    private Candidates(TableColumn column) {
        this.column = column;
        this.heading = column.heading();
        this.texts = column.filled()
                .map(Cell::text)
                .distinct()
                .map(CellFigures::withoutMarks)
                .distinct()
                .toList();
    }

    /** Sets a column's candidates; {@code unit} is the one that its heading or a row of units gives. */
    static void assign(TableColumn column, String unit) {
        Candidates reader = new Candidates(column);
        column.setCandidates(reader.list(unit));
        boolean guessed = column.candidates().stream()
                        .filter(meaning -> meaning.role().isOutput())
                        .map(Meaning::unit)
                        .distinct()
                        .count()
                > 1;
        column.setNeedsProof(column.role().isOutput() && guessed && !column.may(ColumnRole.IGNORE));
    }

    /** Returns the unit of the first filled cell, written in it or in a unit column beside it; empty if it has none. */
    static String ownUnit(TableColumn column) {
        return IntStream.range(0, column.cells().size())
                .filter(row -> column.cell(row).isFilled())
                .mapToObj(row -> column.unitIn(row).isEmpty() ? unitOf(column.cell(row)) : column.unitIn(row))
                .findFirst()
                .orElse("");
    }

    private static String unitOf(Cell cell) {
        String text = CellFigures.withoutMarks(cell.text());
        String unit = NUMERIC.match(text) ? OWN_UNIT.matcher(text).replaceAll("") : "";
        // "1M" is a data rate, and the dB in "20±1 dB" is the unit of the tolerance, not of the power.
        return unit.equals("M") || (unit.equalsIgnoreCase("dB") && text.matches(".+[±+].*"))
                ? ""
                : HeadingText.asUnit(unit).orElse("");
    }

    private List<Meaning> list(String stated) {
        ColumnRole words = WordRoles.of(heading);
        boolean figures = 2 * texts.stream().filter(NUMERIC::match).count() > texts.size();
        boolean quantity = heading.namesQuantity();
        if (stated.isEmpty()
                && heading.says(Cue.POWER)
                && !heading.says(Cue.DUTY, Cue.TOLERANCE, Cue.LIMIT, Cue.DENSITY, Cue.RATIO)
                && texts.stream().allMatch(text -> text.matches("[<>]? ?\\d+ ?%.*"))) {
            // A "Power" column of percentages holds a state of charge or a setting, not a power.
            return List.of(Meaning.of(ColumnRole.DESCRIPTION));
        }
        if (stated.isEmpty() && heading.says(Cue.SAR) && texts.stream().allMatch(BodyWords::isBodyPart)) {
            return List.of(Meaning.of(ColumnRole.BODY));
        }
        if (heading.says(Cue.COUNT, Cue.MIMO, Cue.ANTENNA)
                && !quantity
                && stated.isEmpty()
                && !heading.says(Cue.STREAMS, Cue.SLOTS, Cue.CHANNEL, Cue.UNRELATED)
                && counts()) {
            return List.of(Meaning.of(ColumnRole.ANTENNAS));
        }
        if (heading.says(Cue.CHANNEL, Cue.FREQUENCY)
                && !heading.says(Cue.BAND, Cue.UNRELATED, Cue.MODE)
                && texts.stream().allMatch(text -> CHANNEL_AND_FREQUENCY.match(text))) {
            return List.of(Meaning.of(ColumnRole.FREQUENCY, stated));
        }
        if (stated.isEmpty() && !quantity && words != null && !mayHeadFigures(words, figures)) {
            return List.of(Meaning.of(byCells(words)));
        }
        String unit = stated.isEmpty() && figures ? ownUnit(column) : stated;
        List<Meaning> meanings = Meanings.of(heading, unit);
        if (heading.says(Cue.CHANNEL) && meanings.isEmpty() && figures) {
            boolean megahertz = all(value -> value >= LOWEST_MHZ);
            return List.of(megahertz ? Meaning.of(ColumnRole.FREQUENCY) : Meaning.IGNORED);
        }
        if (meanings.isEmpty()) {
            return figures && words == null && column.filled().anyMatch(Cell::isFigure)
                    ? List.of(Meaning.IGNORED)
                    : List.of(Meaning.of(byCells(words == null ? ColumnRole.DESCRIPTION : words)));
        }
        ColumnRole first = meanings.get(0).role();
        if (!figures && first.isFrequency() && texts.stream().noneMatch(text -> CHANNEL_NAME.match(text))) {
            return List.of(Meaning.of(ColumnRole.BAND, unit));
        }
        if (!figures
                && stated.isEmpty()
                && !first.isAnyOf(ColumnRole.DUTY, ColumnRole.SLOTS)
                && !(first.isInput()
                        && words == null
                        && quantity
                        && (first == ColumnRole.DISTANCE
                                || texts.stream().anyMatch(text -> text.matches(".*\\d.*"))))) {
            return List.of(Meaning.of(byCells(words == null ? ColumnRole.DESCRIPTION : words)));
        }
        if (first == ColumnRole.DUTY) {
            return duties(meanings.get(0).unit());
        }
        if (first == ColumnRole.ANTENNAS) {
            return bare().anyMatch(value -> value != Math.rint(value))
                    ? List.of(Meaning.IGNORED)
                    : List.of(Meaning.of(ColumnRole.ANTENNA));
        }
        if (heading.says(Cue.TOLERANCE, Cue.TUNE_UP) && (first == ColumnRole.TOLERANCE || first == ColumnRole.POWER)) {
            return toleranceOrPower(meanings);
        }
        // The unit came from one cell, so do not apply it to cells that have no unit.
        return stated.isEmpty() && !unit.isEmpty() && column.unitIn(0).isEmpty()
                ? meanings.stream()
                        .map(meaning -> meaning.unit().equals(unit) ? meaning.in("") : meaning)
                        .toList()
                : meanings;
    }

    private boolean mayHeadFigures(ColumnRole words, boolean figures) {
        return figures
                && switch (words) {
                    case ANTENNA, POSITION, BODY ->
                        !ownUnit(column).isEmpty() || heading.says(Cue.DIRECTIONAL, Cue.STREAMS, Cue.RATIO, Cue.FACTOR);
                    case GROUP ->
                        heading.says(Cue.SUM, Cue.RATIO, Cue.RESULT, Cue.LIMIT)
                                || texts.stream().anyMatch(text -> text.matches("0[.,].*"));
                    case IGNORE, EXPOSURE, DESCRIPTION -> true;
                    case REFLECTION -> true;
                    default -> heading.says(Cue.SLOTS, Cue.STREAMS, Cue.RATIO, Cue.LIMIT, Cue.TUNE_UP, Cue.TOLERANCE);
                };
    }

    /** Picks the role from the cells, since a heading such as "Exposure condition" or "Test position" is ambiguous. */
    private ColumnRole byCells(ColumnRole words) {
        if (!words.isAnyOf(
                ColumnRole.BODY, ColumnRole.EXPOSURE, ColumnRole.POSITION, ColumnRole.REMARK, ColumnRole.DESCRIPTION)) {
            return words;
        }
        if (words == ColumnRole.DESCRIPTION && texts.stream().allMatch(VERDICT::match)) {
            return ColumnRole.IGNORE;
        }
        if (texts.stream().allMatch(text -> HeadingText.asUnit(text).isPresent())) {
            return ColumnRole.UNIT;
        }
        if (texts.stream().allMatch(BodyWords::isBodyPart)) {
            return ColumnRole.BODY;
        }
        // A bare "controlled" may describe the power, so it is a tier only under an exposure or limit heading.
        boolean headed = words == ColumnRole.EXPOSURE || heading.says(Cue.EXPOSURE, Cue.LIMIT);
        if (texts.stream()
                .allMatch(text -> BodyWords.isTier(text) && (headed || !text.equalsIgnoreCase("controlled")))) {
            return ColumnRole.EXPOSURE;
        }
        return words == ColumnRole.EXPOSURE ? ColumnRole.REMARK : words;
    }

    /**
     * Tells whether every cell is an antenna count. Under a plain "Antenna" heading a bare number identifies an
     * antenna, so only forms such as "2x2" or "2TX" are counts there.
     */
    private boolean counts() {
        boolean bareIsCount = heading.says(Cue.COUNT) || !heading.says(Cue.ANTENNA);
        return texts.stream()
                .allMatch(text -> CellFigures.COUNT.match(text)
                        && (bareIsCount || !BARE.matcher(text).matches()));
    }

    private List<Meaning> duties(String unit) {
        Meaning fraction = Meaning.of(ColumnRole.DUTY, "numeric");
        Meaning percent = fraction.in("%");
        Meaning added = Meaning.of(ColumnRole.CORRECTION, "dB");
        if (unit.equalsIgnoreCase("dB")) {
            return texts.stream().anyMatch(text -> text.startsWith("-"))
                    ? List.of(fraction.in("dB"))
                    : List.of(added, fraction.in("dB"));
        }
        if (texts.stream().noneMatch(BARE.asMatchPredicate())) {
            return List.of(fraction.in(unit.isEmpty() ? "numeric" : unit));
        }
        if (unit.equals("%")) {
            return bare().allMatch(value -> value <= 1) ? List.of(percent, fraction) : List.of(percent);
        }
        if (bare().anyMatch(value -> value < 0)) {
            return List.of(fraction.in("dB"));
        }
        if (heading.says(Cue.CREST) || heading.text().matches("(?i).*1 ?: ?[xn].*")) {
            return List.of(fraction.in(Meaning.ONE_IN));
        }
        boolean mayBeDecibels = heading.says(Cue.FACTOR)
                && unit.isEmpty()
                && bare().anyMatch(value -> value != 1)
                && bare().allMatch(value -> value <= LARGEST_FACTOR);
        Stream<Meaning> shares = bare().allMatch(value -> value <= 1)
                ? Stream.of(fraction).filter(any -> bare().allMatch(value -> value > 0))
                : Stream.of(percent, fraction.in(Meaning.ONE_IN))
                        .limit(bare().allMatch(value -> value >= 1 && value < 10) ? 2 : 1);
        List<Meaning> meanings = Stream.concat(
                        shares, mayBeDecibels ? Stream.of(added, fraction.in("dB")) : Stream.empty())
                .toList();
        return meanings.isEmpty() ? List.of(fraction) : meanings;
    }

    /**
     * Decides between a tolerance and a power that includes it. Labs use the heading "Tune-up tolerance" for both, and
     * label both with dB or dBm.
     */
    private List<Meaning> toleranceOrPower(List<Meaning> meanings) {
        Meaning tolerance = Meaning.of(ColumnRole.TOLERANCE, "dB");
        Meaning first = meanings.get(0);
        if (first.unit().equals("%")) {
            return meanings;
        }
        if (texts.stream().allMatch(text -> text.matches("±.*|\\+.*/ ?-.*"))) {
            return List.of(tolerance);
        }
        boolean small = all(value -> value >= 0 && value <= WIDEST_TOLERANCE_DB);
        if (first.role() == ColumnRole.TOLERANCE) {
            boolean nominal = texts.stream().allMatch(text -> text.matches("-?\\d.*±.*"));
            return nominal ? Meanings.of(heading, "dBm") : meanings;
        }
        return small
                        && first.unit().equalsIgnoreCase("dBm")
                        && !heading.says(Cue.WITH_TOLERANCE, Cue.EIRP)
                        && (heading.says(Cue.TOLERANCE) || !heading.says(Cue.POWER, Cue.MOST, Cue.LIMIT))
                ? List.of(first, tolerance)
                : meanings;
    }

    private DoubleStream bare() {
        return texts.stream()
                .filter(BARE.asMatchPredicate())
                .mapToDouble(text -> Double.parseDouble(text.replace(',', '.')));
    }

    private boolean all(DoublePredicate test) {
        return bare().filter(test).count() == texts.size();
    }
}
