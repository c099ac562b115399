package fleetplan.engine.internal.capital;

import fleetplan.engine.internal.advice.ScheduleSum;
import java.util.OptionalDouble;

/**
 * Twelve months of a plan, or what is left of the reported periods. Money is undiscounted.
 *
 * @param budget what is granted for it, without what is carried in; empty where there is no budget
 * @param closing its overdue units are those that the year's last period keeps
 */
public record PlanYear(
        int firstPeriod, int lastPeriod, ScheduleSum spending, OptionalDouble budget, FleetState closing) {}
