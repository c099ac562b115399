/** Which units do we replace, and when? */
@NullMarked
package fleetplan.web.schedule;

import org.jspecify.annotations.NullMarked;
