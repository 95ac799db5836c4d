/** What a change of edition does to a portfolio of devices. */
@NullMarked
package rfcheck.audit.impact;

import org.jspecify.annotations.NullMarked;
