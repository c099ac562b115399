/** What have we saved? The list, and making, opening, renaming and archiving scenarios. */
@NullMarked
package fleetplan.web.pages.list;

import org.jspecify.annotations.NullMarked;
