/** What cleaner plans cost, and targets for emissions. */
@Internal
@NullMarked
package fleetplan.engine.internal.emissions;

import fleetplan.engine.internal.Internal;
import org.jspecify.annotations.NullMarked;
