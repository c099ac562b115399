/** The Next year view: starting the next year, and last year's plan against what was done. */
@NullMarked
package fleetplan.web.views.nextyear;

import org.jspecify.annotations.NullMarked;
