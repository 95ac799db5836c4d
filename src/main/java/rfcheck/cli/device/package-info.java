/** The engineer's commands. */
@NullMarked
package rfcheck.cli.device;

import org.jspecify.annotations.NullMarked;
