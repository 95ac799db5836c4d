package rfcheck.device.table.question;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.device.band.Band;
import rfcheck.device.band.Bands;
import rfcheck.device.table.cell.CellFigure;
import rfcheck.device.table.choice.AntennaFeed;
import rfcheck.device.table.choice.Arithmetic;
import rfcheck.device.table.choice.BlockReading;
import rfcheck.device.table.choice.BlockRows;
import rfcheck.device.table.choice.ColumnFigure;
import rfcheck.device.table.choice.RowInputs;
import rfcheck.device.table.choice.RowLevels;
import rfcheck.device.table.choice.RowScaling;
import rfcheck.device.table.choice.WorstReading;
import rfcheck.device.table.layout.ReadingLog;
import rfcheck.device.table.meaning.BodyWords;
import rfcheck.device.table.meaning.ColumnList;
import rfcheck.device.table.meaning.Frequencies;
import rfcheck.device.table.meaning.RowFrequency;
import rfcheck.device.table.meaning.RowName;
import rfcheck.device.table.meaning.Series;
import rfcheck.device.table.meaning.TableColumn;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.HeadingText;
import rfcheck.device.table.vocabulary.Meaning;
import rfcheck.device.table.vocabulary.Signals;
import rfcheck.device.table.vocabulary.Trait;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.source.cache.Memo;

/**
 * Asks about the rows of a block, where a printed figure disagrees with the inputs or an input is missing. The inputs
 * are not changed, but a pass must also hold at the worse values that a question allows.
 */
public final class RowQuestions {
    private static final double UNBOUNDED = Double.POSITIVE_INFINITY;
    /** The largest ratio between a printed and a computed result that rounding of the inputs explains. */
    private static final double ROUNDING = 1.006;
    /** The largest frequency ratio between a band's downlink and its uplink. */
    private static final double WIDEST_DUPLEX = 1.3;
    /** A duty up to this is taken to come from the frame structure, as in GSM. SARs are not scaled up for it. */
    private static final double MOST_FRAME_DUTY = 0.5;

    private static final List<ColumnRole> SOURCE_ROLES = List.of(
            ColumnRole.POWER, ColumnRole.EIRP, ColumnRole.ERP, ColumnRole.SAR, ColumnRole.SAR_1G, ColumnRole.SAR_10G);

    private static final ColumnRole[] RESULTS = {
        ColumnRole.POWER_DENSITY,
        ColumnRole.PRINTED_E_FIELD,
        ColumnRole.PRINTED_H_FIELD,
        ColumnRole.TEST_VALUE,
        ColumnRole.RATIO,
        ColumnRole.EIRP,
        ColumnRole.ERP
    };

    private static final Words TYPICAL = WordFile.COLUMNS.words("typical");
    private static final Words MINIMUM = WordFile.COLUMNS.words("minimum");
    private static final Memo<Boolean> FAILED = new Memo<>(WordFile.COLUMNS.words("failed")::start);
    private static final Words POWER_OF_EACH = WordFile.COLUMNS.words("power_of_each_antenna");
    private static final Memo<Boolean> OF_EACH = new Memo<>(WordFile.COLUMNS.words("of_each_antenna")::foundIn);
    private static final Words ALL_ANTENNAS = WordFile.COLUMNS.words("all_antennas");

    private final BlockRows rows;
    private final ColumnList columns;
    private final WorstReading reading;
    private final ReadingLog log;
    private final boolean powerIsOfEach;
    private final boolean reflects;
    private final Map<List<Object>, Long> rowsOfMode = new HashMap<>();
    private final Map<List<TableColumn>, List<TableColumn>> siblings = new HashMap<>();
    private final Map<List<Object>, TableQuestion> questions = new LinkedHashMap<>();

    private RowQuestions(BlockReading block, ReadingLog log) {
        this.rows = block.rows();
        this.columns = block.columns();
        this.reading = block.worst();
        this.log = log;
        reflects = columns.has(ColumnRole.REFLECTION);

        // A table that adds up several rows of one mode has a row for each antenna.
        boolean rowForEach = columns.has(ColumnRole.SUM)
                && columns.eachRow()
                                .mapToObj(row -> List.of(
                                        columns.names().get(row).mode(),
                                        String.valueOf(rows.frequency(row).range())))
                                .distinct()
                                .count()
                        < columns.rows();
        powerIsOfEach = !rowForEach && columns.titles().anyMatch(POWER_OF_EACH::foundIn);
    }

