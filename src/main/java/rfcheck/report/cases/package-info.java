/** Shows what {@code rules test} found. */
@NullMarked
package rfcheck.report.cases;

import org.jspecify.annotations.NullMarked;
