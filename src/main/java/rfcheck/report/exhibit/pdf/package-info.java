/** Sets the HTML exhibit on pages. */
@NullMarked
package rfcheck.report.exhibit.pdf;

import org.jspecify.annotations.NullMarked;
