/** Editions of regulations as data: tables, constants, formulas, dates and the DRL files they use. */
@NullMarked
package rfcheck.rulebook;

import org.jspecify.annotations.NullMarked;