    /** Returns every question of a block, those about its columns' meanings first. */
    public static List<TableQuestion> of(BlockReading block, ReadingLog log) {
        RowQuestions asker = new RowQuestions(block, log);
        List<Row> rows = block.columns()
                .eachRow()
                .boxed()
                .flatMap(row -> block.worst().parts(row).stream().map(part -> asker.new Row(row, part)))
                .toList();
        rows.forEach(Row::checkPrinted);
        rows.forEach(Row::checkInputs);
        return Stream.concat(MeaningQuestions.of(block.worst()), asker.questions.values().stream())
                .toList();
    }

    private boolean isOnlyRowOfMode(int row) {
        if (rowsOfMode.isEmpty()) {
            columns.eachRow().forEach(each -> rowsOfMode.merge(mode(each), 1L, Long::sum));
        }
        return rowsOfMode.getOrDefault(mode(row), 0L) == 1;
    }

    private List<Object> mode(int row) {
        return List.of(
                columns.names().get(row).what(),
                String.valueOf(rows.frequency(row).range()));
    }

    private final class Row {
        private final int row;
        private final RowLevels levels;
        private final RowInputs inputs;
        private final RowName name;
        private final Arithmetic arithmetic;

        Row(int row, RowLevels levels) {
            this.row = row;
            this.levels = levels;
            inputs = levels.inputs();
            name = columns.names().get(row);
            arithmetic = rows.arithmetic(levels, row);
        }

        void checkPrinted() {
            checkResults();
            inputs.all(ColumnRole.EIRP, ColumnRole.ERP).forEach(this::checkRadiated);
            checkGains(inputs.all(ColumnRole.GAIN));
            inputs.reading().forEach(this::checkVerdict);
            checkBand();
        }

        void checkInputs() {
            inputs.all(ColumnRole::isMeasurement).forEach(this::checkMeasurement);
            SOURCE_ROLES.forEach(role -> checkSources(inputs.all(role)));
            checkAntennaCount();
            checkArrayGain();
            inputs.all(ColumnRole::isRadiated).forEach(this::checkTolerance);
            checkLoweringInputs();
            Stream.of(ColumnRole.POWER, ColumnRole.EIRP, ColumnRole.ERP, ColumnRole.GAIN)
                    .forEach(role -> checkMinimum(inputs.all(role)));
            checkToleranceInWatts();
        }

        private void ask(QuestionKind kind, ColumnFigure figure, double rise) {
            ask(kind, figure.column(), figure.meaning(), rise);
        }

        private void ask(QuestionKind kind, TableColumn column, Meaning answer, double rise) {
            ask(kind, column, () -> question(kind, column, answer, ""), 1, rise);
        }

        /** Returns a question whose first answer gives the column a meaning. */
        private TableQuestion question(QuestionKind kind, TableColumn column, Meaning answer, String detail) {
            return kind.question(column.title(), detail, column.position())
                    .answer(kind.answer, true, reading.options(column, answer));
        }

        /** Asks about this row, unless the user already chose the column's meaning. */
        private void ask(
                QuestionKind kind, TableColumn column, Supplier<TableQuestion> first, double relief, double rise) {
            if (!column.isChosen()) {
                questions
                        .computeIfAbsent(List.of(kind, column.title()), any -> first.get())
                        .bearOn(row, relief, rise);
            }
        }

        /** Asks about a printed result that is above what the inputs give, since the table may omit an input. */
        private void checkResults() {
            boolean density = inputs.has(ColumnRole.POWER_DENSITY);
            inputs.all(RESULTS).stream()
                    .filter(figure ->
                            !figure.column().isChosen() && !figure.column().isDrawnFromWords())
                    .filter(figure -> figure.role() != ColumnRole.RATIO || !density)
                    .filter(figure -> excess(figure) > ROUNDING)
                    .max(Comparator.comparingDouble(this::excess))
                    .ifPresent(figure -> {
                        Meaning printed =
                                figure.role().isRadiated() ? figure.meaning().asPrinted() : figure.meaning();
                        ask(QuestionKind.RESULT_ABOVE, figure.column(), printed, excess(figure));
                    });
        }

        private double excess(ColumnFigure figure) {
            return arithmetic.excess(figure, reflects);
        }

