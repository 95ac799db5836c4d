/** Compares what two editions mean, however they are written. Nothing here compiles or runs DRL. */
@NullMarked
package rfcheck.audit.diff;

import org.jspecify.annotations.NullMarked;
