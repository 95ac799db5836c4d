/** DRL as text. */
@NullMarked
package rfcheck.engine.drl;

import org.jspecify.annotations.NullMarked;
