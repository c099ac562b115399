/** Format 1: scenarios to and from JSON, and results to JSON. */
@NullMarked
package fleetplan.persistence.format;

import org.jspecify.annotations.NullMarked;
