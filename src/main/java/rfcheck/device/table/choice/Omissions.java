package rfcheck.device.table.choice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rfcheck.device.table.column.CellFigure;
import rfcheck.device.table.column.ColumnNotes;
import rfcheck.device.table.column.RowName;
import rfcheck.device.table.column.TableColumn;
import rfcheck.device.table.heading.ColumnRole;
import rfcheck.device.table.heading.Cue;
import rfcheck.device.table.heading.HeadingText;
import rfcheck.device.table.heading.Meaning;
import rfcheck.device.table.heading.Trait;
import rfcheck.quantity.Numbers;

/** Asks about what a row needs and the table does not say. The figures stay, and a pass must hold at the worst. */
final class Omissions {
    private static final double UNBOUNDED = Double.POSITIVE_INFINITY;
    private static final double ROUNDING = 1.006;
    /** Wi-Fi forms beams with up to eight antennas. */
    private static final int MOST_ANTENNAS = 8;

    /** A duty up to this is that of a radio's frames, as in GSM, to which no SAR is scaled. */
    private static final double MOST_FRAME_DUTY = 0.5;

    private static final String EACH = "\\b(per|each) (chain|antenna|port)";
    private static final Pattern POWER_OF_EACH = Pattern.compile("(?i)power[^.;]{0,60}" + EACH);
    private static final Pattern REMARK_OF_EACH = Pattern.compile("(?i)(?<!gain )" + EACH);
    private static final Pattern NO_HIGHEST_DUTY = Pattern.compile("(?i)typ|reduc|idle|\\boff\\b|standby");
    private static final Pattern MINIMUM = Pattern.compile("(?i)min(imum)?\\b");
    private static final Pattern NO_SEPARATION = Pattern.compile("(?i)typ|range|reach|antennas|ant\\w* to ant");

    private final BlockRows rows;
    private final WorstReading reading;
    private final boolean perAntenna;
    private final Map<List<Object>, Long> rowsOfMode;
    private final Map<List<TableColumn>, List<TableColumn>> siblings = new HashMap<>();
    private final Map<String, TableQuestion> questions = new LinkedHashMap<>();

    private Omissions(BlockRows rows, WorstReading reading) {
        this.rows = rows;
        this.reading = reading;
        perAntenna = rows.columns().notes().stream()
                .anyMatch(note -> POWER_OF_EACH.matcher(note.text()).find());
        rowsOfMode = IntStream.range(0, rows.columns().rows())
                .boxed()
                .collect(Collectors.groupingBy(row -> mode(rows, row), Collectors.counting()));
    }

    static List<TableQuestion> find(BlockRows rows, WorstReading reading) {
        Omissions found = new Omissions(rows, reading);
        IntStream.range(0, rows.columns().rows()).forEach(found::check);
        return new ArrayList<>(found.questions.values());
    }

    private void check(int row) {
        RowInputs inputs = reading.levels(row).inputs();
        List<ColumnFigure> sars = inputs.all(ColumnRole.SAR, ColumnRole.SAR_1G, ColumnRole.SAR_10G);
        List<ColumnFigure> measured = new ArrayList<>(sars);
        measured.addAll(inputs.all(ColumnRole.MEASURED_POWER_DENSITY, ColumnRole.E_FIELD, ColumnRole.H_FIELD));
        measured.forEach(figure -> checkMeasured(figure, row));
        measured.forEach(figure -> checkScaling(figure, row));
        Stream.of(
                        ColumnRole.POWER,
                        ColumnRole.EIRP,
                        ColumnRole.ERP,
                        ColumnRole.SAR,
                        ColumnRole.SAR_1G,
                        ColumnRole.SAR_10G)
                .forEach(role -> checkSources(inputs.all(role), row));
        checkCount(row);
        sars.forEach(sar -> checkDutyOfSar(sar, row));
        inputs.all(ColumnRole.EIRP, ColumnRole.ERP, ColumnRole.FIELD).forEach(beam -> checkTolerance(beam, row));
        checkDuty(row);
        Stream.of(ColumnRole.POWER, ColumnRole.EIRP, ColumnRole.ERP, ColumnRole.GAIN)
                .forEach(role -> checkMinimum(inputs.all(role), row));
        checkSeparation(row);
        checkArrayGain(row);
    }

