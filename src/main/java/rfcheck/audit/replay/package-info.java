/** Self-contained records of a check, and their verification. Nothing in a record is ever used as a path. */
@NullMarked
package rfcheck.audit.replay;

import org.jspecify.annotations.NullMarked;
