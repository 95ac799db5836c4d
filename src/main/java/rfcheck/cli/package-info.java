/** The command line: parse, call, show. */
@NullMarked
package rfcheck.cli;

import org.jspecify.annotations.NullMarked;
