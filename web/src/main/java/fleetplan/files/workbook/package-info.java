/** Writes XLSX files. Start at {@link fleetplan.files.workbook.ScenarioWorkbook}. */
@NullMarked
package fleetplan.files.workbook;

import org.jspecify.annotations.NullMarked;
