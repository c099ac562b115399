/** One strategy's plan in a manager's words, alike on the Plan tab, in the brief and in the workbook. */
@NullMarked
package fleetplan.reports.plan;

import org.jspecify.annotations.NullMarked;
