/** Common kinds of equipment: their usual lives and loss of value, and the words by which registers name them. */
@Internal
@NullMarked
package fleetplan.engine.internal.kinds;

import fleetplan.engine.internal.Internal;
import org.jspecify.annotations.NullMarked;
