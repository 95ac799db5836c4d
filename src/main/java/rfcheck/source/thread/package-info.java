/** Shares work among threads. */
@NullMarked
package rfcheck.source.thread;

import org.jspecify.annotations.NullMarked;
