/** Chooses among the candidates: by the table's own arithmetic, and otherwise toward more exposure. */
@NullMarked
package rfcheck.device.table.choice;

import org.jspecify.annotations.NullMarked;
