/** The exhibit as HTML and PDF, and its results as XLSX and CSV. It reads an evaluation and decides nothing. */
@NullMarked
package rfcheck.report.exhibit;

import org.jspecify.annotations.NullMarked;
