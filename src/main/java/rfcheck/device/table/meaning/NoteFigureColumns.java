package rfcheck.device.table.meaning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rfcheck.device.band.Bands;
import rfcheck.device.table.cell.CellFigure;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.layout.Mention;
import rfcheck.device.table.layout.NoteLine;
import rfcheck.device.table.layout.ReadingLog;
import rfcheck.device.table.meaning.NoteFigures.Found;
import rfcheck.device.table.meaning.TableColumn.Origin;
import rfcheck.device.table.vocabulary.ColumnOption;
import rfcheck.device.table.vocabulary.ColumnOptions;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.HeadingText;
import rfcheck.device.table.vocabulary.Meaning;
import rfcheck.device.table.vocabulary.Trait;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.quantity.DecimalMark;
import rfcheck.quantity.Unit;
import rfcheck.source.Limits;
import rfcheck.source.Position;

/**
 * Makes columns of the figures found in text: titles, notes, remarks and headings. Such a figure supplies an input
 * that the table lacks; otherwise it counts where it gives more exposure.
 */
final class NoteFigureColumns {
    private static final Words OF_ALL_FIGURES = WordFile.DOCUMENT.words("of_all_figures");
    private static final Words SLOTS = WordFile.DOCUMENT.words("slots");

    private static final Words GSM = WordFile.DOCUMENT.words("gsm");

    /** The most columns made from notes. Further figures stay unread, and a pass must hold at their worst effect. */
    private static final int MOST_FROM_NOTES = 30;

    /** The same for different distances. It leaves room for the table's own distance and for contact. */
    private static final int MOST_DISTANCES = Limits.OTHER_DISTANCES.most() - 2;

    private final ColumnList columns;
    private final List<TableColumn> own;
    private final ColumnOptions options;
    private final DecimalMark mark;
    private final ReadingLog log;
    private final Map<String, List<Found>> parsed = new HashMap<>();
    private final Set<ColumnRole> supplied = EnumSet.noneOf(ColumnRole.class);
    private final Set<List<Object>> taken = new HashSet<>();
    private final Set<String> distances = new HashSet<>();
    private final boolean distanceGiven;
    private final FigureMeanings weighed;

    NoteFigureColumns(
            ColumnList columns, ColumnOptions options, DecimalMark mark, boolean distanceGiven, ReadingLog log) {
        this.columns = columns;
        this.own = List.copyOf(columns.all());
        this.options = options;
        this.mark = mark;
        this.log = log;
        this.distanceGiven = distanceGiven;
        this.weighed = new FigureMeanings(columns, own, distanceGiven);
    }

    void add(List<NoteLine> notes) {
        own.stream().filter(column -> !column.heading().at().isEmpty()).forEach(this::addDistanceOf);
        for (TableColumn column : own) {
            boolean prose = column.role()
                    .isAnyOf(
                            ColumnRole.REMARK,
                            ColumnRole.DESCRIPTION,
                            ColumnRole.POSITION,
                            ColumnRole.ANTENNA,
                            ColumnRole.BODY);
            boolean names = column.role().isAnyOf(ColumnRole.MODE, ColumnRole.ID);
            if (prose || names) {
                Origin origin = column.origin().drawn("figures", "the figure under " + column.title());
                addByRow(origin, row -> column.cell(row).text(), role -> prose || role == ColumnRole.ANTENNAS);
            } else if (column.role().isOutput()) {
                addLevelsOf(column);
            }
        }
        addListedAntennas();
        addSlots();
        addSplitDecimals();
        for (NoteLine first : columns.block().rows().stream()
                .flatMap(row -> columns.block().label(row).stream())
                .limit(1)
                .toList()) {
            String title = "the figure in a label such as " + first.quote();
            Origin origin = new Origin(-1, first.label(), "figures in labels", title, first.position());
            addByRow(origin, row -> columns.names().get(row).section(), role -> true);
        }
        notes.forEach(note -> addNote(note, Set.of()));
        Set<ColumnRole> stated = Set.copyOf(supplied);
        Set<NoteLine> added = new HashSet<>(notes);
        columns.block().sharedNotes().stream()
                .filter(note -> !added.contains(note))
                .forEach(note -> addNote(note, stated));
        own(ColumnRole.FIELD)
                .filter(field -> !columns.has(ColumnRole.FIELD_DISTANCE))
                .findFirst()
                .ifPresent(this::addUsualSite);
    }

