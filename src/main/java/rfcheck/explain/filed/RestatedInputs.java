package rfcheck.explain.filed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.Transmitter;
import rfcheck.device.band.Band;
import rfcheck.device.band.Bands;
import rfcheck.device.table.PartView.SourceCell;
import rfcheck.device.table.layout.Mention;
import rfcheck.device.table.layout.Part;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.explain.filed.FiledReport.TextLine;
import rfcheck.finding.Evaluation;
import rfcheck.finding.Measure;
import rfcheck.finding.Verdict;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.Figure;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Stated;
import rfcheck.quantity.Unit;
import rfcheck.source.Position;

/** Finds a power, gain or distance for which a report states one value and calculates with another. */
final class RestatedInputs {
    private static final Words POWER = ReviewWords.named("power");
    private static final Words GAIN = ReviewWords.named("gain");
    private static final Words RADIATED = ReviewWords.named("radiated");

    /** Two figures this many decibels apart still count as equal, which allows for rounding to 0.1 dB. */
    private static final double SAME_DB = 0.051;

    /** Factors by which two values may legitimately differ: a sum over antennas, or an average over time slots. */
    private static final double[] COUNTS = {2, 8.0 / 3, 3, 4, 8};

    /** An input, with its value in decibels of exposure: a higher one is worse. */
    private enum Input {
        POWER(Dimension.POWER, "power_label"),
        GAIN(Dimension.GAIN, "gain_label"),
        DISTANCE(Dimension.DISTANCE, "distance_label");

        final Dimension dimension;
        final String label;

        Input(Dimension dimension, String label) {
            this.dimension = dimension;
            this.label = label;
        }

        double decibels(double base) {
            return Unit.DECIBEL.fromBase(this == DISTANCE ? 1 / (base * base) : base);
        }

        double toleranceDb(Transmitter tx) {
            return this == POWER ? tx.tolerance().value().db() : 0;
        }

        List<Stated<Double>> of(Transmitter tx) {
            Stream<Stated<Double>> values = switch (this) {
                case POWER ->
                    tx.output().powers().stream()
                            .map(one -> one.with(one.value().milliwatts()));
                case GAIN ->
                    tx.output().gains().stream().map(one -> one.with(one.value().linear()));
                case DISTANCE ->
                    Stream.of(tx.distance().with(tx.distance().value().centimetres()));
            };
            return values.filter(one -> one.position() != null)
                    .map(one -> one.with(decibels(one.value())))
                    .toList();
        }
    }

    /** A transmitter of one table of results, and that table's evaluation. */
    private record Used(Transmitter tx, Evaluation table, List<Band> bands) {}

    /**
     * The values, in decibels, that the results use for one input of some transmitters.
     *
     * @param worst the transmitter with the highest value; null if none states this input
     */
    private record InUse(boolean anyTransmitter, @Nullable Used worst, NavigableSet<Double> values) {
        static InUse by(List<Used> users, Input input) {
            NavigableSet<Double> values = new TreeSet<>();
            Used worst = null;
            for (Used one : users) {
                for (Stated<Double> value : input.of(one.tx())) {
                    // A power counts both with and without its tolerance.
                    double highest = value.value() + input.toleranceDb(one.tx());
                    worst = values.isEmpty() || highest > values.last() ? one : worst;
                    values.addAll(List.of(value.value(), highest));
                }
            }
            return new InUse(!users.isEmpty(), worst, values);
        }
    }

    /** The worst value that one place gives for some transmitters. */
    private record Statement(String whose, Stated<Double> decibels, InUse inUse) {
        boolean agrees() {
            Double nearest = inUse.values().ceiling(decibels.value() - SAME_DB);
            return nearest != null && Math.abs(nearest - decibels.value()) <= SAME_DB;
        }
    }

    /** By input, and by band or kinds of radio. */
    private final Map<List<Object>, InUse> inUse = new HashMap<>();

