/** Plots as self-contained SVG. They use no style sheet or script, so a strict Content-Security-Policy leaves them whole. */
@NullMarked
package rfcheck.report.plot;

import org.jspecify.annotations.NullMarked;
