/** The money of a single unit. */
@NullMarked
package fleetplan.engine.cash;

import org.jspecify.annotations.NullMarked;
