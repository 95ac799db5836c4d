/** Physical quantities: their units, parsing, conversion and display. */
@NullMarked
package rfcheck.quantity;

import org.jspecify.annotations.NullMarked;