    private final List<Used> used = new ArrayList<>();
    private final ReviewLog log;

    RestatedInputs(List<Evaluation> tables, ReviewLog log) {
        this.log = log;
        tables.forEach(table ->
                table.device().transmitters().forEach(tx -> used.add(new Used(tx, table, BandMentions.of(tx)))));
    }

    void check(FiledReport report) {
        for (PrintedTable table : report.tables(kind -> kind != Part.Kind.RESULTS && kind != Part.Kind.QUOTATION)) {
            table.columns(heading -> POWER.foundIn(heading) && !RADIATED.foundIn(heading))
                    .forEach(column -> byBand(table, column, Input.POWER));
            table.columns(GAIN::foundIn).forEach(column -> byBand(table, column, Input.GAIN));
        }
        for (Input input : Input.values()) {
            Words label = ReviewWords.named(input.label);
            List<TextLine> lines = report.lines.stream()
                    .filter(line -> line.kind() == Part.Kind.DESCRIPTION
                            && label.start(line.text())
                            && !RADIATED.foundIn(line.text()))
                    .toList();
            lines.forEach(line -> labelled(line, input, lines.size() == 1));
            betweenTables(input);
        }
    }

    private void byBand(PrintedTable table, int column, Input input) {
        Unit unit = table.unit(column)
                .filter(found -> found.dimension() == input.dimension)
                .orElse(null);
        if (unit == null) {
            return;
        }
        Map<Band, Statement> worst = new LinkedHashMap<>();
        for (List<SourceCell> row : table.rows()) {
            Band band = PrintedTable.written(row).stream()
                    .limit(2)
                    .flatMap(cell -> Bands.find(cell.text()).stream())
                    .findFirst()
                    .or(() -> Bands.find(PrintedTable.label(row)))
                    .orElse(null);
            SourceCell cell = PrintedTable.cell(row, column).orElse(null);
            Figure number = cell == null ? null : PrintedTable.number(cell).orElse(null);
            if (band != null && cell != null && number != null) {
                String text = cell.text().endsWith(unit.symbol()) ? cell.text() : cell.text() + " " + unit.symbol();
                Stated<Double> stated =
                        new Stated<>(input.decibels(unit.toBase(number.value())), text, cell.position());
                worst.merge(
                        band,
                        new Statement(band.name(), stated, inUse(input, band, one -> isIn(band, one))),
                        (a, b) -> a.decibels().value() >= b.decibels().value() ? a : b);
            }
        }
        compare(List.copyOf(worst.values()), input, input == Input.GAIN);
    }

    private void labelled(TextLine line, Input input, boolean isTheOnlyOne) {
        List<String> technologies = Bands.technologies(line.text());
        InUse users = inUse(
                input,
                technologies,
                one -> technologies.isEmpty()
                        || Bands.technologies(one.tx().id()).stream().anyMatch(technologies::contains));
        List<Mention> figures = Mention.in(line.text()).stream()
                .filter(one -> one.dimension() == input.dimension && one.base() > 0)
                .toList();
        figures.stream()
                .max(Comparator.comparingDouble(one -> input.decibels(one.base())))
                .ifPresent(worst -> {
                    String text =
                            Numbers.exact(worst.number()) + " " + worst.unit().symbol();
                    Stated<Double> stated = new Stated<>(input.decibels(worst.base()), text, line.lastPlace());
                    boolean oneGain = input == Input.GAIN
                            && figures.size() == 1
                            && users.values().size() == 1;
                    compare(List.of(new Statement("the product", stated, users)), input, isTheOnlyOne && oneGain);
                });
    }

