/** Whole rulebooks compared, and the commits that changed their meaning. */
@NullMarked
package rfcheck.audit.history;

import org.jspecify.annotations.NullMarked;
