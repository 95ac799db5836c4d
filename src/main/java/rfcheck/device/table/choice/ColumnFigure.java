package rfcheck.device.table.choice;

import rfcheck.device.table.column.Amount;
import rfcheck.device.table.column.Series;
import rfcheck.device.table.column.TableColumn;
import rfcheck.device.table.heading.Role;
import rfcheck.device.table.heading.Trait;

/** One row's figure, with the column and the meaning that it was read under. */
public record ColumnFigure(Series series, Amount amount) {
    public double value() {
        return amount.value();
    }

    public Role role() {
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
