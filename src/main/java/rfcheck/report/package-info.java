/** Shows results as text, JSON and documents. Nothing here computes a finding. */
@NullMarked
package rfcheck.report;

import org.jspecify.annotations.NullMarked;
