/** Carries what a scenario knew of its units over to a newer register's. */
@Internal
@NullMarked
package fleetplan.engine.internal.refresh;

import fleetplan.engine.internal.Internal;
import org.jspecify.annotations.NullMarked;
