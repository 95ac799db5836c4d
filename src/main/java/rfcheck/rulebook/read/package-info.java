/** Edition files into editions: their keys, their provisions, and what they inherit or import. */
@NullMarked
package rfcheck.rulebook.read;

import org.jspecify.annotations.NullMarked;
