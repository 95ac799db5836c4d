package rfcheck.device.table.column;

import java.util.List;
import rfcheck.device.table.heading.Cue;
import rfcheck.device.table.heading.Heading;
import rfcheck.device.table.heading.Meaning;
import rfcheck.device.table.heading.Role;

/** Settles which columns name the rows, and which belong to one antenna. */
final class NameColumns {
    private NameColumns() {}

    static void settle(ColumnList columns) {
        List<TableColumn> names = columns.with(Role.ID, Role.RADIO, Role.MODE);
        if (names.stream().anyMatch(NameColumns::isPlain)) {
            // Ids stay short: beside a plain "Mode", a "Wireless technology used" only describes.
            names.stream()
                    .filter(column -> !isPlain(column) && column.role() != Role.RADIO)
                    .forEach(column -> column.become(Meaning.of(Role.DESCRIPTION, "")));
        }
        if (columns.has(Role.FREQUENCY, Role.LOW_FREQUENCY)) {
            columns.with(Role.FREQUENCY).stream()
                    .filter(column -> !column.says(Cue.FREQUENCY)
                            && columns.where(Role::isFrequency).stream().anyMatch(other -> other.says(Cue.FREQUENCY)))
                    .forEach(column -> column.become(Meaning.IGNORED));
        }
        labelChains(columns.with(Role.POWER));
        labelChains(columns.with(Role.EIRP, Role.ERP));
        labelChains(columns.with(Role.GAIN));
        labelChains(columns.with(Role.POWER_DENSITY));
    }

    private static boolean isPlain(TableColumn column) {
        return !column.says(Cue.UNKNOWN, Cue.DESCRIPTION, Cue.UNRELATED)
                && !column.heading().text().isEmpty();
    }

    /** A number in one heading alone is a footnote, and the same heading twice may be two antennas. */
    private static void labelChains(List<TableColumn> alike) {
        for (TableColumn column : alike) {
            Heading heading = column.heading();
            boolean repeated = alike.stream()
                    .anyMatch(other -> !other.equals(column)
                            && other.heading().text().equals(heading.text())
                            && other.meaning().equals(column.meaning()));
            boolean partnered = alike.stream()
                    .anyMatch(other -> !other.heading().chain().isEmpty()
                            && !other.heading().chain().equals(heading.chain()));
            if (repeated && heading.chain().isEmpty() && column.role() != Role.POWER_DENSITY) {
                column.setChain(column.origin().label());
            } else if (!partnered) {
                column.setChain("");
            }
        }
    }
}
