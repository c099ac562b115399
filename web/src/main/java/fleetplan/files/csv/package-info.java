/** Writes tables as CSV. */
@NullMarked
package fleetplan.files.csv;

import org.jspecify.annotations.NullMarked;
