/** The engineer's page: a device, its edits, its results and its downloads. */
@NullMarked
package rfcheck.web.check;

import org.jspecify.annotations.NullMarked;