        private void checkRadiated(ColumnFigure figure) {
            TableColumn column = figure.column();
            double computed = arithmetic.results(figure).min().orElse(Double.NaN);
            if (Double.isNaN(computed) || arithmetic.agreement(figure) > 0 || column.isDrawnFromWords()) {
                return;
            }
            boolean fed = levels.feed() != null;
            List<ColumnFigure> sources = fed
                    ? inputs.all(ColumnRole.POWER)
                    : List.of(Objects.requireNonNull(levels.radiated()).top());
            String source = fed
                    ? "the power and gain give"
                    : "the " + sources.get(0).role().words() + " gives";
            Unit unit = figure.amount().unit();
            log.warn(
                    figure.amount().position(),
                    "the " + figure.role().words() + " of " + figure.amount().text() + " disagrees with the "
                            + unit.show(unit.fromBase(computed)) + " that " + source + "; the check uses the higher");
            boolean askedAlready = !fed && sources.get(0).column().candidates().size() > 1;
            boolean explained = sources.stream()
                    .anyMatch(one ->
                            figure.amount().prints(one.value()) || one.column().isChosen());
            if (figure.value() < computed && !askedAlready && !explained) {
                List<String> asPrinted =
                        reading.options(column, figure.meaning().asPrinted());
                List<String> alone = sources.stream()
                        .flatMap(one -> reading.options(one.column(), Meaning.IGNORED).stream())
                        .toList();
                Supplier<TableQuestion> question = () -> QuestionKind.RESULT_BELOW
                        .question(column.title(), source, figure.amount().position())
                        .answer("No, it is a printed result", false, asPrinted)
                        .answer("Yes", true, alone);
                double relief = arithmetic.results(figure).max().orElse(computed) / figure.value();
                ask(QuestionKind.RESULT_BELOW, column, question, relief, 1);
            }
        }

        /** Warns if a gain in dB and a numeric gain disagree. Labs often use the dBi value as a plain ratio. */
        private void checkGains(List<ColumnFigure> gains) {
            if (gains.size() == 2 && gains.stream().noneMatch(ColumnFigure::isOfOneChain)) {
                CellFigure first = gains.get(0).amount();
                CellFigure second = gains.get(1).amount();
                if (first.unit().isLogarithmic() != second.unit().isLogarithmic()
                        && !first.prints(second.value())
                        && !second.prints(first.value())) {
                    log.warn(
                            second.position(),
                            "the gain of " + second.text() + " disagrees with the " + first.text()
                                    + " beside it; the check uses the higher");
                }
            }
        }

        /** Asks about a row that the table itself shows as over the limit, since the lab may have used other inputs. */
        private void checkVerdict(Series series) {
            CellFigure share =
                    series.role() == ColumnRole.RATIO && !inputs.has(ColumnRole.LIMIT) && !comparesScans(series)
                            ? series.at(row)
                            : null;
            boolean failed =
                    !series.role().holdsFigures() && FAILED.of(series.cell(row).text());
            if ((failed || (share != null && share.value() > 1))
                    && !series.column().says(Cue.FCC, Cue.ISED, Cue.OTHER_AUTHORITY)) {
                ask(QuestionKind.PRINTED_FAIL, series.column(), failed ? Meaning.IGNORED : series.meaning(), UNBOUNDED);
            }
        }

        /**
         * Tells whether a column is a bare "Ratio" beside a SAR. It compares a repeated scan with the first, not a
         * limit.
         */
        private boolean comparesScans(Series ratio) {
            return ratio.column().heading().cues().size() == 1 && inputs.has(ColumnRole::isSar);
        }

        /**
         * Asks about a frequency outside the row's named band, since either may be wrong. The possible rise is the
         * square of the frequency ratio, because no limit changes faster than that.
         */
        private void checkBand() {
            RowFrequency frequency = rows.frequency(row);
            FrequencyRange stated = frequency.range();
            Band band = frequency.band().isEmpty()
                    ? null
                    : Bands.find(frequency.band()).orElse(null);
            if (stated == null || band == null || !columns.has(ColumnRole::isFrequency)) {
                return;
            }
            FrequencyRange named = band.range();
            double apart = Math.max(stated.lowMhz() / named.lowMhz(), named.highMhz() / stated.highMhz());
            if (!Frequencies.overlap(stated, named)
                    && (apart > WIDEST_DUPLEX
                            || Bands.calledAfter(frequency.text()).contains(band))) {
                TableColumn column = columns.where(ColumnRole::isFrequency).get(0);
                ask(QuestionKind.OUTSIDE_BAND, column, column.meaning(), apart * apart);
            }
        }

