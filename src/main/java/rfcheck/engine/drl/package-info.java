/** Parsing and compiling DRL. */
@NullMarked
package rfcheck.engine.drl;

import org.jspecify.annotations.NullMarked;
