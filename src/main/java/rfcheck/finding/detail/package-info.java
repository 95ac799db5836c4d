/** Parts of a result that are no API. */
@NullMarked
package rfcheck.finding.detail;

import org.jspecify.annotations.NullMarked;
