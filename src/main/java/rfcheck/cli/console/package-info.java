/** The streams, progress and exit status of one run. */
@NullMarked
package rfcheck.cli.console;

import org.jspecify.annotations.NullMarked;
