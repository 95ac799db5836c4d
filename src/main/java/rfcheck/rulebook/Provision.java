package rfcheck.rulebook;

/** One cited piece of an edition. */
public sealed interface Provision permits Table, Constant, Statement {
    Heading heading();

    /** Returns the basis of the least checked number in it. */
    default Basis weakestBasis() {
        return heading().basis();
    }
}
