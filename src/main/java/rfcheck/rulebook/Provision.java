package rfcheck.rulebook;

import java.util.List;
import java.util.stream.Stream;
import rfcheck.rulebook.lab.Confirmation;

/** A table, constant or statement of an edition, with its citation. */
public sealed interface Provision permits Table, Constant, Statement {
    Heading heading();

    default String id() {
        return heading().id();
    }

    default Provision with(Heading other) {
        if (this instanceof Table table) {
            return table.with(other, table.rows(), table.grid());
        }
        if (this instanceof Constant constant) {
            return new Constant(
                    other, constant.value(), constant.unit(), constant.largerIsStricter(), constant.position());
        }
        Statement statement = (Statement) this;
        return new Statement(other, statement.frequencies(), statement.text(), statement.unevaluated());
    }

    /** Returns the weakest basis among the provision's numbers. */
    default Basis weakestBasis() {
        return heading().basis();
    }

    /** Returns the lab's confirmations of the provision and of its rows. */
    default List<Confirmation> confirmations() {
        Stream<Confirmation> ofRows = this instanceof Table table
                ? table.rows().stream().flatMap(row -> Stream.ofNullable(row.confirmation()))
                : Stream.empty();
        return Stream.concat(Stream.ofNullable(heading().confirmation()), ofRows)
                .distinct()
                .toList();
    }
}
