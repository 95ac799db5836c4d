package rfcheck.device.table.choice;

import rfcheck.device.table.column.CellFigure;
import rfcheck.device.table.column.Series;
import rfcheck.device.table.column.TableColumn;
import rfcheck.device.table.heading.ColumnRole;
import rfcheck.device.table.heading.Trait;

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
}
