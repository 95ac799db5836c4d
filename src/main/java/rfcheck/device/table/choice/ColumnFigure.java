package rfcheck.device.table.choice;

import org.jspecify.annotations.Nullable;
import rfcheck.device.table.cell.CellFigure;
import rfcheck.device.table.meaning.Series;
import rfcheck.device.table.meaning.TableColumn;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.Meaning;
import rfcheck.device.table.vocabulary.Trait;

/** One row's figure, with the column and the meaning that it was read under. */
public record ColumnFigure(Series series, CellFigure amount) {
    public double value() {
        return amount.value();
    }

    public ColumnRole role() {
        return series.role();
    }

    public TableColumn column() {
        return series.column();
    }

    public boolean has(Trait trait) {
        return series.has(trait);
    }

    /** Tells whether it is the figure of one antenna among several. */
    public boolean isOfOneChain() {
        return !column().chain().isEmpty();
    }

    /** Tells whether it gives the figure of one antenna among several, or lists that of each. */
    boolean isSplit() {
        return isOfOneChain() || !amount.parts().isEmpty();
    }

    /** Returns the ± part of an output, or null. */
    public @Nullable CellFigure spread() {
        return role() == ColumnRole.FIELD || amount.aside().isEmpty()
                ? null
                : amount.aside().get(0);
    }

    double spreadRatio() {
        CellFigure spread = spread();
        return spread == null ? 1 : spread.value();
    }

    public Meaning meaning() {
        return series.meaning();
    }

    public boolean says(Cue... any) {
        return column().says(any);
    }

    public boolean isInDecibels() {
        return amount.unit().isLogarithmic();
    }
}
