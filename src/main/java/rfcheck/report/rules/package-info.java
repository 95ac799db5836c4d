/** Editions and lint findings, as text and JSON. */
@NullMarked
package rfcheck.report.rules;

import org.jspecify.annotations.NullMarked;
