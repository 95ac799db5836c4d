/** A table as cells, and the readers of workbooks and Word documents that make them. */
@NullMarked
package rfcheck.device.table.grid;

import org.jspecify.annotations.NullMarked;
