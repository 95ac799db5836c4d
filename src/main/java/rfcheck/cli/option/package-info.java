/** Options that several commands share. */
@NullMarked
package rfcheck.cli.option;

import org.jspecify.annotations.NullMarked;
