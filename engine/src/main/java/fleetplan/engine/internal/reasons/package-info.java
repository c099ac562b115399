/** How a unit stands, and what about it explains a plan. */
@Internal
@NullMarked
package fleetplan.engine.internal.reasons;

import fleetplan.engine.internal.Internal;
import org.jspecify.annotations.NullMarked;
