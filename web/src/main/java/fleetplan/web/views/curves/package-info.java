/** Where a class's figures by age come from, how long it is cheapest to own, and the tools that improve them. */
@NullMarked
package fleetplan.web.views.curves;

import org.jspecify.annotations.NullMarked;
