/** Finds the headers, rows and notes in a grid. */
@NullMarked
package rfcheck.device.table.layout;

import org.jspecify.annotations.NullMarked;
