/** Writes the exhibit in Word's format, into a template. */
@NullMarked
package rfcheck.report.exhibit.word;

import org.jspecify.annotations.NullMarked;
