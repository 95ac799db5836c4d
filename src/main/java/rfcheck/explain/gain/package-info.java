/** The largest antenna gains that pass. */
@NullMarked
package rfcheck.explain.gain;

import org.jspecify.annotations.NullMarked;
