/**
 * The facts that DRL rules match and insert. Stored rules depend on every public member here, so none may change. The
 * facts compute and record; they decide nothing.
 */
@NullMarked
package rfcheck.engine.fact;

import org.jspecify.annotations.NullMarked;
