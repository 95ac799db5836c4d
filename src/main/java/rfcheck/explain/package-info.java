/** Answers for engineers: why a verdict came out as it did, what would pass, and where a report's arithmetic slipped. */
@NullMarked
package rfcheck.explain;

import org.jspecify.annotations.NullMarked;
