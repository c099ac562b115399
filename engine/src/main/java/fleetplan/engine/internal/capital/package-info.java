/** A plan as a manager signs it: spending, backlog and age by year and department, and what it rests on. */
@Internal
@NullMarked
package fleetplan.engine.internal.capital;

import fleetplan.engine.internal.Internal;
import org.jspecify.annotations.NullMarked;
