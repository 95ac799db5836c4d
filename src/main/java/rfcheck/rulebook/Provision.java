package rfcheck.rulebook;

import java.util.List;
import java.util.stream.Stream;
import rfcheck.rulebook.lab.Confirmation;

/** One cited piece of an edition. */
public sealed interface Provision permits Table, Constant, Statement {
    Heading heading();

    /** Returns the basis of the least checked number in it. */
    default Basis weakestBasis() {
        return heading().basis();
    }

    /** Returns the lab's confirmations on which it, or any of its rows, rests. */
    default List<Confirmation> confirmations() {
        Stream<Confirmation> ofRows = this instanceof Table table
                ? table.rows().stream().flatMap(row -> Stream.ofNullable(row.confirmation()))
                : Stream.empty();
        return Stream.concat(Stream.ofNullable(heading().confirmation()), ofRows)
                .distinct()
                .toList();
    }
}
