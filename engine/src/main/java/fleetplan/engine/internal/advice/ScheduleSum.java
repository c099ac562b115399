package fleetplan.engine.internal.advice;

import fleetplan.engine.schedule.PeriodTotals;
import java.util.List;

/** Some periods of a schedule, added up. */
public record ScheduleSum(long units, double price, double resale, double netCost) {
    public static ScheduleSum of(List<PeriodTotals> periods) {
        return new ScheduleSum(
                periods.stream().mapToLong(PeriodTotals::units).sum(),
                periods.stream().mapToDouble(PeriodTotals::price).sum(),
                periods.stream().mapToDouble(PeriodTotals::resale).sum(),
                periods.stream().mapToDouble(PeriodTotals::netCost).sum());
    }

    public ScheduleSum plus(ScheduleSum other) {
        return new ScheduleSum(
                units + other.units, price + other.price, resale + other.resale, netCost + other.netCost);
    }
}
