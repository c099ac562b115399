/** The Decision tab: choosing a strategy, and the brief that makes the case for it. */
@NullMarked
package fleetplan.web.views.decision;

import org.jspecify.annotations.NullMarked;
