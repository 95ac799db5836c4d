package rfcheck.device.table.row;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.device.table.cell.CellFigure;
import rfcheck.device.table.choice.ColumnFigure;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.layout.ReadingLog;
import rfcheck.device.table.meaning.BodyWords;
import rfcheck.device.table.meaning.RowFrequency;
import rfcheck.device.table.meaning.RowName;
import rfcheck.device.table.meaning.TableColumn;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.quantity.Numbers;
import rfcheck.quantity.Unit;
import rfcheck.source.Node;
import rfcheck.source.Position;

/** Turns a row into transmitters: one, or one for each position at which it has measured fields. */
final class RowKeys {
    private static final Words TOUCHING = WordFile.COLUMNS.words("touching");
    private static final int LONGEST_TITLE = 60;
    private static final int MOST_TITLES = 20;

    private RowKeys() {}

    static List<RowTransmitter> transmitters(SourceRow row, PrintedKeys printed, boolean implanted, ReadingLog log) {
        Node.Mapping output = new OutputKeys(row, frequency(row), log).own();
        Node.Mapping keys = printed.ofRow(row, measurements(conditions(output, row, implanted, log), row, log));
        Map<String, Node.Mapping> places = FieldPlaces.of(row, keys, log);
        if (places.isEmpty()) {
            places = Map.of(row.ofColumns(TableColumn::place), keys);
        }
        List<RowTransmitter> all = new ArrayList<>();
        places.forEach((place, own) ->
                all.add(new RowTransmitter(row, RowName.join(row.name().position(), place), own)));
        return all;
    }

    static Node.Mapping frequency(SourceRow row) {
        RowFrequency frequency = row.frequency();
        Node.Mapping keys = new Node.Mapping(List.of(), row.position());
        keys = frequency.text().isEmpty()
                ? keys
                : keys.with("frequency", new Node.Scalar(frequency.text(), frequency.position()));
        return frequency.band().isEmpty()
                ? keys
                : keys.with("band", new Node.Scalar(frequency.band(), frequency.position()));
    }

    /** Adds the distance, the body part and the cap. */
    static Node.Mapping conditions(Node.Mapping output, SourceRow row, boolean implanted, ReadingLog log) {
        Node.Mapping keys = output;
        List<CellFigure> distances = row.reading().worst().distances(row.index(), row.levels());
        if (touches(row)) {
            distances = List.of(CellFigure.exact("0 mm", 0, row.position()));
        }
        if (!distances.isEmpty()) {
            keys = keys.with("distance", distances.get(0).node());
        }
        if (distances.size() > 1) {
            List<Node> others =
                    distances.stream().skip(1).<Node>map(CellFigure::node).toList();
            keys = keys.with("other_distances", new Node.Sequence(others, row.position()));
        }
        String body = row.columns().with(ColumnRole.BODY).stream()
                .filter(column -> column.cell(row.index()).isFilled())
                .map(column -> row.trusted(column, "trunk"))
                .distinct()
                .collect(Collectors.joining(" "));
        RowName name = row.name();
        body = body.isEmpty() ? bodyOfSar(row) : body;
        if (implanted
                || BodyWords.namesImplant(
                        String.join(" ", name.remark(), name.description(), name.section(), name.position()))) {
            log.note("A title, note or remark mentions an implant, so the limits for implants apply");
            body = "implant";
        }
        if (!body.isEmpty()) {
            Position position =
                    row.filled(ColumnRole.BODY).map(Cell::position).findFirst().orElse(row.position());
            keys = keys.with("body", new Node.Scalar(BodyWords.body(body).orElse(body), position));
        }
        for (ColumnFigure cap : row.inputs().all(ColumnRole.ERP_CAP, ColumnRole.EIRP_CAP)) {
            String text = cap.amount().text() + (cap.role() == ColumnRole.ERP_CAP ? " ERP" : " EIRP");
            keys = keys.with("cap", new Node.Scalar(text, cap.amount().position()));
        }
        return keys;
    }

    /**
     * Tells whether a SAR's position, such as "Back touch", means contact. That overrides a distance from a title or
     * note, but not one in the table's own columns.
     */
    static boolean touches(SourceRow row) {
        return TOUCHING.foundIn(row.name().position())
                && row.inputs().has(ColumnRole::isSar)
                && row.inputs().all(ColumnRole.DISTANCE).stream()
                        .allMatch(gap -> gap.column().isDrawnFromWords());
    }

    /**
     * Returns the body part named in a SAR's heading, or else "limb" if the titles name only a limb and all the row's
     * SARs are over 10 g. Otherwise returns an empty string.
     */
    private static String bodyOfSar(SourceRow row) {
        List<ColumnFigure> sars = row.inputs().all(ColumnRole::isSar);
        if (sars.isEmpty()
                || sars.stream().anyMatch(sar -> sar.series().cell(row.index()).hidden())) {
            return "";
        }
        Optional<String> headed = BodyWords.body(row.ofColumns(TableColumn::place));
        Stream<String> titles = Stream.concat(
                Stream.of(row.name().section()), row.columns().titles().limit(MOST_TITLES));
        List<String> named = titles.filter(title -> title.length() < LONGEST_TITLE)
                .flatMap(title -> BodyWords.body(title).stream())
                .distinct()
                .toList();
        boolean limb = named.equals(List.of("limb")) && sars.stream().allMatch(sar -> sar.role() == ColumnRole.SAR_10G);
        return headed.orElse(limb ? "limb" : "");
    }

    /** Returns the device-file key for a measurement's role. */
    static String keyOf(ColumnRole role) {
        return role == ColumnRole.MEASURED_POWER_DENSITY ? "power_density" : role.key();
    }

    static Node.Mapping measurements(Node.Mapping conditions, SourceRow row, ReadingLog log) {
        Node.Mapping keys = conditions;
        for (ColumnRole role : List.of(ColumnRole.MEASURED_POWER_DENSITY, ColumnRole.APD)) {
            ColumnFigure density = row.inputs().highest(role);
            keys = density == null
                    ? keys
                    : keys.with(keyOf(role), density.amount().node());
        }
        for (ColumnRole role : List.of(ColumnRole.SAR, ColumnRole.SAR_1G, ColumnRole.SAR_10G)) {
            ColumnFigure highest = row.inputs().highest(role);
            if (highest != null) {
                double sar = row.levels().sar(role);
                Node.Scalar stated = row.inputs().all(role).stream()
                        .filter(figure -> Numbers.same(figure.value(), sar))
                        .map(figure -> figure.amount().node())
                        .findFirst()
                        .orElse(null);
                if (stated == null) {
                    stated = highest.amount().times(sar / highest.value());
                    log.note("In " + row.label() + ", the SAR of "
                            + highest.amount().text() + " is scaled to " + Unit.WATT_PER_KG.show(sar));
                }
                keys = keys.with(role.key(), stated);
            }
        }
        return keys;
    }
}
