package rfcheck.authoring;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rfcheck.rulebook.Basis;
import rfcheck.rulebook.Edition;
import rfcheck.rulebook.Provision;
import rfcheck.rulebook.Row;
import rfcheck.rulebook.Table;
import rfcheck.source.Position;

/**
 * Numbers that nobody has checked against the standard.
 *
 * @param row the one row that is meant; null for the whole provision
 */
public record Unconfirmed(Provision provision, @Nullable Row row) {
    /** Returns each provision that is unconfirmed as a whole, and the unconfirmed rows of the others. */
    public static List<Unconfirmed> in(Edition edition) {
        List<Unconfirmed> found = new ArrayList<>();
        for (Provision provision : edition.provisions()) {
            List<Row> rows = provision instanceof Table table ? table.rows() : List.of();
            List<Row> open = rows.stream()
                    .filter(row -> row.basis() == Basis.UNCONFIRMED)
                    .toList();
            if (provision.heading().basis() == Basis.UNCONFIRMED && open.size() == rows.size()) {
                found.add(new Unconfirmed(provision, null));
            } else {
                open.forEach(row -> found.add(new Unconfirmed(provision, row)));
            }
        }
        return found;
    }

    public String citation() {
        return row != null && provision instanceof Table table
                ? table.citationOf(row)
                : provision.heading().citation();
    }

    public Position position() {
        return row == null ? provision.heading().position() : row.position();
    }
}
