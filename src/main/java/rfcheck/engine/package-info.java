/** Runs devices through an edition's DRL rules. {@link rfcheck.engine.Checker} is the entry point for Java callers. */
@NullMarked
package rfcheck.engine;

import org.jspecify.annotations.NullMarked;
