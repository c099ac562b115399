/** The Risk tab: what if the forecasts are wrong? */
@NullMarked
package fleetplan.web.views.risk;

import org.jspecify.annotations.NullMarked;
