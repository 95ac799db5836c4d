/** What the document and the sheets both say of an evaluation. */
@NullMarked
package rfcheck.report.exhibit.wording;

import org.jspecify.annotations.NullMarked;
