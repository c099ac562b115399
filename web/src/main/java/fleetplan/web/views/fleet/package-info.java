/** How old will the fleet be? */
@NullMarked
package fleetplan.web.views.fleet;

import org.jspecify.annotations.NullMarked;