    /** Adds a measuring distance of 3 m to a field strength, if at 3 m it gives the power printed beside it. */
    private void addUsualSite(TableColumn field) {
        Series strengths = field.series();
        boolean agrees = own(ColumnRole.POWER, ColumnRole.EIRP, ColumnRole.ERP)
                .map(TableColumn::series)
                .anyMatch(power -> columns.eachRow().allMatch(row -> {
                    CellFigure strength = strengths.at(row);
                    CellFigure stated = power.at(row);
                    return strength == null
                            || (stated != null
                                    && strength.aside().isEmpty()
                                    && stated.prints(Unit.WATT.toBase(Math.pow(3 * strength.value(), 2) / 30)
                                            / (power.role() == ColumnRole.ERP ? 1.64 : 1)));
                }));
        if (agrees) {
            Origin origin = field.origin()
                    .drawn("distance", "the 3 m at which " + field.title() + " gives the power beside it");
            add(origin, row -> "3 m", Meaning.of(ColumnRole.FIELD_DISTANCE));
        }
    }

    /**
     * Adds the distance in a heading as a column. If the table states a separation, only a nearer one is added: beside
     * 20 cm, a density "at 5 cm" counts and one "at 3 m" does not.
     */
    private void addDistanceOf(TableColumn column) {
        ColumnRole role = column.role() == ColumnRole.FIELD ? ColumnRole.FIELD_DISTANCE : ColumnRole.DISTANCE;
        double at = FieldColumns.centimetres(column.heading().at(), column);
        boolean stated =
                own(ColumnRole.DISTANCE).anyMatch(other -> other.candidates().size() == 1 || at >= FieldColumns.FAR_CM);
        boolean nearer = own(ColumnRole.DISTANCE).flatMap(TableColumn::amounts).anyMatch(amount -> at < amount.value());
        boolean known = columns.with(role).stream()
                .anyMatch(other -> other.isDrawnFromWords()
                        && other.cells().get(0).text().equals(column.heading().at()));
        boolean unrelated = column.role().isOutput()
                || column.role().isAnyOf(ColumnRole.IGNORE, ColumnRole.DISTANCE)
                || (at >= FieldColumns.FAR_CM && column.says(Cue.MEASURED, Cue.PEAK));
        boolean counts = stated ? nearer : !distanceGiven || weighed.has(ColumnRole.DISTANCE);
        if (!known && (role == ColumnRole.FIELD_DISTANCE || (!unrelated && counts))) {
            Origin origin = column.origin().drawn("distance", "the distance in " + column.title());
            add(origin, row -> column.heading().at(), Meaning.of(role));
            supplied.add(role);
        }
    }

    /** Adds a column for a tolerance, correction or array gain in a heading, as in "Target power ±2 dB". */
    private void addLevelsOf(TableColumn column) {
        for (Found found : NoteFigures.in(column.heading().text())) {
            if (found.role().isAnyOf(ColumnRole.TOLERANCE, ColumnRole.CORRECTION, ColumnRole.ARRAY_GAIN)) {
                log.weighed(column.heading().text(), found.text());
                Origin origin = column.origin().drawn("level", "the " + found.text() + " in " + column.title());
                add(origin, row -> found.text(), Meaning.of(found.role()), Meaning.ASKED_AWAY);
            }
        }
    }

