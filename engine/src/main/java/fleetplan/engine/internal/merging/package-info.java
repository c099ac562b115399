/** Suggests which of a register's classes to merge. */
@Internal
@NullMarked
package fleetplan.engine.internal.merging;

import fleetplan.engine.internal.Internal;
import org.jspecify.annotations.NullMarked;
