/** The physics and the table look-ups behind the facts. No API. */
@NullMarked
package rfcheck.engine.calc;

import org.jspecify.annotations.NullMarked;
