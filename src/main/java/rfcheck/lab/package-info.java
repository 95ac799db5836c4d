/** The user's own folder, which survives an upgrade: identity, answers, confirmations and editions. */
@NullMarked
package rfcheck.lab;

import org.jspecify.annotations.NullMarked;
