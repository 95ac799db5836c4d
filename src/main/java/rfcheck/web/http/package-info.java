/** What every route needs: the guard, the bound on work, the live rulebook, requests and replies. */
@NullMarked
package rfcheck.web.http;

import org.jspecify.annotations.NullMarked;
