package fleetplan.engine.internal.capital;

import fleetplan.engine.budget.Allowance;
import fleetplan.engine.internal.advice.ScheduleSum;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.schedule.PeriodTotals;
import fleetplan.engine.schedule.Schedule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A plan's reported periods by year, for the whole fleet or one department.
 *
 * @param opening today, before any purchase
 */
public record CapitalPlan(long units, FleetState opening, List<PlanYear> years) {
    public CapitalPlan {
        years = List.copyOf(years);
    }

    public static CapitalPlan of(Scenario scenario, Strategy strategy, Projection projection) {
        return of(
                scenario,
                Schedule.of(projection.classes(), scenario.periods()),
                Census.of(projection),
                strategy.asBudgeted().map(budgeted -> Allowance.of(scenario, budgeted)));
    }

    /** The budget is the whole fleet's, so a department has none. */
    public static CapitalPlan ofDepartment(Scenario scenario, Projection projection, String name) {
        return of(
                scenario,
                Schedule.ofGroup(projection.classes(), scenario.periods(), name),
                Census.ofDepartment(projection, scenario.periods(), name),
                Optional.empty());
    }

    private static CapitalPlan of(Scenario scenario, Schedule schedule, Census census, Optional<Allowance> allowance) {
        int perYear = scenario.step().perYear();
        List<PeriodTotals> totals = schedule.totals();
        List<PlanYear> years = new ArrayList<>();
        for (int first = 1; first <= scenario.periods(); first += perYear) {
            int last = Math.min(scenario.periods(), first + perYear - 1);
            PeriodTotals end = totals.get(last - 1);
            years.add(new PlanYear(
                    first,
                    last,
                    ScheduleSum.of(totals.subList(first - 1, last)),
                    allowance.isEmpty()
                            ? OptionalDouble.empty()
                            : OptionalDouble.of(granted(allowance.get(), first, last)),
                    new FleetState(end.overdue(), end.overdueCost(), inYears(census.averageAge(last + 1), perYear))));
        }
        return new CapitalPlan(
                census.units(),
                new FleetState(census.due(), census.dueCost(), inYears(census.averageAge(1), perYear)),
                years);
    }

    private static double granted(Allowance allowance, int first, int last) {
        return IntStream.rangeClosed(allowance.windowOf(first), allowance.windowOf(last))
                .mapToDouble(allowance::amount)
                .sum();
    }

    /** An average age, from steps. */
    public static OptionalDouble inYears(OptionalDouble steps, int perYear) {
        return steps.stream().map(age -> age / perYear).findFirst();
    }

    public PlanYear firstYear() {
        return years.get(0);
    }

    public FleetState closing() {
        return years.get(years.size() - 1).closing();
    }

    public ScheduleSum total() {
        return years.stream().map(PlanYear::spending).reduce(ScheduleSum::plus).orElseThrow();
    }

    /** Empty where there is no budget. */
    public OptionalDouble totalBudget() {
        return years.stream().flatMapToDouble(year -> year.budget().stream()).reduce(Double::sum);
    }

    /** The first of the years with the highest net spending, from 0. */
    public int peakYear() {
        return years.indexOf(Collections.max(
                years, Comparator.comparingDouble(year -> year.spending().netCost())));
    }

    /** Whether there is a closing backlog, and another plan leaves more than half as much. */
    public boolean isBacklogMostlyAsIn(CapitalPlan other) {
        return closing().backlog() > 0 && other.closing().backlog() > closing().backlog() / 2;
    }

    /** The year, from 0, from which no unit is left overdue; empty where some are at the end. */
    public OptionalInt clearedFrom() {
        int year = years.size();
        while (year > 0 && years.get(year - 1).closing().overdue() == 0) {
            year--;
        }
        return year == years.size() ? OptionalInt.empty() : OptionalInt.of(year);
    }
}
