package rfcheck.authoring.lint;

import java.util.Set;
import java.util.TreeSet;
import rfcheck.quantity.Dimension;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;

/** Notes the columns of an edition that are shown but may never be compared. */
final class UncomparedColumns {
    private UncomparedColumns() {}

    static void note(Edition edition, Findings findings) {
        Set<String> times = new TreeSet<>();
        Set<String> besideDensity = new TreeSet<>();
        for (Table table : edition.tables()) {
            for (Row row : table.rows()) {
                if (row.position().file().equals(edition.path())) {
                    table.columnOf(Dimension.TIME, row).ifPresent(times::add);
                    table.columnOf(Dimension.DENSITY, row)
                            .ifPresent(density -> table.limitsIn(row).stream()
                                    .filter(column -> !column.equals(density))
                                    .forEach(besideDensity::add));
                }
            }
        }
        if (!times.isEmpty()) {
            findings.note("in " + edition.id() + ", " + String.join(", ", times)
                    + " is shown but not compared; a device's duty must hold over that time");
        }
        if (!besideDensity.isEmpty()) {
            findings.note("in " + edition.id() + ", where a row has a power density, a density is not compared with "
                    + String.join(", ", besideDensity)
                    + " unless that is stricter by more than rounding; measured fields are");
        }
    }
}
