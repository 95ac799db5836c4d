/** Text, JSON and Markdown for differences, impacts and verifications. */
@NullMarked
package rfcheck.report.audit;

import org.jspecify.annotations.NullMarked;
