/** Writes the exhibit as HTML. */
@NullMarked
package rfcheck.report.exhibit.html;

import org.jspecify.annotations.NullMarked;
