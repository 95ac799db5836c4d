/** The pages for compliance staff: reading an edition and confirming its values. */
@NullMarked
package rfcheck.web.rules;

import org.jspecify.annotations.NullMarked;
