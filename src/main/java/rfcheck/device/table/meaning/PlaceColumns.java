package rfcheck.device.table.meaning;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rfcheck.device.band.Bands;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.HeadingText;
import rfcheck.device.table.vocabulary.Meaning;
import rfcheck.device.table.vocabulary.Meanings;
import rfcheck.device.table.vocabulary.WordFile;
import rfcheck.device.table.vocabulary.Words;
import rfcheck.quantity.DecimalMark;

/**
 * Finds the columns that apply to only one position or one radio: SARs side by side, and the distances from an antenna
 * to each edge. A row is then read once for each position or radio.
 */
final class PlaceColumns {
    private static final Words SIDE = WordFile.COLUMNS.words("side");
    private static final Words PLACE = WordFile.COLUMNS.words("place");
    private static final Words TOUCHING = WordFile.COLUMNS.words("touching");
    private static final Words NO_NAME = WordFile.COLUMNS.words("around_a_place");
    private static final Pattern PUNCTUATION = Pattern.compile("^[ ,:;.()-]+|[ ,:;.()-]+$|(?<= ) +");

    private PlaceColumns() {}

    /** Gives a column headed just "Back" or "Top" the meaning of another side's column, or else of the title. */
    static void settleSides(ColumnList columns) {
        for (TableColumn column : columns.with(ColumnRole.POSITION)) {
            if (!column.isChosen() && isSide(column) && column.filled().anyMatch(Cell::isFigure)) {
                ofAnotherSide(columns).or(() -> ofTitle(columns)).ifPresent(column::become);
            }
        }
    }

    static void settle(ColumnList columns) {
        List<TableColumn> sars = columns.headed(ColumnRole::isSar);
        assign(sars, PlaceColumns::radioIn, TableColumn::setRadio);
        assign(sars, PlaceColumns::placeIn, TableColumn::setPlace);
        List<TableColumn> distances = columns.headed(ColumnRole.DISTANCE).stream()
                .filter(column -> columns.eachRow().allMatch(column::countsUnasked))
                .toList();
        Set<String> places = sars.stream().map(TableColumn::place).collect(Collectors.toSet());
        distances.stream()
                .filter(column -> places.contains(placeIn(column)))
                .forEach(column -> column.setPlace(placeIn(column)));
        if (!columns.has(ColumnRole::isMeasurement)) {
            assign(
                    distances.stream().filter(PlaceColumns::isSide).toList(),
                    PlaceColumns::placeIn,
                    TableColumn::setPlace);
        }
        distances.stream()
                .filter(column -> !column.place().isEmpty())
                .forEach(column -> column.become(column.meaning()));
        sars.stream().filter(sar -> !sar.place().isEmpty()).forEach(sar -> addGap(sar, columns));
    }

    /** Gives each column the name in its heading, but only if there are at least two different names. */
    private static void assign(
            List<TableColumn> alike, Function<TableColumn, String> name, BiConsumer<TableColumn, String> setter) {
        if (alike.stream().map(name).filter(text -> !text.isEmpty()).distinct().count() > 1) {
            alike.forEach(column -> setter.accept(column, name.apply(column)));
        }
    }

    /** Makes the distance in a SAR's heading apply to that position only, not to the whole row. */
    private static void addGap(TableColumn sar, ColumnList columns) {
        String label = sar.origin().label();
        columns.all()
                .removeIf(other -> other.isDrawnFromWords()
                        && other.place().isEmpty()
                        && other.origin().label().equals(label));
        String gap = sar.heading().at().isEmpty() && TOUCHING.foundIn(sar.place())
                ? "0 mm"
                : sar.heading().at();
        if (!gap.isEmpty()) {
            TableColumn column = new TableColumn(
                    sar.origin().drawn("distance", "the distance in " + sar.title()),
                    HeadingText.NONE,
                    sar.cells().stream()
                            .map(cell -> Cell.ofText(gap, cell.place()))
                            .toList(),
                    DecimalMark.POINT);
            column.become(ColumnRole.DISTANCE);
            column.setPlace(sar.place());
            columns.all().add(column);
        }
    }

    private static boolean namesPlace(String words) {
        return SIDE.foundIn(words) || PLACE.foundIn(words);
    }

    private static String placeIn(TableColumn column) {
        String name = nameIn(column.words());
        if (!radioIn(column).isEmpty()) {
            return Stream.of(name.split(" ", -1))
                    .filter(PlaceColumns::namesPlace)
                    .collect(Collectors.joining(" "));
        }
        return namesPlace(name) ? name : "";
    }

    private static String radioIn(TableColumn column) {
        String name = nameIn(SIDE.blankedIn(PLACE.blankedIn(column.words())));
        return Bands.technology(name).isPresent() ? name : "";
    }

    private static String nameIn(String words) {
        return PUNCTUATION.matcher(NO_NAME.blankedIn(words)).replaceAll("");
    }

    private static boolean isSide(TableColumn column) {
        return SIDE.foundIn(column.words());
    }

    private static Optional<Meaning> ofAnotherSide(ColumnList columns) {
        return columns.where(role -> role.isSar() || role == ColumnRole.DISTANCE).stream()
                .filter(PlaceColumns::isSide)
                .map(TableColumn::meaning)
                .findFirst();
    }

    private static Optional<Meaning> ofTitle(ColumnList columns) {
        return columns.titles()
                .map(HeadingText::of)
                .filter(title -> title.says(Cue.SAR) && !title.says(Cue.EXEMPTION))
                .flatMap(title -> Meanings.of(title, "W/kg").stream())
                .filter(meaning -> meaning.role().isSar())
                .findFirst();
    }
}
