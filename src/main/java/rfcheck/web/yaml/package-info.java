/** Changes a YAML text in place, so that its comments and layout stay. */
@NullMarked
package rfcheck.web.yaml;

import org.jspecify.annotations.NullMarked;
