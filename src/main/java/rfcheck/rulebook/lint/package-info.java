/** Slips in tables, and the rows on which no pass may rest because of them. */
@NullMarked
package rfcheck.rulebook.lint;

import org.jspecify.annotations.NullMarked;
