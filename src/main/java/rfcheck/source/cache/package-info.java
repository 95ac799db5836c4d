/** A bounded cache of results by text. Not part of the public API. */
@NullMarked
package rfcheck.source.cache;

import org.jspecify.annotations.NullMarked;
