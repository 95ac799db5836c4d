/** Explanations and reviews as text and JSON. */
@NullMarked
package rfcheck.report.explain;

import org.jspecify.annotations.NullMarked;
