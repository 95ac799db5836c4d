package rfcheck.device.table.row;

import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rfcheck.device.table.choice.BlockReading;
import rfcheck.device.table.choice.RowInputs;
import rfcheck.device.table.choice.RowLevels;
import rfcheck.device.table.grid.Cell;
import rfcheck.device.table.layout.TableBlock;
import rfcheck.device.table.meaning.BodyWords;
import rfcheck.device.table.meaning.ColumnList;
import rfcheck.device.table.meaning.RowFrequency;
import rfcheck.device.table.meaning.RowName;
import rfcheck.device.table.meaning.Series;
import rfcheck.device.table.meaning.TableColumn;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.HeadingText;
import rfcheck.quantity.FrequencyRange;
import rfcheck.source.Position;

/**
 * One row of a block, as it was read.
 *
 * @param part which of the file's blocks it is in
 */
record SourceRow(BlockReading reading, int part, int index, RowName name, RowFrequency frequency, RowLevels levels) {
    SourceRow(BlockReading reading, int part, int index) {
        this(
                reading,
                part,
                index,
                reading.columns().names().get(index),
                reading.rows().frequency(index),
                reading.worst().levels(index));
    }

    /** Returns the row once for each position or radio that has columns of its own. */
    Stream<SourceRow> parts() {
        return reading.worst().parts(index).stream().map(one -> {
            String radio = new SourceRow(reading, part, index, name, frequency, one).ofColumns(TableColumn::radio);
            RowName own = radio.isEmpty() ? name : name.of(radio);
            return new SourceRow(
                    reading,
                    part,
                    index,
                    own,
                    own.equals(name) ? frequency : RowFrequency.ofName(own, position()),
                    one);
        });
    }

    /** For a row from {@link #parts}, returns the position or radio named by its columns; otherwise an empty string. */
    String ofColumns(Function<TableColumn, String> name) {
        return levels.equals(reading.worst().levels(index))
                ? ""
                : inputs().reading().stream()
                        .map(Series::column)
                        .map(name)
                        .filter(text -> !text.isEmpty())
                        .findFirst()
                        .orElse("");
    }

    RowInputs inputs() {
        return levels().inputs();
    }

    ColumnList columns() {
        return reading.columns();
    }

    @Nullable
    FrequencyRange range() {
        return frequency.range();
    }

    TableBlock block() {
        return columns().block();
    }

    Position position() {
        return block().position(index);
    }

    String label() {
        return block().grid().rowLabel(block().rows().get(index));
    }

    Stream<Cell> filled(ColumnRole role) {
        return reading.columns().with(role).stream()
                .map(column -> column.cell(index))
                .filter(Cell::isFilled)
                .distinct();
    }

    /**
     * Returns the text of a body-part or tier cell, or {@code stricter} if the cell would loosen the limits but is
     * hidden or under an unknown heading.
     */
    String trusted(TableColumn column, String stricter) {
        Cell cell = column.cell(index);
        return column.countsUnasked(index) || !BodyWords.widensLimits(cell.text()) ? cell.name() : stricter;
    }

    /** Returns the antenna that its cell or its name gives, or nothing. */
    String antenna() {
        return name().antenna().isEmpty() ? HeadingText.chainIn(name().what()) : name().antenna();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SourceRow row && row.part == part && row.index == index;
    }

    @Override
    public int hashCode() {
        return 31 * part + index;
    }
}
