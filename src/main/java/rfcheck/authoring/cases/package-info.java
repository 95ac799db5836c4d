/** Runs the cases that lie beside each edition, and finds the rules and rows that no case reaches. */
@NullMarked
package rfcheck.authoring.cases;

import org.jspecify.annotations.NullMarked;
