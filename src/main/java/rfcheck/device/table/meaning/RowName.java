package rfcheck.device.table.meaning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.device.band.Bands;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.layout.NoteLine;
import rfcheck.device.table.layout.ReadingLog;
import rfcheck.device.table.layout.TotalLabels;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.Signals;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.quantity.Typed;
import rfcheck.source.BadInputException;
import rfcheck.source.Limits;
import rfcheck.source.cache.Memo;

/**
 * The text cells that name and describe one row. A blank mode, band or radio repeats the cell above, as a merged cell
 * does.
 *
 * @param id the row's own id and radio cells
 * @param ownBand the band in the row's own cell; empty if it is inherited
 * @param section the label above the row
 * @param continues whether the row differs from the one above only in details such as channel or antenna
 * @param saysTotal whether its label says that it sums up other rows
 * @param technology the one kind of radio that its words name, or empty
 * @param what the id, radio, mode, band and description as one text
 */
public record RowName(
        String id,
        String radio,
        String mode,
        String band,
        String ownBand,
        String description,
        String antenna,
        String position,
        String section,
        String remark,
        boolean continues,
        boolean saysTotal,
        String technology,
        String what) {
    private static final Memo<Boolean> DITTO = new Memo<>(WordFile.COLUMNS.words("ditto")::match);
    private static final Words TICK = WordFile.COLUMNS.words("ticked");
    private static final Words COMBINATION = WordFile.COLUMNS.words("band_combination");
    private static final RowName NONE = new RowName("", "", "", "", "", "", "", "", "", "", false, false, "", "");

    static List<RowName> of(ColumnList columns, ReadingLog log) {
        Map<ColumnRole, List<TableColumn>> words =
                columns.all().stream().collect(Collectors.groupingBy(TableColumn::role));
        List<TableColumn> ids = columns.with(ColumnRole.ID, ColumnRole.RADIO);
        boolean named =
                columns.has(ColumnRole.ID, ColumnRole.MODE, ColumnRole.BAND, ColumnRole.RADIO, ColumnRole.DESCRIPTION);
        List<TableColumn> labelled = columns.where(role -> !role.isAnyOf(ColumnRole.GROUP, ColumnRole.REMARK));
        labelled.removeIf(column -> column.filled().allMatch(Cell::isFigure));
        List<TableColumn> flags = columns.with(ColumnRole.IGNORE, ColumnRole.DESCRIPTION);
        flags.removeIf(column -> column.isChosen()
                || column.says(Cue.GROUP)
                || column.cells().stream().map(Cell::text).distinct().noneMatch(TICK::match));
        List<RowName> names = new ArrayList<>();
        RowName above = NONE;
        for (int row = 0; row < columns.rows(); row++) {
            Reader cells = new Reader(words, ids, named, row, log);
            String section = columns.block()
                    .label(columns.block().rows().get(row))
                    .map(NoteLine::text)
                    .orElse("");
            above = section.equals(above.section) ? above : NONE;
            int at = row;
            boolean total = TotalLabels.areIn(labelled.stream()
                    .map(column -> column.cell(at))
                    .filter(Cell::isFilled)
                    .distinct()
                    .toList());
            RowName name = cells.name(above, section, total, ticked(flags, row));
            names.add(name);
            above = total ? above : name;
        }
        return names;
    }

    /** Returns the headings of the row's ticked cells, so that "Yes" under "Beamforming" acts as that remark. */
    private static String ticked(List<TableColumn> flags, int row) {
        return flags.stream()
                .filter(column -> TICK.match(column.cell(row).text()))
                .map(column -> column.words())
                .collect(Collectors.joining(" "));
    }

    /** Tells whether a cell is blank, or says that it is the same as the one above. */
    public static boolean repeats(Cell cell) {
        return cell.isBlank() || (!cell.isFigure() && cell.text().length() < 20 && DITTO.of(cell.text()));
    }

    public static String join(String first, String second) {
        return first.equals(second) ? first : (first + " " + second).strip();
    }

    /** Tells whether the name, such as "WLAN + BT" or a bare "MIMO", may stand for several other rows together. */
    public boolean joinsOthers() {
        return what.contains("+") || COMBINATION.start(what) || what.equalsIgnoreCase("MIMO");
    }

    public Signals signals() {
        return Signals.namedIn(what, antenna, section, remark);
    }

    /** Returns the name to use for the part of this row whose column headings name {@code otherRadio}. */
    public RowName of(String otherRadio) {
        String named = Bands.technology(otherRadio).orElse("");
        boolean own = named.equals(technology)
                && !(band + mode).isEmpty()
                && BandNames.within(otherRadio, otherRadio).isEmpty();
        return own
                ? this
                : new RowName(
                        "", "", otherRadio, "", "", "", "", position, section, remark, false, false, named, otherRadio);
    }

    /** Returns the name that several modes of one band share. */
    public RowName ofAllModes() {
        String shared = band.isEmpty() || Bands.technologies(band).isEmpty() ? technology : "";
        String common = shared.equals("cellular") || technology.isEmpty() ? mode : shared;
        return new RowName(
                id,
                radio,
                common,
                band,
                band,
                "",
                antenna,
                "",
                section,
                remark,
                false,
                false,
                technology,
                joinDistinct(id, radio, common, band));
    }

    /** Returns the id, radio, mode, band and description as one text. */
    private static String joinDistinct(String... texts) {
        Set<String> distinct = new LinkedHashSet<>(Arrays.asList(texts));
        distinct.remove("");
        return String.join(" ", distinct);
    }

    /**
     * Reads the name of one row.
     *
     * @param ids the id and radio columns, in the table's order
     * @param named whether the table has a column that names its rows
     */
    private record Reader(
            Map<ColumnRole, List<TableColumn>> columns, List<TableColumn> ids, boolean named, int row, ReadingLog log) {
        RowName name(RowName above, String section, boolean total, String ticked) {
            String id = words(ids, false);
            boolean unnamed = words(ColumnRole.ID).isEmpty() && (id.isEmpty() || id.equals(above.radio));
            String mode = id.isEmpty() ? inherited(ColumnRole.MODE, above.mode) : words(ColumnRole.MODE);
            String radio = inherited(ColumnRole.RADIO, above.radio);
            String ownBand = band();
            String description = unnamed && words(ColumnRole.MODE).isEmpty()
                    ? inherited(ColumnRole.DESCRIPTION, above.description)
                    : words(ColumnRole.DESCRIPTION);
            String own = String.join(" ", id, mode, ownBand).strip();
            String technology = Stream.of(own, description, radio, section)
                    .filter(words -> !words.isBlank())
                    .map(Bands::technology)
                    .flatMap(Optional::stream)
                    .findFirst()
                    .orElse("");
            boolean sameKind =
                    technology.isEmpty() || above.technology.isEmpty() || technology.equals(above.technology);
            // Do not inherit the Radio cell from above if this row is of another technology.
            radio = sameKind ? radio : words(ColumnRole.RADIO);
            String band = ownBand.isEmpty() && sameKind ? inherited(ColumnRole.BAND, above.band) : ownBand;

            boolean continues = named
                    && unnamed
                    && !above.equals(NONE)
                    && mode.equals(above.mode)
                    && band.equals(above.band)
                    && description.equals(above.description);
            return new RowName(
                    id,
                    radio,
                    mode,
                    band,
                    ownBand,
                    description,
                    words(ColumnRole.ANTENNA),
                    words(ColumnRole.POSITION),
                    section,
                    join(words(ColumnRole.REMARK), ticked),
                    continues,
                    total,
                    technology.isEmpty() && continues ? above.technology : technology,
                    joinDistinct(id, radio, mode, band, description));
        }

        private String inherited(ColumnRole role, String above) {
            return of(role).stream().allMatch(column -> repeats(column.cell(row))) ? above : words(role);
        }

        /** Returns the band's text, with its column's unit added if it is a number. */
        private String band() {
            List<TableColumn> bands = of(ColumnRole.BAND);
            return !bands.isEmpty()
                            && bands.stream()
                                    .allMatch(column -> column.cell(row).isFigure())
                    ? Typed.withUnit(
                            words(ColumnRole.BAND), bands.get(0).meaning().unit())
                    : words(ColumnRole.BAND);
        }

        private List<TableColumn> of(ColumnRole role) {
            return columns.getOrDefault(role, List.of());
        }

        private String words(ColumnRole role) {
            return words(of(role), role.isAnyOf(ColumnRole.REMARK, ColumnRole.DESCRIPTION));
        }

        private String words(List<TableColumn> some, boolean prose) {
            if (some.isEmpty()) {
                return "";
            }
            Set<Cell> seen = new LinkedHashSet<>();
            StringJoiner words = new StringJoiner(" ");
            for (TableColumn column : some) {
                Cell cell = column.cell(row);
                if (cell.isFilled() && !repeats(cell) && seen.add(cell)) {

                    if (cell.kind() != Cell.Kind.FAULT) {
                        words.add(cell.name());
                    } else if (!prose) {
                        log.refuse(cell.position(), cell.raw());
                    }
                }
            }
            if (!prose && words.length() > Limits.NAME_LENGTH.most()) {
                throw new BadInputException(seen.iterator().next().position(), Limits.NAME_LENGTH.refusal());
            }
            return words.toString();
        }
    }
}
