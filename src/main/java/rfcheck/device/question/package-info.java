/** What a device's file leaves open. */
@NullMarked
package rfcheck.device.question;

import org.jspecify.annotations.NullMarked;
