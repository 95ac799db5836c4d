/** What auditors need: editions at any place or revision, their differences, their impact, and replayable records. */
@NullMarked
package rfcheck.audit;

import org.jspecify.annotations.NullMarked;
