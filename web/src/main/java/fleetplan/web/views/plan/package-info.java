/** The chosen plan, and its brief for those who must approve it. */
@NullMarked
package fleetplan.web.views.plan;

import org.jspecify.annotations.NullMarked;
