/** Parses a device file into a tree, and validates the tree into a device. */
@NullMarked
package rfcheck.device.read;

import org.jspecify.annotations.NullMarked;