    /**
     * Compares the inputs that two tables give for the same transmitters. If most differ, the tables are taken to
     * describe different configurations, and nothing is reported.
     */
    private void betweenTables(Input input) {
        Map<List<Object>, Used> first = new HashMap<>();
        Map<List<Integer>, List<Statement>> pairs = new LinkedHashMap<>();
        for (Used one : input == Input.DISTANCE ? List.<Used>of() : used) {
            Used earlier = first.putIfAbsent(
                    List.of(one.tx().id(), one.tx().frequency().value()), one);
            List<Stated<Double>> own = input.of(one.tx());
            if (earlier != null && own.size() == 1 && one.tx().positions().isEmpty()) {
                Stated<Double> stated = own.get(0).with(own.get(0).value() + input.toleranceDb(one.tx()));
                pairs.computeIfAbsent(
                                List.of(System.identityHashCode(earlier.table()), System.identityHashCode(one.table())),
                                any -> new ArrayList<>())
                        .add(new Statement(one.tx().id(), stated, InUse.by(List.of(earlier), input)));
            }
        }
        pairs.values().stream().filter(RestatedInputs::mostAgree).forEach(pair -> compare(pair, input, true));
    }

    /**
     * Reports the stated values that differ from those used in the results. A lower value is often just the measured
     * power under its tune-up limit, so it is reported only if {@code lowerCounts} or at least half the statements
     * agree.
     */
    private void compare(List<Statement> statements, Input input, boolean lowerCounts) {
        boolean neighboursAgree = mostAgree(statements);
        for (Statement statement : statements) {
            Used worst = statement.inUse().worst();
            if (worst == null || statement.agrees()) {
                continue;
            }
            double excess =
                    statement.decibels().value() - statement.inUse().values().last();
            boolean counted = input != Input.DISTANCE
                    && DoubleStream.of(COUNTS)
                            .anyMatch(count -> Math.abs(Math.abs(excess) - Unit.DECIBEL.fromBase(count)) < 0.006);
            if (!counted && (excess > 0 || lowerCounts || neighboursAgree)) {
                remark(statement, input, worst, excess);
            }
        }
    }

    private void remark(Statement statement, Input input, Used worst, double excessDb) {
        Stated<Double> other = input.of(worst.tx()).stream()
                .max(Comparator.comparingDouble(Stated::value))
                .orElseThrow();
        Optional<Double> ratio = worst.table().results().stream()
                .flatMap(result -> result.subjects().stream())
                .filter(subject -> subject.verdict() == Verdict.PASS
                        && subject.id().equals(worst.tx().id()))
                .flatMap(subject -> subject.farField().map(finding -> finding.measure()).or(subject::measure).stream())
                .map(Measure::ratio)
                .max(Double::compare)
                .map(now -> now * Unit.DECIBEL.toBase(excessDb))
                .filter(then -> then > 1);
        Position place = Objects.requireNonNull(statement.decibels().position());
        log.remark(
                Remark.Kind.CONTRADICTION,
                place,
                ratio.isPresent(),
                "The " + input.name().toLowerCase(Locale.ROOT) + " of " + statement.whose() + " is "
                        + statement.decibels().text()
                        + " here, but " + other.text() + " in the results ("
                        + FiledReport.cite(Objects.requireNonNull(other.position())) + ")."
                        + ratio.map(then -> " With this value, " + worst.tx().id() + " is at " + Numbers.percent(then)
                                        + " of its limit.")
                                .orElse(""));
    }

    private static boolean mostAgree(List<Statement> statements) {
        long agreeing = statements.stream().filter(Statement::agrees).count();
        long compared =
                statements.stream().filter(one -> one.inUse().anyTransmitter()).count();
        return agreeing > 0 && 2 * agreeing >= compared;
    }

    private InUse inUse(Input input, Object whose, Predicate<Used> isTheirs) {
        return inUse.computeIfAbsent(
                List.of(input, whose),
                first -> InUse.by(used.stream().filter(isTheirs).toList(), input));
    }

    private static boolean isIn(Band band, Used one) {
        return one.bands().contains(band)
                || (one.bands().isEmpty()
                        && band.holds(one.tx().frequency().value())
                        && Bands.technology(one.tx().id()).equals(Bands.technology(band.name())));
    }
}
