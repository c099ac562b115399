/** What does the budget cost us, and what would more money buy? */
@NullMarked
package fleetplan.web.views.budget;

import org.jspecify.annotations.NullMarked;
