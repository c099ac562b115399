/** Defaults, rules of thumb and summaries that the pages' advice rests on. */
@Internal
@NullMarked
package fleetplan.engine.internal.advice;

import fleetplan.engine.internal.Internal;
import org.jspecify.annotations.NullMarked;
