/** How old will the fleet be? */
@NullMarked
package fleetplan.web.fleet;

import org.jspecify.annotations.NullMarked;
