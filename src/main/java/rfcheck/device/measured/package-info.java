/** Exposure that was measured, not calculated. */
@NullMarked
package rfcheck.device.measured;

import org.jspecify.annotations.NullMarked;
