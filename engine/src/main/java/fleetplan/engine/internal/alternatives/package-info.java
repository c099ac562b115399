/** What else a class's units could be replaced with: making the options, and saying when each pays. */
@Internal
@NullMarked
package fleetplan.engine.internal.alternatives;

import fleetplan.engine.internal.Internal;
import org.jspecify.annotations.NullMarked;
