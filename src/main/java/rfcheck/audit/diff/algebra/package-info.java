/** Reasoning about formulas as a whole: whether two are equal, and where one turns. */
@NullMarked
package rfcheck.audit.diff.algebra;

import org.jspecify.annotations.NullMarked;
