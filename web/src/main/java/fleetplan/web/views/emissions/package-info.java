/** The Emissions view: cost against emissions, and targets. */
@NullMarked
package fleetplan.web.views.emissions;

import org.jspecify.annotations.NullMarked;
