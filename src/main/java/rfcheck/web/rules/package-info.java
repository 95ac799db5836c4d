/** The pages for compliance staff: reading, confirming and amending an edition. */
@NullMarked
package rfcheck.web.rules;

import org.jspecify.annotations.NullMarked;