    /** Nothing bounds how much higher a measurement would be nearer to the device. */
    private void checkMeasured(ColumnFigure figure, int row) {
        TableColumn column = figure.column();
        RowInputs inputs = reading.levels(row).inputs();
        double named = Arithmetic.namedDistance(figure);
        if (Numbers.below(inputs.distance(), Double.isNaN(named) ? inputs.highest(ColumnRole.DISTANCE, 0) : named)) {
            ask(
                    "far",
                    column,
                    row,
                    UNBOUNDED,
                    () -> question(
                                    column,
                                    "Does " + column.title() + " hold at the table's distance, which is less?",
                                    ColumnNotes.capitalised(column.title()) + " may be higher at the table's distance",
                                    "Yes",
                                    figure.series().meaning())
                            .answer("No, leave it out", false, reading.options(column, Meaning.IGNORED)));
        }
    }

    /** A factor or a higher power beside a measurement may be meant for it. */
    private void checkScaling(ColumnFigure figure, int row) {
        double rise = new RowScaling(reading.levels(row)).lacking(figure);
        TableColumn column = figure.column();
        if (rise > ROUNDING) {
            ask(
                    "scaling",
                    column,
                    row,
                    rise,
                    () -> question(
                            column,
                            "Is " + column.title() + " already scaled by the factors and to the power beside it?",
                            "A pass holds also if " + column.title()
                                    + " is scaled by the factors and to the power beside it",
                            "Yes",
                            figure.series().meaning()));
        }
    }

    /** Columns such as "RF1" and "RF2", or "PCC" and "SCC", may be sources that are on together. */
    private void checkSources(List<ColumnFigure> alike, int row) {
        List<ColumnFigure> sources = alike.size() < 2
                ? List.of()
                : siblings
                        .computeIfAbsent(
                                alike.stream().map(ColumnFigure::column).toList(), SiblingColumns::among)
                        .stream()
                        .flatMap(column ->
                                alike.stream().filter(figure -> figure.column().equals(column)))
                        .toList();
        if (sources.size() > 1 && !isConfirmed(row)) {
            double most = alike.stream().mapToDouble(ColumnFigure::value).max().orElseThrow();
            double exponent = sources.get(0).role().isSar()
                            || SiblingColumns.nameRadios(sources.get(0).column())
                    ? 1
                    : 0.5;
            double sum = Math.pow(
                    sources.stream()
                            .mapToDouble(figure -> Math.pow(figure.value(), exponent))
                            .sum(),
                    1 / exponent);
            ColumnFigure first = sources.get(0);
            String titles =
                    sources.stream().map(figure -> figure.column().title()).collect(Collectors.joining(" and "));
            ask(
                    "sources",
                    first.column(),
                    row,
                    sum / most,
                    () -> question(
                            first.column(),
                            "Are " + titles + " on one at a time? If not, give each a row, or head them Ant 1, Ant 2",
                            "The highest of " + titles + " is used, and a pass holds also if they add",
                            "Yes",
                            first.series().meaning()));
        }
    }

    /** A SAR that was measured at a test mode's duty is reported at the full one. */
    private void checkDutyOfSar(ColumnFigure sar, int row) {
        RowInputs inputs = reading.levels(row).inputs();
        TableColumn column = sar.column();
        boolean scaled = inputs.all(ColumnRole.SCALING_FACTOR).stream()
                        .map(ColumnFigure::column)
                        .anyMatch(factor -> factor.says(Cue.DUTY)
                                || !factor.says(Cue.TUNE_UP, Cue.POWER)
                                || inputs.duty() <= MOST_FRAME_DUTY)
                || inputs.all(sar.role()).stream()
                        .anyMatch(other -> other.column().says(Cue.REPORTED));
        if (inputs.duty() < 1 && !scaled) {
            ask(
                    "duty",
                    column,
                    row,
                    1 / inputs.duty(),
                    () -> question(
                            column,
                            "Was " + column.title()
                                    + " measured at the highest duty that the device can have? If not, add a column with its scaling factor",
                            "A pass holds also if " + column.title() + " is scaled up to a duty of 100 %",
                            "Yes",
                            sar.series().meaning()));
        }
    }

