/** A class's alternatives and overhaul: adding and removing them, and when each pays. */
@NullMarked
package fleetplan.web.views.alternatives;

import org.jspecify.annotations.NullMarked;
