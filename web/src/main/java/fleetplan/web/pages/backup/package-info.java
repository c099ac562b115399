/** The administrator's download of the whole workspace. */
@NullMarked
package fleetplan.web.pages.backup;

import org.jspecify.annotations.NullMarked;
