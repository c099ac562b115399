/** Which classes does the fleet have, what are their prices and lives, and which should be merged or removed? */
@NullMarked
package fleetplan.web.views.classes;

import org.jspecify.annotations.NullMarked;
