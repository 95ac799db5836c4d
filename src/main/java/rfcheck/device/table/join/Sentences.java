package rfcheck.device.table.join;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rfcheck.device.band.Bands;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.grid.CellGrid;
import rfcheck.device.table.layout.Mention;
import rfcheck.device.table.layout.NoteLine;
import rfcheck.device.table.layout.NoteSpelling;
import rfcheck.device.table.layout.Quotations;
import rfcheck.device.table.meaning.Frequencies;
import rfcheck.device.table.meaning.Topic;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.HeadingText;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.quantity.Dimension;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Quantities;
import rfcheck.quantity.Typed;
import rfcheck.quantity.Unit;
import rfcheck.source.Node;
import rfcheck.source.Position;

/**
 * Finds the figures in labelled lines and sentences, and builds a table from them if the report has no table of
 * results.
 */
public final class Sentences {
    private static final Words RULE = WordFile.DOCUMENT.words("rule");
    private static final Words COMPARISON = WordFile.DOCUMENT.words("comparison");
    private static final Pattern FREQUENCY_IN_LABEL = Pattern.compile("(?i)\\(([kmg]hz)\\) ?:? ?([\\d.~ -]+\\d)");

    private static final Words NO_OUTPUT = WordFile.DOCUMENT.words("harmless_power");
    private static final String ID = "transmitter";

    private Sentences() {}

    /**
     * Returns the gains, powers and frequencies stated in these lines. A short line that names a radio is treated as
     * the heading of the lines below it.
     */
    public static List<SideFigure> figuresIn(List<NoteLine> lines) {
        List<SideFigure> figures = new ArrayList<>();
        String section = "";
        // Collect quoted thresholds first: a report often repeats them with fewer words or in another unit.
        List<Mention> quoted = lines.stream()
                .flatMap(line -> {
                    List<Mention> all = Mention.in(line.text());
                    return all.stream()
                            .filter(figure -> figure.dimension() == Dimension.POWER
                                    && Quotations.quotes(line.text(), all, figure));
                })
                .toList();
        for (NoteLine line : lines) {
            String text = Typed.plain(line.text());
            if (text.length() < 40
                    && !text.matches(".*: ?\\S.*")
                    && !Bands.technologies(text).isEmpty()) {
                section = text;
            }
            if (!NoteSpelling.hasDigit(text)) {
                continue;
            }
            List<Mention> all = Mention.in(text);
            for (Mention figure : all) {
                HeadingText words =
                        HeadingText.of(figure.before() + (figure.after().contains(":") ? "" : " " + figure.after()));
                ColumnRole role = roleOf(figure, words);
                if (role != ColumnRole.IGNORE
                        && (quoted.stream().noneMatch(figure::restates) || Quotations.isOfTheProduct(figure))) {
                    Topic own = Topic.of(words.text());
                    String heading =
                            (role == ColumnRole.POWER && words.says(Cue.TUNE_UP) ? "tune-up " : "") + role.words();
                    figures.add(new SideFigure(
                            line.cell(Numbers.show(figure.number(), 12) + " "
                                    + figure.unit().symbol()),
                            0,
                            line.text(),
                            heading,
                            role,
                            "",
                            own.namesRadio() ? own : Topic.of(section)));
                }
            }
            HeadingText start = HeadingText.of(text.split("\\d", 2)[0]);
            if (!RULE.foundIn(text)
                    && (!COMPARISON.foundIn(text) || (start.says(Cue.FREQUENCY) && text.length() < 100))
                    && !start.says(Cue.UNRELATED, Cue.SEPARATION)) {
                for (FrequencyRange range :
                        Topic.frequenciesIn(FREQUENCY_IN_LABEL.matcher(text).replaceAll("$2 $1"))) {
                    if (start.says(Cue.FREQUENCY, Cue.BAND)
                            ? range.highMhz() > 200 || range.lowMhz() % 5 != 0
                            : Bands.anyHolds(range)) {
                        figures.add(new SideFigure(
                                line.cell(range.toString()),
                                0,
                                line.text(),
                                "frequency",
                                ColumnRole.FREQUENCY,
                                "",
                                Topic.of(section + " " + String.join(" ", Bands.technologies(text)))));
                    }
                }
            }
        }
        return figures;
    }

