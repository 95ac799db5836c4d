/** The exhibit as a document, apart from what it says and from the format that it is written in. */
@NullMarked
package rfcheck.report.exhibit.document;

import org.jspecify.annotations.NullMarked;
