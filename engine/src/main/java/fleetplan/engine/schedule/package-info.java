/** A plan's counts by age, traced back to the units that they stand for. */
@NullMarked
package fleetplan.engine.schedule;

import org.jspecify.annotations.NullMarked;
