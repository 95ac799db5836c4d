/** Writes sheets as a workbook. */
@NullMarked
package rfcheck.report.exhibit.xlsx;

import org.jspecify.annotations.NullMarked;
