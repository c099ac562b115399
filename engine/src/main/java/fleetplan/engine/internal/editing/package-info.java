/** Changes to one figure of a class, with what follows from it. */
@Internal
@NullMarked
package fleetplan.engine.internal.editing;

import fleetplan.engine.internal.Internal;
import org.jspecify.annotations.NullMarked;
