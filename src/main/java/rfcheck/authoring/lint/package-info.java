/** Finds the slips in a rulebook that would otherwise become wrong verdicts. */
@NullMarked
package rfcheck.authoring.lint;

import org.jspecify.annotations.NullMarked;