    /** A typical duty, or a test mode's, does not bound the duty in use. */
    private void checkDuty(int row) {
        RowInputs inputs = reading.levels(row).inputs();
        ColumnFigure duty = inputs.highest(ColumnRole.DUTY);
        if (duty != null
                && duty.value() < 1
                && inputs.all(ColumnRole.DUTY).stream()
                        .map(ColumnFigure::column)
                        .allMatch(Omissions::isNoHighestDuty)
                && !isConfirmed(row)) {
            TableColumn column = duty.column();
            ask(
                    "highest",
                    column,
                    row,
                    1 / duty.value(),
                    () -> question(
                            column,
                            "Is " + column.title() + " the highest duty that the device can have?",
                            "A pass holds also at a duty of 100 %, since " + column.title() + " may not be the highest",
                            "Yes",
                            duty.series().meaning()));
        }
    }

    /** A data sheet's minimum says nothing of the maximum. */
    private void checkMinimum(List<ColumnFigure> alike, int row) {
        if (!alike.isEmpty()
                && alike.stream()
                        .map(ColumnFigure::column)
                        .allMatch(column ->
                                MINIMUM.matcher(column.heading().words()).lookingAt()
                                        && !column.says(Cue.MOST, Cue.CHANNEL))
                && !isConfirmed(row)) {
            TableColumn column = alike.get(0).column();
            ask(
                    "minimum",
                    column,
                    row,
                    UNBOUNDED,
                    () -> question(
                            column,
                            "Is " + column.title() + " also the highest? If not, add a column with the highest",
                            "The highest may lie above " + column.title(),
                            "Yes",
                            alike.get(0).series().meaning()));
        }
    }

    private static boolean isNoHighestDuty(TableColumn column) {
        return !column.says(Cue.MOST, Cue.TIME_AVERAGED)
                && (column.says(Cue.TEST, Cue.MEASURED, Cue.LEAST)
                        || NO_HIGHEST_DUTY.matcher(column.heading().words()).find());
    }

    /** A radiated figure that does not follow from the power was found some other way, and may lack the tolerance. */
    private void checkTolerance(ColumnFigure beam, int row) {
        RowLevels levels = reading.levels(row);
        CellFigure tolerance = levels.inputs().toleranceOf(beam);
        TableColumn column = beam.column();
        if (tolerance == null
                || levels.feed() == null
                || levels.isGainInferred()
                || beam.has(Trait.WITH_TOLERANCE)
                || RowInputs.spread(beam) != null
                || column.says(Cue.TUNE_UP)
                || rows.arithmetic(levels, row).agreement(beam) > 0) {
            return;
        }
        double rise = levels.milliwatts(beam) * tolerance.value() / levels.eirp();
        if (rise > ROUNDING) {
            ask(
                    "tolerance",
                    column,
                    row,
                    rise,
                    () -> question(
                            column,
                            "Does " + column.title() + " include the tolerance?",
                            "A pass holds also with the tolerance added to " + column.title(),
                            "Yes",
                            beam.series().meaning().with(Trait.WITH_TOLERANCE)));
        }
    }

    /** A reader's range or a cable's length would pass almost anything as the separation. */
    private void checkSeparation(int row) {
        List<ColumnFigure> distances = reading.levels(row).inputs().all(ColumnRole.DISTANCE);
        if (!distances.isEmpty()
                && distances.stream().map(ColumnFigure::column).allMatch(Omissions::mayBeAnotherLength)
                && !isConfirmed(row)) {
            TableColumn column = distances.get(0).column();
            ask(
                    "separation",
                    column,
                    row,
                    UNBOUNDED,
                    () -> question(
                            column,
                            "Is " + column.title()
                                    + " how near a person comes to the antenna? If not, add a column with that distance",
                            "A person may come nearer than " + column.title() + " says",
                            "Yes",
                            distances.get(0).series().meaning()));
        }
    }

    private static boolean mayBeAnotherLength(TableColumn column) {
        String words = column.heading().words();
        return !words.matches("(?i).*(user|body|person|human|bystander).*")
                && (column.says(Cue.LOSS)
                        || (column.says(Cue.MOST) && !words.matches("(?i).*worst.*"))
                        || NO_SEPARATION.matcher(words).find());
    }

