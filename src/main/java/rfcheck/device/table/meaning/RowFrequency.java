package rfcheck.device.table.meaning;

import static rfcheck.device.table.meaning.Frequencies.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.band.Band;
import rfcheck.device.band.Bands;
import rfcheck.device.table.cell.CellFigures;
import rfcheck.device.table.layout.ReadingLog;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.quantity.FrequencyRange;
import rfcheck.quantity.Quantities;
import rfcheck.quantity.Typed;
import rfcheck.source.Position;

/**
 * A row's frequency: stated, from the name of its band, or from a label or title.
 *
 * @param text the frequency as a device file states it; empty if the band gives it, or nothing does
 * @param band the band's name, known or not; else empty
 * @param range null if neither can be read
 * @param label the row's own single frequency cell, which tells rows of one name apart
 */
public record RowFrequency(
        String text, String band, @Nullable FrequencyRange range, String label, Position position) {
    private static final Pattern IN_WORDS =
            Pattern.compile("(?i)(?<![\\w.])\\d[\\d.]*+ ?(?:(?:[kmg]hz)? ?(?:-|~|to) ?\\d[\\d.]*+ ?)?[kmg]hz");
    private static final Words CHANNEL = WordFile.COLUMNS.words("channel");
    private static final Words BANDWIDTH = WordFile.COLUMNS.words("bandwidth");
    private static final Words NO_OWN_FREQUENCY = WordFile.COLUMNS.words("no_own_frequency");
    private static final Words PER_BANDWIDTH = WordFile.COLUMNS.words("per_bandwidth");
    private static final Pattern PIECE = Pattern.compile("(?i)(\\d[\\d.]*+) ?([kmg]hz)?");

    /** Matches a G or M that lacks its "Hz", as in "2.4G" and "900M". "5G" is not a frequency. */
    private static final Pattern BARE_PREFIX =
            Pattern.compile("(?i)(?<=\\d\\.\\d)g(?![a-z])|(?<=\\b[4-9]\\d\\d)(?-i:M)(?![a-z])");

    /** The highest channel number expected in a list; the frequencies listed with it are far higher. */
    private static final double LAST_CHANNEL = 233;

    public static RowFrequency of(ColumnList columns, int row, ReadingLog log) {
        RowName name = columns.names().get(row);
        Position position = columns.block().position(row);
        List<String> stated = new ArrayList<>();
        String label = "";
        for (TableColumn column :
                columns.with(ColumnRole.LOW_FREQUENCY, ColumnRole.FREQUENCY, ColumnRole.HIGH_FREQUENCY)) {
            if (column.cell(row).isFilled() && !isChannelNumber(column, row, name)) {
                position = stated.isEmpty() ? column.cell(row).position() : position;
                stated.add(read(column, row, name, log));
                label = column.role() == ColumnRole.FREQUENCY && label.isEmpty()
                        ? stated.get(stated.size() - 1)
                        : label;
            }
        }
        if (!stated.isEmpty()) {
            String text = span(stated);
            Optional<FrequencyRange> range = parse(text);
            Optional<Band> named = range.isPresent() ? Optional.empty() : BandNames.within(text, name.what());
            // Keep the band beside the frequency, so that validation can detect a wrong unit or a misaligned row.
            Optional<Band> band = named.or(() -> BandNames.exactly(name));
            RowFrequency read = named.isPresent()
                    ? ofBands(List.of(named.get()), label, position)
                    : new RowFrequency(text, band.map(Band::name).orElse(""), range.orElse(null), label, position);
            return range.flatMap(figure -> RoundFrequency.stated(text, figure, name))
                    .map(wider -> read.widened(wider, log))
                    .orElse(read);
        }
        position = columns.with(ColumnRole.BAND).stream()
                .map(column -> column.cell(row).position())
                .findFirst()
                .orElse(position);
        return unstated(columns, name, position, log);
    }

    /** Returns the frequency of a radio that is known by its name alone. */
    public static RowFrequency ofName(RowName name, Position position) {
        List<Band> bands = BandNames.loosely(name);
        return bands.isEmpty() ? new RowFrequency("", "", null, "", position) : ofBands(bands, "", position);
    }

    /**
     * Tells whether a bare number under "Channel" is a channel number. Cellular channel numbers also run into the
     * thousands, so it is read as MHz only if it lies in a band that the row's radio may use.
     */
    private static boolean isChannelNumber(TableColumn column, int row, RowName name) {
        if (column.isChosen()
                || !column.says(Cue.CHANNEL)
                || column.says(Cue.FREQUENCY)
                || !column.meaning().unit().isEmpty()
                || !column.cell(row).text().matches("\\d+")) {
            return false;
        }
        FrequencyRange range = parse(column.cell(row).text() + " MHz").orElse(null);
        List<Band> named = BandNames.exactly(name).map(List::of).orElseGet(() -> BandNames.loosely(name));
        if (range == null || !named.isEmpty()) {
            return range == null || named.stream().noneMatch(band -> band.holds(range));
        }
        return name.technology().equals("cellular") || !Bands.anyHolds(range);
    }

    private static RowFrequency unstated(ColumnList columns, RowName name, Position position, ReadingLog log) {
        List<Band> bands = BandNames.exactly(name).map(List::of).orElse(List.of());
        Optional<String> range = inWords(name.what()).stream()
                .filter(text ->
                        parse(text).filter(own -> own.lowMhz() < own.highMhz()).isPresent())
                .findFirst();
        if (bands.isEmpty() && range.isEmpty()) {
            bands = BandNames.loosely(name);
        }
        if (!bands.isEmpty()) {
            return ofBands(bands, "", position);
        }
        List<String> figures = range.map(List::of).orElse(inWords(name.band().replace(',', '.')));
        if (figures.isEmpty() && name.band().isEmpty()) {
            figures = Stream.concat(Stream.of(name.what(), name.section()), columns.frequencyNotes().stream())
                    .filter(text -> !NO_OWN_FREQUENCY.foundIn(text))
                    .map(text -> inWords(text).stream()
                            .filter(found -> !text.equals(name.what()) || !BANDWIDTH.match(found))
                            .toList())
                    .filter(found -> !found.isEmpty() && !isOfAnotherRadio(found, name, columns))
                    .findFirst()
                    .orElse(List.of());
            Optional<Band> band = figures.size() == 1
                    ? Bands.find(figures.get(0), name.what() + " " + name.technology())
                    : Optional.empty();
            if (band.isPresent()) {
                return ofBands(List.of(band.get()), "", position);
            }
        }
        if (figures.isEmpty() && name.band().isEmpty()) {
            figures = inHeadings(columns);
            List<Band> titles = columns.titleBands();
            if (figures.isEmpty() && titles.size() == 1 && name.technology().isEmpty()) {
                return ofBands(titles, "", position);
            }
        }
        if (figures.isEmpty()) {
            return new RowFrequency(
                    "", name.band().isEmpty() ? "" : RowName.join(name.mode(), name.band()), null, "", position);
        }
        String text = span(figures);
        FrequencyRange found = parse(text).orElse(null);
        RowFrequency read = new RowFrequency(text, "", found, "", position);
        if (found == null || !RoundFrequency.isRound(found)) {
            return read;
        }
        Optional<FrequencyRange> whole =
                name.band().isEmpty() ? RoundFrequency.inWords(text, found) : RoundFrequency.inBandCell(text, found);
        if (whole.isEmpty() && !name.band().isEmpty()) {
            whole = Optional.of(RoundFrequency.around(found));
        } else if (whole.isEmpty() && !Bands.anyHolds(found)) {
            log.warn(position, text + " is judged as that one frequency; if it names a band, state the range");
        }
        return whole.map(wider -> read.widened(wider, log)).orElse(read);
    }

    static boolean mayGiveOne(String note) {
        return !NO_OWN_FREQUENCY.foundIn(note) && !inWords(note).isEmpty();
    }

    private RowFrequency widened(FrequencyRange whole, ReadingLog log) {
        log.note(text + " names a band, and was judged over " + whole + "; state the range if it is narrower");
        return new RowFrequency(whole.toString(), band, whole, label, position);
    }

    /**
     * Tells whether a frequency from a title or note belongs to another radio than this row's. In a table of several
     * technologies, it applies only to those with a known band at that frequency.
     */
    private static boolean isOfAnotherRadio(List<String> figures, RowName name, ColumnList columns) {
        FrequencyRange range = Quantities.frequency(figures.get(0));
        return columns.hasSeveralTechnologies()
                && inWords(name.what() + " " + name.section()).isEmpty()
                && Bands.find(figures.get(0), name.technology()).isEmpty()
                && Bands.holding(name.technology(), Frequencies.middle(range)).isEmpty();
    }

    /** Finds "Power at 2437 MHz" and "2.4 GHz gain", but not the bandwidth of "dBm per 1 MHz". */
    private static List<String> inHeadings(ColumnList columns) {
        return columns.headed(ColumnRole::holdsFigures).stream()
                .filter(column -> column.radio().isEmpty() && !column.says(Cue.LIMIT, Cue.THRESHOLD, Cue.UNRELATED))
                .map(column -> column.heading().text())
                .filter(text -> !PER_BANDWIDTH.foundIn(text))
                .flatMap(text -> inWords(text).stream())
                .filter(found -> !BANDWIDTH.match(found))
                .distinct()
                .toList();
    }

    private static RowFrequency ofBands(List<Band> bands, String label, Position position) {
        if (bands.size() == 1) {
            return new RowFrequency("", bands.get(0).name(), bands.get(0).range(), label, position);
        }
        String text = span(bands.stream().map(band -> band.range().toString()).toList());
        return new RowFrequency(text, "", parse(text).orElse(null), label, position);
    }

    private static String read(TableColumn column, int row, RowName name, ReadingLog log) {
        Series series = column.series();
        String text;
        try {
            text = CellFigures.withoutMarks(series.text(row));
        } catch (IllegalArgumentException e) {
            log.refuse(series.cell(row), series.cell(row).position(), "frequency: " + e.getMessage());
            return series.cell(row).text();
        }
        String unit = series.unit(row).isEmpty() ? guessUnit(text, name) : series.unit(row);
        String whole = Typed.withUnit(text, unit);
        Optional<FrequencyRange> range = parse(whole);
        if (range.isEmpty()) {
            Optional<String> listed = listed(text, unit, column.says(Cue.CHANNEL));
            if (listed.isEmpty()
                    && BandNames.within(text, name.what()).isEmpty()
                    && (series.cell(row).isFigure() || !name.saysTotal())) {
                refuse(series, row, whole, log);
            }
            return listed.orElse(text);
        }
        // Taken literally, Wi-Fi at "2.412 MHz" would get a far looser limit, so read it as GHz.
        FrequencyRange thousandfold =
                new FrequencyRange(range.get().lowMhz() * 1000, range.get().highMhz() * 1000);
        if (whole.endsWith("MHz")
                && range.get().highMhz() < 10
                && Bands.holding(name.technology(), thousandfold).isPresent()) {
            log.warn(
                    column.position(),
                    column.title() + " says MHz, but its figures are GHz for " + name.technology()
                            + ", so they were read as GHz");
            return whole.replace("MHz", "GHz");
        }
        return whole;
    }

    private static void refuse(Series series, int row, String text, ReadingLog log) {
        try {
            Quantities.frequency(text);
        } catch (IllegalArgumentException e) {
            log.refuse(series.cell(row), series.cell(row).position(), "frequency: " + e.getMessage());
        }
    }

    /**
     * Guesses the unit of a bare frequency: MHz or GHz if just one of them puts it in a known band, or else MHz for
     * most numbers from 400 up. Five digits may be kHz, so they get a unit only for NFC and cellular rows. Returns an
     * empty string if there is no guess.
     */
    private static String guessUnit(String text, RowName name) {
        if (text.matches("\\d{5}(\\D.*)?") && !name.technology().equals("cellular")) {
            return name.technology().equals("NFC") ? "kHz" : "";
        }
        List<String> units = Stream.of("MHz", "GHz")
                .filter(unit -> parse(Typed.withUnit(text, unit))
                        .filter(Bands::anyHolds)
                        .isPresent())
                .toList();
        return units.size() == 1
                ? units.get(0)
                : text.matches("\\d{3,5}(\\D.*)?") && !text.matches("[1-3]\\d\\d(\\D.*)?") ? "MHz" : "";
    }

    /** Reads "CH6 (2437)", "6/2437" and "2402/2440/2480". */
    private static Optional<String> listed(String text, String unit, boolean withChannel) {
        String rest = CHANNEL.blankedIn(text).strip();
        if (!PIECE.matcher(rest).replaceAll("").matches("(?i)([ /,;&()~-]|and|to)*")
                || rest.matches("[\\d.]+ ?- ?[\\d.]+\\D*")) {
            return Optional.empty();
        }
        List<MatchResult> pieces = PIECE.matcher(rest).results().toList();
        String last = pieces.isEmpty() || pieces.get(pieces.size() - 1).group(2) == null
                ? unit
                : pieces.get(pieces.size() - 1).group(2);
        List<String> figures = pieces.stream()
                .map(piece -> piece.group(1) + " " + (piece.group(2) == null ? last : piece.group(2)))
                .toList();
        if (figures.isEmpty()
                || figures.stream().anyMatch(figure -> parse(figure).isEmpty())) {
            return Optional.empty();
        }
        List<String> high = figures.stream()
                .filter(figure -> parse(figure).orElseThrow().lowMhz() > LAST_CHANNEL)
                .toList();
        if (figures.size() == 2 && high.size() == 1) {
            return Optional.of(high.get(0));
        }
        return Optional.of(withChannel && figures.size() == 2 && rest.contains("/") ? figures.get(1) : span(figures));
    }

    private static List<String> inWords(String text) {
        Matcher found = IN_WORDS.matcher(BARE_PREFIX.matcher(Typed.plain(text)).replaceAll("$0Hz"));
        return found.results()
                .map(MatchResult::group)
                .filter(figure -> parse(figure).isPresent())
                .toList();
    }

    /** Returns the range that covers all the frequencies, so that the row is judged at the worst point in it. */
    private static String span(List<String> texts) {
        for (String text : texts) {
            if (texts.size() == 1 || parse(text).isEmpty()) {
                return text;
            }
        }
        String ends = texts.get(0) + " to " + texts.get(texts.size() - 1);
        FrequencyRange whole =
                Frequencies.span(texts.stream().map(Quantities::frequency)).orElseThrow();
        return parse(ends).filter(whole::equals).isPresent() ? ends : whole.toString();
    }
}
