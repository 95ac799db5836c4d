package rfcheck.device.table.meaning;

import java.util.List;
import rfcheck.device.table.vocabulary.ColumnRole;
import rfcheck.device.table.vocabulary.Cue;
import rfcheck.device.table.vocabulary.HeadingText;
import rfcheck.device.table.vocabulary.Meaning;

/** Settles which columns name the rows, and which belong to one antenna. */
final class NameColumns {
    private NameColumns() {}

    static void settle(ColumnList columns) {
        List<TableColumn> names = columns.with(ColumnRole.ID, ColumnRole.RADIO, ColumnRole.MODE);
        if (names.stream().anyMatch(NameColumns::isPlain)) {
            // To keep ids short, a column such as "Wireless technology used" is only a description beside a plain
            // "Mode".
            names.stream()
                    .filter(column -> !isPlain(column) && column.role() != ColumnRole.RADIO)
                    .forEach(column -> column.become(ColumnRole.DESCRIPTION));
        }
        if (columns.where(ColumnRole::isFrequency).stream().anyMatch(column -> column.says(Cue.FREQUENCY))) {
            columns.with(ColumnRole.FREQUENCY).stream()
                    .filter(column -> !column.says(Cue.FREQUENCY))
                    .forEach(column -> column.become(Meaning.IGNORED));
        }
        if (columns.with(ColumnRole.FREQUENCY).stream()
                .anyMatch(column -> !column.statedUnit().isEmpty())) {
            // Labs often put both the channel number and its megahertz under "Frequency"; ignore the number.
            columns.with(ColumnRole.FREQUENCY).stream()
                    .filter(column ->
                            column.says(Cue.CHANNEL) && column.statedUnit().isEmpty())
                    .filter(column ->
                            column.filled().allMatch(cell -> cell.text().matches("\\d+")))
                    .forEach(column -> column.become(Meaning.IGNORED));
        }
        labelChains(columns.with(ColumnRole.POWER));
        labelChains(columns.with(ColumnRole.EIRP, ColumnRole.ERP));
        labelChains(columns.with(ColumnRole.GAIN));
        labelChains(columns.with(ColumnRole.POWER_DENSITY));
    }

    private static boolean isPlain(TableColumn column) {
        return !column.says(Cue.UNKNOWN, Cue.DESCRIPTION, Cue.UNRELATED)
                && !column.heading().text().isEmpty();
    }

    /**
     * Decides which columns belong to one antenna each. A number in a heading is a footnote unless another heading has
     * a different number. Columns with identical headings are taken for different antennas.
     */
    private static void labelChains(List<TableColumn> alike) {
        for (TableColumn column : alike) {
            HeadingText heading = column.heading();
            boolean repeated = alike.stream()
                    .anyMatch(other -> !other.equals(column)
                            && other.heading().text().equals(heading.text())
                            && other.meaning().equals(column.meaning()));
            boolean partnered = alike.stream()
                    .anyMatch(other -> !other.heading().chain().isEmpty()
                            && !other.heading().chain().equals(heading.chain()));
            if (repeated && heading.chain().isEmpty() && column.role() != ColumnRole.POWER_DENSITY) {
                column.setChain(column.origin().label());
            } else if (!partnered) {
                column.setChain("");
            }
        }
    }
}
