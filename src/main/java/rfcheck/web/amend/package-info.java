/** Amending an edition in the browser: cells in, a short extends file and its consequences out. */
@NullMarked
package rfcheck.web.amend;

import org.jspecify.annotations.NullMarked;
