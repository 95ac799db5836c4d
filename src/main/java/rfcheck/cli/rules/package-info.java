/** The commands that keep a rulebook and a lab folder. */
@NullMarked
package rfcheck.cli.rules;

import org.jspecify.annotations.NullMarked;
