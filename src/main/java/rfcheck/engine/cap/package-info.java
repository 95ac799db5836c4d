/** The radio rules' caps on radiated power. They bound antenna gain, and never enter an exposure verdict. */
@NullMarked
package rfcheck.engine.cap;

import org.jspecify.annotations.NullMarked;