        /** Asks about a measurement that may not cover the row's distance, highest power or duty. */
        private void checkMeasurement(ColumnFigure figure) {
            TableColumn column = figure.column();
            double named = Arithmetic.namedDistance(figure);
            if (Numbers.below(
                    inputs.distance(), Double.isNaN(named) ? inputs.highest(ColumnRole.DISTANCE, 0) : named)) {
                Supplier<TableQuestion> question =
                        () -> question(QuestionKind.MEASURED_FARTHER, column, figure.meaning(), "")
                                .answer("No, leave it out", false, reading.options(column, Meaning.IGNORED));
                ask(QuestionKind.MEASURED_FARTHER, column, question, 1, UNBOUNDED);
            }
            double lacking = new RowScaling(levels).lacking(figure);
            if (lacking > ROUNDING) {
                ask(QuestionKind.SCALING, figure, lacking);
            }
            boolean scaledForDuty = inputs.all(ColumnRole.SCALING_FACTOR).stream()
                            .map(ColumnFigure::column)
                            .anyMatch(factor -> factor.says(Cue.DUTY)
                                    || !factor.says(Cue.TUNE_UP, Cue.POWER)
                                    || inputs.duty() <= MOST_FRAME_DUTY)
                    || inputs.all(figure.role()).stream().anyMatch(other -> other.says(Cue.REPORTED));
            if (figure.role().isSar() && inputs.duty() < 1 && !scaledForDuty) {
                ask(QuestionKind.DUTY_OF_SAR, figure, 1 / inputs.duty());
            }
        }

        /** Asks whether columns such as "RF1" and "RF2", or "PCC" and "SCC", are sources that are on together. */
        private void checkSources(List<ColumnFigure> alike) {
            if (alike.size() < 2) {
                return;
            }
            List<TableColumn> separate = siblings.computeIfAbsent(
                    alike.stream().map(ColumnFigure::column).toList(), SiblingColumns::among);
            List<ColumnFigure> sources = alike.stream()
                    .filter(figure -> separate.contains(figure.column()))
                    .toList();
            if (sources.size() > 1) {
                ColumnFigure first = sources.get(0);
                double exponent = first.role().isSar() || SiblingColumns.nameRadios(first.column()) ? 1 : 0.5;
                double sum = sources.stream()
                        .mapToDouble(figure -> Math.pow(figure.value(), exponent))
                        .sum();
                double most =
                        alike.stream().mapToDouble(ColumnFigure::value).max().orElseThrow();
                String titles =
                        sources.stream().map(figure -> figure.column().title()).collect(Collectors.joining(" and "));
                Supplier<TableQuestion> question =
                        () -> question(QuestionKind.SOURCES, first.column(), first.meaning(), titles);
                ask(QuestionKind.SOURCES, first.column(), question, 1, Math.pow(sum, 1 / exponent) / most);
            }
        }

        /** Asks for the number of antennas if the power is per antenna and the table does not count them. */
        private void checkAntennaCount() {
            AntennaFeed feed = levels.feed() == null ? levels.radiated() : levels.feed();
            if (feed != null
                    && !feed.top().says(Cue.CHANNEL)
                    && (feed.top().has(Trait.EACH) || powerIsOfEach || OF_EACH.of(name.remark()))
                    && inputs.reading().stream()
                            .noneMatch(series -> series.role().isOutput() && series.has(Trait.TOTAL))
                    && !isCounted(feed)) {
                Meaning total = feed.top().meaning().without(Trait.EACH).with(Trait.TOTAL);
                ask(QuestionKind.ANTENNA_COUNT, feed.top().column(), total, UNBOUNDED);
            }
        }

        /** Asks whether the gain includes the array gain, if a row says beamforming but has one gain and no count. */
        private void checkArrayGain() {
            AntennaFeed feed = levels.feed();
            ColumnFigure gain = levels.statedGain();
            if (feed != null
                    && gain != null
                    && levels.signals() == Signals.CORRELATED
                    && levels.radiated() == null
                    && !inputs.has(ColumnRole.DIRECTIONAL_GAIN, ColumnRole.ARRAY_GAIN, ColumnRole.CORRECTION)
                    && !gain.says(Cue.TOTAL)
                    && isOnlyRowOfMode(row)
                    && !name.saysTotal()
                    && !isCounted(feed)) {
                Meaning directional = gain.meaning().as(ColumnRole.DIRECTIONAL_GAIN);
                ask(QuestionKind.ARRAY_GAIN, gain.column(), directional, QuestionKind.MOST_ANTENNAS);
            }
        }

