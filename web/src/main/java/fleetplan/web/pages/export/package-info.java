/** A whole scenario as one file: the workbook, and the scenario's JSON out and in again. */
@NullMarked
package fleetplan.web.pages.export;

import org.jspecify.annotations.NullMarked;
