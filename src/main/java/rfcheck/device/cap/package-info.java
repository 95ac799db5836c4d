/** What the radio rules let a transmitter radiate. */
@NullMarked
package rfcheck.device.cap;

import org.jspecify.annotations.NullMarked;
