/** Moves a scenario to an earlier or later period 1. */
@Internal
@NullMarked
package fleetplan.engine.internal.shift;

import fleetplan.engine.internal.Internal;
import org.jspecify.annotations.NullMarked;
