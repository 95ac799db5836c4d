/** The workbench in the browser and its JSON API: parse, call, show. It keeps nothing between requests. */
@NullMarked
package rfcheck.web;

import org.jspecify.annotations.NullMarked;
