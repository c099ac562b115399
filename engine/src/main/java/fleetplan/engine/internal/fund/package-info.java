/** The replacement fund: its balance under a plan, the charges that fill it, and the budget that it can pay. */
@Internal
@NullMarked
package fleetplan.engine.internal.fund;

import fleetplan.engine.internal.Internal;
import org.jspecify.annotations.NullMarked;
