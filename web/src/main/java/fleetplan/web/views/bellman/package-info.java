/** Keep or replace, at this age in this year, and why? */
@NullMarked
package fleetplan.web.views.bellman;

import org.jspecify.annotations.NullMarked;
