/** Saved scenarios, each a series of revisions that never change. */
@NullMarked
package fleetplan.persistence.scenarios;

import org.jspecify.annotations.NullMarked;
