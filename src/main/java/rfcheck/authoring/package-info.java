/** What compliance staff do to a rulebook: look values up, start an edition, and lock a revision. */
@NullMarked
package rfcheck.authoring;

import org.jspecify.annotations.NullMarked;
