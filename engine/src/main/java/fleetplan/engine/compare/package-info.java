/** Strategies side by side: who leads on what, and which horizons give different plans. */
@NullMarked
package fleetplan.engine.compare;

import org.jspecify.annotations.NullMarked;
