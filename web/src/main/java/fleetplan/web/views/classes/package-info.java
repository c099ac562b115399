/** Which classes does the fleet have, and which should be merged or removed? */
@NullMarked
package fleetplan.web.views.classes;

import org.jspecify.annotations.NullMarked;