        private boolean isCounted(AntennaFeed feed) {
            return feed.powers().size() > 1
                    || levels.signals() == Signals.ONE_AT_A_TIME
                    || inputs.has(ColumnRole.ANTENNAS, ColumnRole.STREAMS)
                    || !HeadingText.chainIn(name.what()).isEmpty()
                    || (!name.antenna().isEmpty() && !ALL_ANTENNAS.foundIn(name.antenna()))
                    || inputs.reading().stream()
                            .anyMatch(series -> !series.column().chain().isEmpty());
        }

        /**
         * Asks whether a radiated figure includes the tolerance, if it was not computed from the row's power and gain.
         */
        private void checkTolerance(ColumnFigure beam) {
            CellFigure tolerance = inputs.toleranceOf(beam);
            double rise = tolerance == null ? 1 : levels.milliwatts(beam) * tolerance.value() / levels.eirp();
            if (rise > ROUNDING
                    && levels.feed() != null
                    && !levels.isGainInferred()
                    && !beam.has(Trait.WITH_TOLERANCE)
                    && beam.spread() == null
                    && !beam.says(Cue.TUNE_UP)
                    && arithmetic.agreement(beam) == 0) {
                ask(QuestionKind.TOLERANCE, beam.column(), beam.meaning().with(Trait.WITH_TOLERANCE), rise);
            }
        }

        /**
         * Asks about a duty, loss, distance, body part or tier that lowers the exposure but is doubtful. Such a value
         * is accepted without a question only from a visible cell under a fully understood heading.
         */
        private void checkLoweringInputs() {
            ColumnFigure duty = inputs.highest(ColumnRole.DUTY);
            if (duty != null
                    && duty.value() < 1
                    && inputs.all(ColumnRole.DUTY).stream().noneMatch(this::isHighestDuty)) {
                ask(QuestionKind.HIGHEST_DUTY, duty, 1 / duty.value());
            }
            inputs.all(ColumnRole.LOSS).stream()
                    .filter(loss -> loss.value() > 1
                            && levels.radiated() == null
                            && !loss.column().countsUnasked(row))
                    .forEach(loss -> ask(QuestionKind.LOSS, loss, loss.value()));
            if (reading.mayBeAtContact(row)) {
                ask(QuestionKind.SEPARATION, inputs.all(ColumnRole.DISTANCE).get(0), 1);
            }
            for (TableColumn column : columns.with(ColumnRole.BODY, ColumnRole.EXPOSURE)) {
                if (!column.countsUnasked(row)
                        && BodyWords.widensLimits(column.cell(row).text())) {
                    QuestionKind kind = QuestionKind.WIDER_LIMITS;
                    ask(kind, column, () -> question(kind, column, column.meaning(), ""), UNBOUNDED, 1);
                }
            }
        }

        /** Tells whether a duty can be trusted as the highest in use. A typical duty or a test mode's cannot. */
        private boolean isHighestDuty(ColumnFigure duty) {
            TableColumn column = duty.column();
            boolean lesser = column.says(Cue.TEST, Cue.MEASURED, Cue.LEAST, Cue.UNRELATED)
                    || TYPICAL.foundIn(
                            column.words() + " " + duty.series().cell(row).text());
            return column.countsUnasked(row) && (!lesser || column.says(Cue.MOST, Cue.TIME_AVERAGED));
        }

        /** Asks about a power or gain that is given only as a minimum, since the maximum is then unknown. */
        private void checkMinimum(List<ColumnFigure> alike) {
            if (!alike.isEmpty()
                    && alike.stream()
                            .map(ColumnFigure::column)
                            .allMatch(column -> MINIMUM.start(column.words()) && !column.says(Cue.MOST, Cue.CHANNEL))
                    && !arithmetic.confirmsRow()) {
                ask(QuestionKind.MINIMUM, alike.get(0), UNBOUNDED);
            }
        }

        /**
         * Asks about a "tolerance" in watts that is at most half the power, since it may have to be added. A larger
         * one is usually the highest power itself.
         */
        private void checkToleranceInWatts() {
            double power = inputs.highest(ColumnRole.POWER, 0);
            for (ColumnFigure spread : inputs.all(ColumnRole.POWER)) {
                if (spread.says(Cue.TOLERANCE) && !spread.isInDecibels() && 2 * spread.value() <= power) {
                    ask(QuestionKind.TOLERANCE_IN_WATTS, spread.column(), Meaning.IGNORED, 1 + spread.value() / power);
                }
            }
        }
    }
}
