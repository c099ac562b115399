/** The risk figures as sentences, tables and charts, for the Risk tab, the brief and the workbook. */
@NullMarked
package fleetplan.reports.risk;

import org.jspecify.annotations.NullMarked;
