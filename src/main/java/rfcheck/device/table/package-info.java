/** Turns the tables that labs keep into the tree of a device file, saying how each column and row was read. */
@NullMarked
package rfcheck.device.table;

import org.jspecify.annotations.NullMarked;
