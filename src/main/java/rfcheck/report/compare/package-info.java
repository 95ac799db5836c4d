/** The page that compares two editions, in the workbench or as a file. */
@NullMarked
package rfcheck.report.compare;

import org.jspecify.annotations.NullMarked;
