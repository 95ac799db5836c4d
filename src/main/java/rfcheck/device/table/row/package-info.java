/** Turns the rows into transmitters and sets. */
@NullMarked
package rfcheck.device.table.row;

import org.jspecify.annotations.NullMarked;
