/** Backward induction over periods and ages, for one class at a time. */
@NullMarked
package fleetplan.engine.bellman;

import org.jspecify.annotations.NullMarked;
