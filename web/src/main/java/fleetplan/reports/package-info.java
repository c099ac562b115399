/** Results as sentences, tables and charts, where more than one view or a view and the workbook show them. */
@NullMarked
package fleetplan.reports;

import org.jspecify.annotations.NullMarked;
