/** The results as rows, for XLSX and CSV. */
@NullMarked
package rfcheck.report.exhibit.sheet;

import org.jspecify.annotations.NullMarked;
