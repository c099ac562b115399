/** A plan's moves as a list of the units to replace. */
@NullMarked
package fleetplan.engine.schedule;

import org.jspecify.annotations.NullMarked;
