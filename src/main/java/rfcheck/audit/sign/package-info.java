/** OpenSSH signatures beside a file, as {@code ssh-keygen -Y} makes and checks them. */
@NullMarked
package rfcheck.audit.sign;

import org.jspecify.annotations.NullMarked;
