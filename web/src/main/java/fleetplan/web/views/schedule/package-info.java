/** Which units do we replace, and when? */
@NullMarked
package fleetplan.web.views.schedule;

import org.jspecify.annotations.NullMarked;
