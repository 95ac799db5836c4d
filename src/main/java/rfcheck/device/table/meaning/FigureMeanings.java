package rfcheck.device.table.meaning;

import java.util.List;
import java.util.stream.Stream;
import rfcheck.device.table.cell.CellFigure;
import rfcheck.device.table.cell.CellFigures;
import rfcheck.device.table.meaning.NoteFigures.Found;
import rfcheck.device.table.meaning.NoteFigures.Tie;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.HeadingText;
import rfcheck.device.table.vocabulary.Meaning;
import rfcheck.device.table.vocabulary.Trait;
import rfcheck.source.Position;

/**
 * Decides what a figure in a title, note or remark may mean, given the table's columns.
 *
 * @param own the columns under the header
 * @param distanceGiven whether the user's distance replaces one in a title
 */
record FigureMeanings(ColumnList columns, List<TableColumn> own, boolean distanceGiven) {
    private static final double NOT_WORN_CM = 10;

    /** Returns the figure's candidate meanings, or an empty list if it adds nothing to the table's own columns. */
    List<Meaning> of(Found found, boolean forAllRows) {
        ColumnRole role = found.role();
        Meaning meaning = Meaning.of(role);
        CellFigure amount = CellFigures.parse(found.text().replace(',', '.'), role, "", Position.of(""));
        if (!amount.isReadable()) {
            return List.of();
        }
        List<Meaning> taken = List.of(meaning, Meaning.ASKED_AWAY);
        List<Meaning> remote = List.of(Meaning.IGNORED, meaning.standing(Meaning.Standing.REMOTE));
        List<Meaning> supplies = found.tie() == Tie.LABEL ? List.of(meaning) : taken;
        return switch (role) {
            case DISTANCE -> distance(found, amount, meaning);
            case ANTENNAS -> {
                boolean counted = own.stream()
                                .anyMatch(column -> column.role() == ColumnRole.ANTENNAS
                                        || !column.chain().isEmpty())
                        || columns.names().stream()
                                .anyMatch(name -> !name.antenna().isEmpty()
                                        || !HeadingText.chainIn(name.what()).isEmpty());
                boolean matters = found.tie() == Tie.LABEL
                        || isPerAntenna()
                        || found.words().says(Cue.EACH, Cue.ARRAY, Cue.CORRELATED);
                boolean total = with(ColumnRole.POWER).allMatch(column -> column.has(Trait.TOTAL));
                Meaning each = meaning.with(Trait.EACH).standing(Meaning.Standing.REMOTE);
                yield counted || (total && !matters)
                        ? List.of()
                        : matters ? List.of(meaning) : List.of(Meaning.IGNORED, each);
            }
            case DUTY, LOSS ->
                has(role)
                        ? (role == ColumnRole.DUTY && (!forAllRows || exceedsACell(role, amount)) ? taken : List.of())
                        : found.tie() == Tie.LABEL ? List.of(meaning) : List.of(Meaning.IGNORED, meaning);
            case TOLERANCE, CORRECTION, ARRAY_GAIN -> {
                boolean inTable =
                        role == ColumnRole.ARRAY_GAIN && has(ColumnRole.DIRECTIONAL_GAIN, ColumnRole.ARRAY_GAIN);
                yield inTable || amount.value() <= 1
                        ? List.of()
                        : found.tie() == Tie.LOOSE || found.words().says(Cue.UNCERTAINTY) ? remote : supplies;
            }
            default -> {
                List<CellFigure> alike = own.stream()
                        .filter(column ->
                                column.role().holdsFigures() && column.role().dimension() == role.dimension())
                        .flatMap(TableColumn::amounts)
                        .toList();
                boolean lacking = role.isOutput()
                        ? own.stream().noneMatch(column -> column.role().isOutput())
                        : alike.isEmpty();
                if (has(ColumnRole.H_FIELD, ColumnRole.E_FIELD) && lacking) {
                    yield List.of();
                } else if (lacking) {
                    yield found.tie() == Tie.LOOSE ? List.of() : supplies;
                } else if (forAllRows && alike.stream().anyMatch(other -> other.prints(amount.value()))) {
                    yield List.of();
                }
                yield found.tie() != Tie.LOOSE
                                && (!forAllRows || alike.stream().allMatch(other -> other.value() < amount.value()))
                        ? taken
                        : remote;
            }
        };
    }

    private List<Meaning> distance(Found found, CellFigure amount, Meaning meaning) {
        HeadingText words = found.words();
        if (found.tie() == Tie.LOOSE) {
            // "Worn" or "hand-held" overrides the stated distances only if all are too large for a worn device.
            List<CellFigure> stated = columns.with(ColumnRole.DISTANCE).stream()
                    .flatMap(TableColumn::amounts)
                    .toList();
            return !stated.isEmpty() && stated.stream().allMatch(other -> other.value() >= NOT_WORN_CM)
                    ? List.of(meaning)
                    : List.of();
        }
        if (has(ColumnRole.FIELD)
                && (amount.value() >= FieldColumns.FAR_CM || words.says(Cue.MEASURED, Cue.MEASUREMENT))
                && !words.says(Cue.SEPARATION)) {
            List<TableColumn> sites = columns.with(ColumnRole.FIELD_DISTANCE);
            boolean farther = words.says(Cue.MEASURED, Cue.MEASUREMENT)
                    && sites.stream().flatMap(TableColumn::amounts).allMatch(site -> site.value() < amount.value());
            return sites.isEmpty() || farther ? List.of(meaning.as(ColumnRole.FIELD_DISTANCE)) : List.of();
        }
        boolean computed = words.says(Cue.RESULT, Cue.SAFE, Cue.LEAST)
                && found.text().matches(".*[1-9]\\d*[.,]\\d*[1-46-9].*|.*[.,]\\d\\d*[1-46-9].*");
        boolean site = amount.value() >= FieldColumns.FAR_CM
                && (words.says(Cue.MEASURED, Cue.MEASUREMENT, Cue.TEST, Cue.FIELD, Cue.RADIATED)
                        || !words.says(Cue.DISTANCE, Cue.SEPARATION, Cue.MPE, Cue.EXPOSURE, Cue.DENSITY));
        boolean stated =
                with(ColumnRole.DISTANCE).anyMatch(column -> column.candidates().size() == 1);
        // "20 cm (7.8 in)" is one distance.
        boolean imperial = !amount.unit().symbol().endsWith("m");
        boolean nearer = with(ColumnRole.DISTANCE)
                .flatMap(TableColumn::amounts)
                .allMatch(other -> amount.value() < other.value() && !(imperial && amount.prints(other.value())));
        return computed || site || (stated ? !nearer : distanceGiven && !has(ColumnRole.DISTANCE))
                ? List.of()
                : List.of(meaning);
    }

    private boolean exceedsACell(ColumnRole role, CellFigure figure) {
        return with(role).flatMap(TableColumn::amounts).anyMatch(cell -> cell.value() < figure.value());
    }

    boolean isPerAntenna() {
        return own.stream().anyMatch(column -> column.has(Trait.EACH));
    }

    boolean has(ColumnRole... roles) {
        return with(roles).findAny().isPresent();
    }

    Stream<TableColumn> with(ColumnRole... roles) {
        return own.stream().filter(column -> column.role().isAnyOf(roles));
    }
}
