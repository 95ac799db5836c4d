/** The auditor's commands. */
@NullMarked
package rfcheck.cli.audit;

import org.jspecify.annotations.NullMarked;
