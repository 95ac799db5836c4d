/** Whether an edition is as it was released. */
@NullMarked
package rfcheck.rulebook.lock;

import org.jspecify.annotations.NullMarked;
