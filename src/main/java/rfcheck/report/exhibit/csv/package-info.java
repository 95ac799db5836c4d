/** Writes a sheet as CSV. */
@NullMarked
package rfcheck.report.exhibit.csv;

import org.jspecify.annotations.NullMarked;
