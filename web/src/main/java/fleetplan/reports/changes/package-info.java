/** What differs between two scenarios, in words. */
@NullMarked
package fleetplan.reports.changes;

import org.jspecify.annotations.NullMarked;
