/** Finds the columns of tables by age and of sale and cost records. */
@NullMarked
package fleetplan.files.records;

import org.jspecify.annotations.NullMarked;