    /** A power for each antenna says nothing of the whole until they are counted. */
    private void checkCount(int row) {
        RowLevels levels = reading.levels(row);
        AntennaFeed feed = levels.feed() == null ? levels.radiated() : levels.feed();
        if (feed == null || feed.top().column().says(Cue.CHANNEL)) {
            return;
        }
        boolean inWords = perAntenna
                || REMARK_OF_EACH
                        .matcher(rows.columns().names().get(row).remark())
                        .find();
        boolean beside = levels.inputs().reading().stream()
                .anyMatch(series -> series.role().isOutput() && series.has(Trait.TOTAL));
        if ((feed.top().has(Trait.EACH) || inWords) && !beside && !isCounted(feed, row)) {
            TableColumn column = feed.top().column();
            ask(
                    "count",
                    column,
                    row,
                    UNBOUNDED,
                    () -> question(
                            column,
                            "How many antennas does " + column.title()
                                    + " go to? If several, add a column with their number",
                            "The number of antennas is not known",
                            "One",
                            feed.top().series().meaning().without(Trait.EACH).with(Trait.TOTAL)));
        }
    }

    /** A row that says beamforming, with one plain gain and no count, may leave out what the array adds. */
    private void checkArrayGain(int row) {
        RowLevels levels = reading.levels(row);
        AntennaFeed feed = levels.feed();
        ColumnFigure gain = levels.statedGain();
        if (feed != null
                && gain != null
                && levels.signals() == Signals.CORRELATED
                && levels.radiated() == null
                && levels.inputs()
                        .all(ColumnRole.DIRECTIONAL_GAIN, ColumnRole.ARRAY_GAIN, ColumnRole.CORRECTION)
                        .isEmpty()
                && !gain.column().says(Cue.TOTAL)
                && rowsOfMode.getOrDefault(mode(rows, row), 0L) == 1
                && !rows.columns().names().get(row).saysTotal()
                && !isCounted(feed, row)
                && !isConfirmed(row)) {
            TableColumn column = gain.column();
            ask(
                    "array",
                    column,
                    row,
                    MOST_ANTENNAS,
                    () -> question(
                            column,
                            "Does " + column.title()
                                    + " include what the correlated antennas add? If not, add a column with their number",
                            "A pass holds also if " + column.title() + " is that of one antenna among " + MOST_ANTENNAS,
                            "Yes",
                            gain.series().meaning().as(ColumnRole.DIRECTIONAL_GAIN)));
        }
    }

    private boolean isCounted(AntennaFeed feed, int row) {
        RowLevels levels = reading.levels(row);
        RowName name = rows.columns().names().get(row);
        return feed.powers().size() > 1
                || levels.signals() == Signals.ONE_AT_A_TIME
                || !levels.inputs().all(ColumnRole.ANTENNAS, ColumnRole.STREAMS).isEmpty()
                || !HeadingText.chainIn(name.what()).isEmpty()
                || (!name.antenna().isEmpty() && !name.antenna().matches("(?i).*(mimo|all|both|cdd).*"))
                || levels.inputs().reading().stream()
                        .anyMatch(series -> !series.column().chain().isEmpty());
    }

    /** Tells whether the lab computed a result from the row as it is read. */
    private boolean isConfirmed(int row) {
        RowLevels levels = reading.levels(row);
        Arithmetic arithmetic = rows.arithmetic(levels, row);
        return levels
                .inputs()
                .all(ColumnRole.POWER_DENSITY, ColumnRole.PRINTED_E_FIELD, ColumnRole.TEST_VALUE, ColumnRole.RATIO)
                .stream()
                .anyMatch(result -> arithmetic.agreement(result) > 0);
    }

    private static List<Object> mode(BlockRows rows, int row) {
        return List.of(
                rows.columns().names().get(row).what(),
                String.valueOf(rows.frequency(row).range()));
    }

    private TableQuestion question(TableColumn column, String text, String assumed, String answer, Meaning meaning) {
        return new TableQuestion(text, assumed, column.origin().position())
                .answer(answer, true, reading.options(column, meaning));
    }

    /** Choosing the column's meaning is the answer, so a chosen column is never asked about. */
    private void ask(String topic, TableColumn column, int row, double rise, Supplier<TableQuestion> question) {
        if (!column.isChosen()) {
            questions
                    .computeIfAbsent(topic + " " + column.title(), any -> question.get())
                    .bearOn(row, 1, rise);
        }
    }
}
