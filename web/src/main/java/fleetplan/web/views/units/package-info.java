/** The Units tab: each unit's date and reason, its facts, and pins. */
@NullMarked
package fleetplan.web.views.units;

import org.jspecify.annotations.NullMarked;
