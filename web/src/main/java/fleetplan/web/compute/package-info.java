/** Solving on behalf of requests. */
@NullMarked
package fleetplan.web.compute;

import org.jspecify.annotations.NullMarked;
