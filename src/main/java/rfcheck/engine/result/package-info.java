/** Turns what the rules inserted into findings and verdicts. No API. */
@NullMarked
package rfcheck.engine.result;

import org.jspecify.annotations.NullMarked;