    /**
     * Returns a table of one transmitter that has the highest of each kind of output among the figures; empty if there
     * is no output. Gain, frequency and distance are joined to this table later, as for any other table.
     */
    public static Optional<CellGrid> table(List<SideFigure> figures, List<NoteLine> lines, Position origin) {
        List<SideFigure> outputs = Stream.of(ColumnRole.POWER, ColumnRole.EIRP, ColumnRole.ERP, ColumnRole.FIELD)
                .flatMap(role -> figures.stream()
                        .filter(figure -> figure.role() == role && figure.value() > 0)
                        .max(Comparator.comparingDouble(SideFigure::value))
                        .stream())
                .toList();
        if (outputs.isEmpty()) {
            return Optional.empty();
        }
        Cell.Place place = outputs.get(0).cell().place();
        List<String> named = lines.stream()
                .filter(any ->
                        figures.stream().noneMatch(figure -> figure.role().isFrequency()))
                .flatMap(line -> Bands.technologies(line.text()).stream())
                .distinct()
                .toList();
        Map<String, String> columns = new LinkedHashMap<>(Map.of("Transmitter", ID));
        if (named.size() == 1) {
            columns.put("Band", named.get(0));
        }
        outputs.forEach(output -> columns.put(output.heading(), output.text()));
        List<Cell> headings = new ArrayList<>();
        List<Cell> row = new ArrayList<>();
        columns.forEach((heading, text) -> {
            Cell.Place own = new Cell.Place(place.origin(), place.row(), row.size());
            headings.add(Cell.ofText(heading, own));
            row.add(Cell.ofText(text, own));
        });
        String part = place.origin().cell().equals(origin.cell())
                ? ""
                : place.origin().cell();
        return Optional.of(new CellGrid(
                origin,
                List.of(new CellGrid.Line(place.row(), headings, part), new CellGrid.Line(place.row(), row, part))));
    }

    /**
     * Adds a question to the device built from {@link #table} for each quantity that has several different values in
     * the text. The values may belong to different radios, so the possible rise in exposure is unknown.
     */
    public static Node.Mapping withQuestions(Node.Mapping device, List<SideFigure> figures) {
        List<Node> questions = new ArrayList<>(device.get("questions")
                .map(list -> ((Node.Sequence) list).items())
                .orElse(List.of()));
        for (ColumnRole role : List.of(
                ColumnRole.POWER,
                ColumnRole.EIRP,
                ColumnRole.ERP,
                ColumnRole.FIELD,
                ColumnRole.GAIN,
                ColumnRole.FREQUENCY)) {
            List<SideFigure> alike = figures.stream()
                    .filter(figure -> figure.role() == role)
                    .limit(100)
                    .toList();
            List<String> different = IntStream.range(0, alike.size())
                    .filter(i -> IntStream.range(0, alike.size())
                            .noneMatch(other -> covers(alike.get(other), alike.get(i))
                                    && (other < i || !covers(alike.get(i), alike.get(other)))))
                    .mapToObj(i -> alike.get(i).text())
                    .toList();
            if (different.size() > 1) {
                questions.add(question(role, different, alike.get(0).cell().position()));
            }
        }
        return questions.isEmpty() ? device : device.with("questions", new Node.Sequence(questions, device.position()));
    }

    private static ColumnRole roleOf(Mention figure, HeadingText words) {
        if (HeadingText.of(figure.before()).says(Cue.LIMIT, Cue.THRESHOLD, Cue.ALLOWED) && !words.says(Cue.TUNE_UP)) {
            return ColumnRole.IGNORE;
        } else if (figure.dimension() == Dimension.GAIN) {
            return words.says(Cue.DIRECTIONAL, Cue.ARRAY, Cue.CORRELATED)
                    ? ColumnRole.DIRECTIONAL_GAIN
                    : ColumnRole.GAIN;
        } else if (figure.unit() == Unit.DBUV_PER_METRE) {
            return ColumnRole.FIELD;
        } else if (figure.dimension() != Dimension.POWER || NO_OUTPUT.foundIn(words.text())) {
            return ColumnRole.IGNORE;
        }
        return words.says(Cue.EIRP, Cue.RADIATED) && !words.says(Cue.ERP)
                ? ColumnRole.EIRP
                : words.says(Cue.ERP) ? ColumnRole.ERP : ColumnRole.POWER;
    }

    /**
     * Tells whether {@code one} equals {@code other} within rounding or, for frequencies, overlaps it and is at least
     * as wide.
     */
    private static boolean covers(SideFigure one, SideFigure other) {
        if (!one.role().isFrequency()) {
            return Math.abs(one.value() - other.value()) <= 0.012 * one.value();
        }
        FrequencyRange outer = Quantities.frequency(one.text());
        FrequencyRange inner = Quantities.frequency(other.text());
        return Frequencies.overlap(outer, inner)
                && outer.highMhz() - outer.lowMhz() >= inner.highMhz() - inner.lowMhz();
    }

    private static Node question(ColumnRole role, List<String> figures, Position position) {
        Function<String, Node> text = words -> new Node.Scalar(words, position);
        Node.Mapping none = new Node.Mapping(List.of(), position);
        List<Node> answers = figures.stream()
                .<Node>map(figure -> none.with("text", text.apply("One radio, with " + figure))
                        .with(
                                "options",
                                new Node.Sequence(
                                        List.of(text.apply("--set"), text.apply(ID + "." + role.key() + "=" + figure)),
                                        position)))
                .toList();
        return none.with(
                        "text",
                        text.apply("Which " + role.words() + " is the transmitter's? The text has "
                                + String.join(" and ", figures)
                                + "; if they belong to different radios, list them in a table"))
                .with("assumed", text.apply("The " + role.words() + " that gives the most exposure"))
                .with("rise", text.apply("unknown"))
                .with("answers", new Node.Sequence(answers, position));
    }
}
