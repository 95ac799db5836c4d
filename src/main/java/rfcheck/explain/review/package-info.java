/** The parts of a review: recomputing printed figures, allowing for rounding, and naming causes. */
@NullMarked
package rfcheck.explain.review;

import org.jspecify.annotations.NullMarked;
