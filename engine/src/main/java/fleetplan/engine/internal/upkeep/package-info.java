/** Learns running costs from what a fleet's units have cost. Start reading at {@code UpkeepFit}. */
@Internal
@NullMarked
package fleetplan.engine.internal.upkeep;

import fleetplan.engine.internal.Internal;
import org.jspecify.annotations.NullMarked;
