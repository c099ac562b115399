/**
 * The one model under every table and plan. A <i>position</i> is a job in the fleet, and its <i>state</i> is the unit
 * that fills it. {@link fleetplan.engine.internal.model.UnitChoices} lists a state's choices with their money, {@link
 * fleetplan.engine.internal.model.BackwardInduction} values them, and {@link
 * fleetplan.engine.internal.model.ForwardPass} turns the chosen ones into fleets and totals.
 */
@Internal
@NullMarked
package fleetplan.engine.internal.model;

import fleetplan.engine.internal.Internal;
import org.jspecify.annotations.NullMarked;
