/** The turn of the year: the scenario after a year of a plan, and that plan against what was done. */
@Internal
@NullMarked
package fleetplan.engine.internal.nextyear;

import fleetplan.engine.internal.Internal;
import org.jspecify.annotations.NullMarked;
