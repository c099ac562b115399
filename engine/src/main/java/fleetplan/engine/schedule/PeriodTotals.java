package fleetplan.engine.schedule;

/**
 * One period of a schedule, added up.
 *
 * @param netCost the period's investment
 * @param overdue units at or past their life that the plan keeps through the period
 * @param overdueCost the net cost of replacing those too, in that period
 */
public record PeriodTotals(
        int period, long units, double price, double resale, double netCost, long overdue, double overdueCost) {}
