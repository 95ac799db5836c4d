/** The auditor's pages: compare, history and verify. */
@NullMarked
package rfcheck.web.history;

import org.jspecify.annotations.NullMarked;
