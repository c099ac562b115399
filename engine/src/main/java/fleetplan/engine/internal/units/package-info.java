/** A plan unit by unit: dates, the cost of a delay, pins and what they cost. */
@Internal
@NullMarked
package fleetplan.engine.internal.units;

import fleetplan.engine.internal.Internal;
import org.jspecify.annotations.NullMarked;