    private void addNote(NoteLine note, Set<ColumnRole> stated) {
        int before = columns.all().size();
        for (Found found : NoteFigures.in(note)) {
            if ((note.far() && !fillsGap(found)) || columns.all().size() >= own.size() + MOST_FROM_NOTES) {
                continue;
            }
            List<Meaning> meanings = stated.contains(found.role()) ? List.of() : meaningsOf(found, true, note.label());
            if (meanings.isEmpty() || (found.role() == ColumnRole.DISTANCE && !admitDistance(found.text()))) {
                continue;
            }
            log.weighed(note.text(), found.text());
            // A figure repeated in several notes gives one column, but corrections in two nearby notes may both apply.
            boolean first = taken.add(
                    List.of(found.role(), found.text(), meanings, found.words().words()));
            if (first || (found.role() == ColumnRole.CORRECTION && !note.far())) {
                Origin origin = new Origin(
                        -1, note.label(), note.label(), "the " + found.text() + " in " + note.quote(), note.position());
                add(origin, cellsOf(found, note), meanings);
            }
        }
        if (options.chosen(note.label())
                .map(ColumnOption::meaning)
                .filter(said -> said.role() == ColumnRole.IGNORE)
                .isPresent()) {
            log.weighed(note.text(), note.text());
        }
        HeadingText words = options.heading(note.text());
        // Use 10 g only from this table's notes; text elsewhere in the report may describe another table.
        if (words.says(Cue.SAR)
                && words.says(Cue.TEN_GRAMS)
                && !words.says(Cue.ONE_GRAM)
                && (!note.far() || columns.notes().contains(note))) {
            own(ColumnRole.SAR).forEach(column -> column.change(meaning -> meaning.as(ColumnRole.SAR_10G)));
        }
        if (!note.far() && options.chosen(note.label()).isEmpty()) {
            own.forEach(column -> allowUnitOf(note, column));
        }
        if (!note.far() && columns.all().size() == before && before < own.size() + MOST_FROM_NOTES) {
            log.note("Read as a title or note: " + note.label() + ", " + note.quote());
        }
    }

    private boolean admitDistance(String text) {
        return distances.contains(text) || (distances.size() < MOST_DISTANCES && distances.add(text));
    }

    /**
     * Returns a figure's candidate meanings. An unlikely figure gets none and stays unread, unless an option names it.
     */
    private List<Meaning> meaningsOf(Found found, boolean forAllRows, String selector) {
        List<Meaning> meanings = weighed.of(found, forAllRows);
        boolean unlikely = meanings.stream().anyMatch(meaning -> meaning.standing() == Meaning.Standing.REMOTE);
        return unlikely
                        && !Mention.in(found.text()).isEmpty()
                        && options.chosen(selector).isEmpty()
                ? List.of()
                : meanings;
    }

    /**
     * Tells whether a figure from elsewhere in the report may supply an input that the table lacks. Gains never do, as
     * they are matched to rows by band separately, and corrections in dB stay unread.
     */
    private boolean fillsGap(Found found) {
        ColumnRole role = found.role();
        return switch (role) {
            case GAIN, DIRECTIONAL_GAIN, ARRAY_GAIN -> false;
            case CORRECTION -> found.text().matches("[\\d.]+");
            case TOLERANCE -> !weighed.has(role) && found.words().says(Cue.TOLERANCE, Cue.TUNE_UP);
            case DISTANCE ->
                found.tie() != NoteFigures.Tie.LOOSE && (!weighed.has(role) || weighed.has(ColumnRole.FIELD));
            default ->
                !(role.isOutput() && columns.block().header().hasOutput())
                        && own.stream()
                                .noneMatch(column -> role.isOutput()
                                        ? column.role().isOutput()
                                                || column.role().isSar()
                                        : column.role() == role);
        };
    }

    /** Returns a cell for each row. A duty, loss or distance stated for one technology is not given to the others. */
    private List<Cell> cellsOf(Found found, NoteLine note) {
        Cell figure = cell(found.text(), note.position());
        List<String> named = Bands.technologies(found.words().text());
        if (named.isEmpty()
                || !found.role().isAnyOf(ColumnRole.DUTY, ColumnRole.LOSS, ColumnRole.DISTANCE)
                || weighed.has(found.role())) {
            return Collections.nCopies(columns.rows(), figure);
        }
        Cell none = cell("-", note.position());
        return columns.names().stream()
                .map(name -> name.technology().isEmpty() || named.contains(name.technology()) ? figure : none)
                .toList();
    }

