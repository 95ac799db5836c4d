/** Radio bands by name. */
@NullMarked
package rfcheck.device.band;

import org.jspecify.annotations.NullMarked;
