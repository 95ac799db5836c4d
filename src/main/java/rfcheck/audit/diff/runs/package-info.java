/** What runs of an edition's rules show of its thresholds, so that a direction agrees with the engine. */
@NullMarked
package rfcheck.audit.diff.runs;

import org.jspecify.annotations.NullMarked;
