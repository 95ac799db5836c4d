/** What the exhibit says, section by section. It reads an evaluation and decides nothing. */
@NullMarked
package rfcheck.report.exhibit.section;

import org.jspecify.annotations.NullMarked;
