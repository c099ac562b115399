/** The Fund view: what to set aside for a plan, and what the fund can pay. */
@NullMarked
package fleetplan.web.views.fund;

import org.jspecify.annotations.NullMarked;
