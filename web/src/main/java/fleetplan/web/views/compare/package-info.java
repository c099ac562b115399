/** Which strategy, and what does it cost us? */
@NullMarked
package fleetplan.web.views.compare;

import org.jspecify.annotations.NullMarked;
