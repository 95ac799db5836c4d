/**
 * The facts that DRL rules match and insert. They compute and record; they decide nothing. Stored rules depend on the
 * members that docs/rules.md lists, so none of those may change. Constructors and members that use a type of {@code
 * engine.calc} are for the engine alone.
 */
@NullMarked
package rfcheck.engine.fact;

import org.jspecify.annotations.NullMarked;