    /** Adds a note's unit as a candidate, as for "All powers are in watts" under a column headed mW. */
    private static void allowUnitOf(NoteLine note, TableColumn column) {
        if ((column.role().isOutput() || column.role() == ColumnRole.GAIN)
                && OF_ALL_FIGURES.foundIn(note.text())
                && !HeadingText.of(note.text()).says(Cue.LIMIT, Cue.THRESHOLD)) {
            NoteFigures.unitsIn(note.text(), column.role().dimension()).stream()
                    .filter(unit -> column.amounts()
                            .noneMatch(amount ->
                                    amount.unit() == unit || amount.unit().isLogarithmic() != unit.isLogarithmic()))
                    .forEach(unit -> column.allow(column.meaning().in(unit.symbol())));
        }
    }

    /** Makes one column for each kind of figure that the rows' texts hold. */
    private void addByRow(Origin origin, IntFunction<String> texts, Predicate<ColumnRole> wanted) {
        Map<List<Object>, List<Cell>> kinds = new LinkedHashMap<>();
        Map<List<Object>, List<Meaning>> meanings = new HashMap<>();
        Cell none = cell("", origin.position());
        for (int row = 0; row < columns.rows(); row++) {
            Map<ColumnRole, Integer> seen = new HashMap<>();
            for (Found found : parsed.computeIfAbsent(texts.apply(row), NoteFigures::in)) {
                if (!wanted.test(found.role())) {
                    continue;
                }
                List<Object> kind = List.of(found.role(), found.tie(), seen.merge(found.role(), 1, Integer::sum));
                if (!meanings.computeIfAbsent(kind, any -> meaningsOf(found, false, origin.selector()))
                        .isEmpty()) {
                    log.weighed(texts.apply(row), found.text());
                }

                kinds.computeIfAbsent(kind, any -> new ArrayList<>(Collections.nCopies(columns.rows(), none)))
                        .set(row, cell(found.text(), columns.block().position(row)));
            }
        }
        kinds.forEach((kind, cells) -> add(origin, cells, meanings.getOrDefault(kind, List.of())));
    }

    /**
     * Adds an antenna count from cells such as "1+2" and "1-4", where the power is per antenna or the signals are
     * correlated.
     */
    private void addListedAntennas() {
        boolean each = weighed.isPerAntenna();
        if (columns.has(ColumnRole.ANTENNAS)
                || own.stream().anyMatch(column -> !column.chain().isEmpty())) {
            return;
        }
        IntFunction<String> counts = row -> {
            RowName name = columns.names().get(row);
            int count = AntennaLists.count(name.antenna());
            boolean matters = count > 1 && (each || HeadingText.of(name.what()).says(Cue.CORRELATED, Cue.ARRAY));
            return matters ? String.valueOf(count) : "";
        };
        own(ColumnRole.ANTENNA)
                .findFirst()
                .map(column -> column.origin().drawn("count", "the number of antennas under " + column.title()))
                .ifPresent(origin -> add(origin, counts, Meaning.of(ColumnRole.ANTENNAS)));
    }

    /**
     * Adds a column of slots from modes such as "GPRS 2 Tx slots". They give the duty of a burst power. Any other
     * power may include the duty already, so there the column may also be ignored.
     */
    private void addSlots() {
        if (weighed.has(ColumnRole.DUTY, ColumnRole.SLOTS)
                || own(ColumnRole.POWER).allMatch(column -> column.has(Trait.TIME_AVERAGED))) {
            return;
        }
        Position position = own.get(0).position();
        List<Series> averages = radiated(true);
        List<Series> bursts = radiated(false);
        IntFunction<String> counts = row -> {
            String name = columns.names().get(row).what();
            Matcher slots = SLOTS.matcher(name);
            return slots.find() ? slots.group() : GSM.foundIn(name) ? slotsBetween(averages, bursts, row) : "";
        };
        Meaning meaning = Meaning.of(ColumnRole.SLOTS);
        boolean burst = own(ColumnRole.POWER).anyMatch(column -> column.says(Cue.BURST));
        Origin origin = new Origin(-1, "the modes", "slots in modes", "the number of slots in a mode", position);
        add(origin, counts, burst ? meaning : Meaning.IGNORED, meaning);
    }

