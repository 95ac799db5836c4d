/** What a run concluded and how: immutable records that every output reads. */
@NullMarked
package rfcheck.finding;

import org.jspecify.annotations.NullMarked;
