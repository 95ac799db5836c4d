/** Changes to a device's tree: settings, answers to questions, and one subject cut from the rest. */
@NullMarked
package rfcheck.device.whatif;

import org.jspecify.annotations.NullMarked;
