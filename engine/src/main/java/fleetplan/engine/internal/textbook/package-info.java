/** The replacement problem as textbooks set it: one unit, its working stage by stage, and every optimal sequence. */
@Internal
@NullMarked
package fleetplan.engine.internal.textbook;

import fleetplan.engine.internal.Internal;
import org.jspecify.annotations.NullMarked;