    private List<Series> radiated(boolean average) {
        return own(ColumnRole.EIRP, ColumnRole.ERP)
                .filter(column -> column.says(Cue.AVERAGE, Cue.TIME_AVERAGED) == average)
                .map(TableColumn::series)
                .toList();
    }

    /**
     * Returns the slot count that explains a row's ratio of average to burst EIRP, or an empty string. The match
     * allows for labs rounding 1/8 to 9 dB.
     */
    private static String slotsBetween(List<Series> averages, List<Series> bursts, int row) {
        CellFigure average = averages.isEmpty() ? null : averages.get(0).at(row);
        CellFigure burst = bursts.isEmpty() ? null : bursts.get(0).at(row);
        return IntStream.rangeClosed(1, 4)
                .filter(slots -> average != null && burst != null && average.prints(burst.value() * slots / 8))
                .mapToObj(slots -> slots + " slots")
                .findFirst()
                .orElse("");
    }

    /** A bare number under "Remarks" may be the decimals of the figure before it, cut off at a decimal comma. */
    private void addSplitDecimals() {
        for (int i = 1; i < own.size(); i++) {
            TableColumn left = own.get(i - 1);
            TableColumn column = own.get(i);
            if (column.role() == ColumnRole.REMARK
                    && left.role().isInput()
                    && !left.role().isFrequency()
                    && mark == DecimalMark.UNKNOWN) {
                IntFunction<String> joined = row -> {
                    String text = left.cell(row).text() + "." + column.cell(row).text();
                    return text.matches("\\d+\\.\\d+") ? text : "";
                };
                Origin origin = column.origin()
                        .drawn("decimals", "the number under " + column.title() + ", joined to the one before it,");
                add(origin, joined, Meaning.IGNORED, left.meaning().standing(Meaning.Standing.REMOTE));
            }
        }
    }

    /** Adds a column with a text for each row, unless all the texts are empty. */
    private void add(Origin origin, IntFunction<String> texts, Meaning... candidates) {
        Map<String, Cell> alike = new HashMap<>();
        List<Cell> cells = columns.eachRow()
                .mapToObj(texts)
                .map(text -> alike.computeIfAbsent(text, any -> cell(text, origin.position())))
                .toList();
        if (cells.stream().anyMatch(Cell::isFilled)) {
            add(origin, cells, List.of(candidates));
        }
    }

    private void add(Origin origin, List<Cell> cells, List<Meaning> candidates) {
        if (candidates.isEmpty()) {
            return;
        }
        Limits.HEADINGS.check(columns.all().size() + 1, origin.position());
        TableColumn column = new TableColumn(origin, HeadingText.NONE, cells, DecimalMark.POINT);
        column.setCandidates(candidates);
        Optional<ColumnOption> option = options.chosen(origin.selector());
        Meaning said = option.map(ColumnOption::meaning).orElse(null);
        // A line may hold several figures, so an option that says "antennas" applies only to one that is a count.
        if (said != null
                && (said.role() != ColumnRole.ANTENNAS
                        || column.under(said).amounts().findAny().isPresent())) {
            // The option "remark" accepts each figure with its likeliest meaning other than "ignore".
            Meaning likely = candidates.stream()
                    .filter(meaning -> meaning.role() != ColumnRole.IGNORE)
                    .findFirst()
                    .orElseThrow();
            column.choose(
                    option.orElseThrow(),
                    said.role() == ColumnRole.REMARK ? likely.standing(Meaning.Standing.OPEN) : said);
        }
        supplied.add(column.role());
        columns.all().add(column);
    }

    private Stream<TableColumn> own(ColumnRole... roles) {
        return weighed.with(roles);
    }

    private static Cell cell(String text, Position position) {
        return new NoteLine("", position, text).cell(text);
    }
}
