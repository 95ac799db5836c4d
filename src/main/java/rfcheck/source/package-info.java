/** Text as users wrote it: files, YAML trees that remember their lines, and the problems found in them. */
@NullMarked
package rfcheck.source;

import org.jspecify.annotations.NullMarked;
