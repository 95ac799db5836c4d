/** Wording that messages and reports share. No API. */
@NullMarked
package rfcheck.source.wording;

import org.jspecify.annotations.NullMarked;
