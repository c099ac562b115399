/** What have we saved? The list, and making, opening, renaming and archiving scenarios. */
@NullMarked
package fleetplan.web.scenarios;

import org.jspecify.annotations.NullMarked;
