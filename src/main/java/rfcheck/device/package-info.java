/** A radio product as its maker describes it, and the readers of that description. */
@NullMarked
package rfcheck.device;

import org.jspecify.annotations.NullMarked;
