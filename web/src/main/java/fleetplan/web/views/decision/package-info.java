/** Weighing the strategies and choosing one. */
@NullMarked
package fleetplan.web.views.decision;

import org.jspecify.annotations.NullMarked;
