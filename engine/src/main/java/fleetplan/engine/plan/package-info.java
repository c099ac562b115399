/** Plans, and the fleet tables and money that follow from them, whichever strategy made them. */
@NullMarked
package fleetplan.engine.plan;

import org.jspecify.annotations.NullMarked;
