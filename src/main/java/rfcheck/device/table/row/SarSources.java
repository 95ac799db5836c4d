package rfcheck.device.table.row;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.device.table.layout.NoteLine;
import rfcheck.device.table.layout.ReadingLog;
import rfcheck.device.table.meaning.RowName;
import rfcheck.device.table.meaning.TableColumn;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.HeadingText;

/**
 * Sorts the rows of SAR tables, and of grids of distances to each edge, into sources: one band on one antenna. A
 * source's modes, channels and power states are alternatives.
 */
final class SarSources {
    private static final int LONGEST_TITLE = 80;

    private final ReadingLog log;
    private final ModuleMarks marks = new ModuleMarks();
    private final Map<Integer, String> titles = new HashMap<>();

    private SarSources(ReadingLog log) {
        this.log = log;
    }

    /** Returns the transmitters, with one for each source where the table gives positions. */
    static List<RowTransmitter> join(List<RowTransmitter> all, ReadingLog log) {
        SarSources sorter = new SarSources(log);
        SarSummaries.join(all, log);
        List<RowTransmitter> rows = all.stream()
                .filter(one -> isEdge(one) || (!one.array && one.columns().has(ColumnRole::isSar)))
                .toList();

        List<List<RowTransmitter>> sources =
                sorter.sort(rows.stream().filter(one -> one.joinedInto == null).toList());

        SourcePositions positions = new SourcePositions(sources);
        if (positions.areNeeded()) {
            for (List<RowTransmitter> source : sources) {
                RowTransmitter whole = positions.transmitter(source);
                source.forEach(one -> one.joinedInto = whole);
            }
        }
        return all.stream().map(RowTransmitter::whole).distinct().toList();
    }

    static boolean isEdge(RowTransmitter one) {
        return !one.hasSar() && !one.row().ofColumns(TableColumn::place).isEmpty();
    }

    /** Returns the name of one of a source's rows, without the mode if the rows differ in that. */
    static RowName sharedName(RowTransmitter lead, List<RowTransmitter> source) {
        boolean oneMode = source.stream()
                .allMatch(one -> one.name().what().equals(lead.name().what()));
        return oneMode ? lead.name() : lead.name().ofAllModes();
    }

    private List<List<RowTransmitter>> sort(List<RowTransmitter> rows) {
        Map<List<Object>, List<RowTransmitter>> kinds = new LinkedHashMap<>();
        Map<List<Object>, Integer> repeats = new HashMap<>();
        // Two identical rows may be two unnamed antennas, so they go into different sources.
        for (RowTransmitter one : rows) {
            int turn = repeats.merge(wording(one), 1, Integer::sum);
            kinds.computeIfAbsent(List.of(kind(one), turn), any -> new ArrayList<>())
                    .add(one);
        }
        List<List<RowTransmitter>> sources = new ArrayList<>();
        for (List<RowTransmitter> band :
                kinds.values().stream().flatMap(SarSources::bands).toList()) {
            if (band.stream().anyMatch(RowTransmitter::hasSar)) {
                List<RowTransmitter> source = withoutUntested(band);
                RowTransmitter.Source shared = new RowTransmitter.Source(
                        sharedName(source.get(0), source).what(), sources.size());
                source.forEach(one -> one.source = shared);
                sources.add(source);
            } else {
                sources.addAll(RowTransmitter.grouped(band.stream().filter(SarSources::isEdge), RowTransmitter::row)
                        .values());
            }
        }
        return sources;
    }

    private List<Object> kind(RowTransmitter one) {
        SourceRow row = one.row();
        RowName name = row.name();
        boolean known = !name.technology().isEmpty()
                && !(Radios.isCellular(one) && band(row).isEmpty());
        boolean ownMode =
                Radios.isOnBesideOthers(name) || (!known && row.antenna().isEmpty());
        boolean plainSection = !HeadingText.of(name.section()).says(Cue.RADIO, Cue.ANTENNA, Cue.ID, Cue.UNIT);
        return List.of(
                name.id(),
                name.technology() + Radios.isNr(one),
                band(row),
                HeadingText.squash(row.antenna()).replaceFirst("^ant(enna)?", ""),
                ownMode ? (name.mode().isEmpty() ? name.description() : name.mode()) : "",
                Radios.saysTogether(name.remark()) ? row.index() : -1,
                plainSection ? "" : name.section(),
                marks.of(one) + titles.computeIfAbsent(row.part(), any -> hardwareInTitles(row)));
    }

    private static String band(SourceRow row) {
        String named = row.name().band();
        return !row.frequency().band().isEmpty()
                ? row.frequency().band()
                : row.name().technology().isEmpty() ? "" : named;
    }

    private static String hardwareInTitles(SourceRow row) {
        return row.columns()
                .titles()
                .filter(text -> text.length() < LONGEST_TITLE && !NoteLine.isMarked(text))
                .filter(text -> !HeadingText.chainIn(text).isEmpty()
                        || HeadingText.of(text).says(Cue.RADIO))
                .collect(Collectors.joining(" "));
    }

    /** Returns a key for finding repeated rows: the row's texts, frequencies and distances, without a serial number. */
    private static List<Object> wording(RowTransmitter one) {
        SourceRow row = one.row();
        return List.of(
                row.part(),
                row.name(),
                one.place,
                row.inputs().reading().stream()
                        .filter(series -> series.role().isFrequency()
                                || series.role() == ColumnRole.DISTANCE
                                || !series.role().holdsFigures())
                        .filter(series -> !series.column().says(Cue.SERIAL))
                        .map(series -> series.cell(row.index()).text())
                        .toList());
    }

    /** Splits rows into bands. Where no band is named, close frequencies count as one band. */
    private static Stream<List<RowTransmitter>> bands(List<RowTransmitter> alike) {
        Map<RowTransmitter, Double> lowest = new HashMap<>();
        double low = 0;
        for (RowTransmitter one : alike.stream()
                .sorted(Comparator.comparingDouble(Radios::lowMhz))
                .toList()) {
            low = !band(one.row()).isEmpty() || Radios.isInBand(one, low) ? low : Radios.lowMhz(one);
            lowest.put(one, low);
        }
        return RowTransmitter.grouped(alike.stream(), one -> lowest.getOrDefault(one, 0.0)).values().stream();
    }

    /**
     * Removes each row without a SAR if a row at the same position has one. The measured row covers it if its power is
     * no higher and its distance no smaller.
     */
    private List<RowTransmitter> withoutUntested(List<RowTransmitter> source) {
        Map<String, RowTransmitter> tested = new HashMap<>();
        source.stream()
                .filter(RowTransmitter::hasSar)
                .forEach(one -> Stream.of(SourcePositions.key(one), "")
                        .forEach(key ->
                                tested.merge(key, one, (first, next) -> next.power() > first.power() ? next : first)));
        List<RowTransmitter> kept = new ArrayList<>();
        for (RowTransmitter one : source) {
            RowTransmitter measured = one.hasSar() ? null : tested.get(SourcePositions.key(one));
            if (measured == null) {
                kept.add(one);
            } else if (!(one.power() > measured.power())
                    && !(one.inputs().distance() < measured.inputs().distance())) {
                one.joinedInto = measured;
                measured.rows.add(one.row());
                log.note("The SAR in " + measured.row().label() + " also stands for "
                        + one.row().label() + ", which was not measured");
            }
        }
        kept.stream()
                .filter(one -> one.rows.size() > 1)
                .forEach(one -> one.keys = SourcePositions.withFrequencies(one.keys, one.rows));
        return kept;
    }
}
