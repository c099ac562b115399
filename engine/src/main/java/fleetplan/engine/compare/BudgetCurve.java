package fleetplan.engine.compare;

import fleetplan.engine.budget.BudgetPlanner;
import fleetplan.engine.budget.Progress;
import fleetplan.engine.cash.Tolerance;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.schedule.Schedule;
import fleetplan.engine.solve.Outcome;
import fleetplan.engine.solve.Solver;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What the best plan is worth at each flat yearly budget, from the least that works to where more stops helping. */
public record BudgetCurve(List<Point> points) {
    private static final int STEPS = 10;

    /** Above 1, so that the points lie closest where money is short and the curve bends most. */
    private static final double CROWDING = 1.8;

    /** The share of the progress that finding the least budget takes. */
    private static final double MIN_BUDGET_PROGRESS = 0.2;

    /**
     * The best plan at one budget.
     *
     * @param budget the terms of the plan, with its one yearly amount
     * @param overdue units at or past their life that the last reported period keeps
     */
    public record Point(Budget budget, double objective, long overdue, OptionalDouble closingAverageAge) {
        public double amount() {
            return budget.amounts().get(0);
        }
    }

    public BudgetCurve {
        points = List.copyOf(points);
    }

    /** What a point gives up against the last, which is as good as having no limit. */
    public double limitCost(Point point) {
        return points.get(points.size() - 1).objective - point.objective;
    }

    /** Of {@code terms}, all but the amounts are used. There are no points where its limit on emissions is out of reach. */
    public static BudgetCurve of(Scenario scenario, Strategy.WithinBudget terms, Progress progress) {
        int horizon = scenario.horizonOf(terms);
        Budget yearly = terms.budget().yearly(0);
        BudgetPlanner planner = new BudgetPlanner(scenario, UnitCash.of(scenario, horizon), terms.withBudget(yearly));
        double ample = planner.ampleBudget();
        if (Double.isNaN(ample)) {
            return new BudgetCurve(List.of());
        }
        double[] amounts = amounts(Math.min(ample, planner.leastBudget(progress.stage(0, MIN_BUDGET_PROGRESS))), ample);
        Solver solver = new Solver(scenario, horizon);
        Progress plans = progress.stage(MIN_BUDGET_PROGRESS, 1);
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < amounts.length; i++) {
            Budget budget = yearly.withFlatAmount(amounts[i]);
            Progress stage = plans.stage((double) i / amounts.length, (i + 1.0) / amounts.length);
            Outcome outcome = solver.solve(terms.withBudget(budget), stage).outcome();
            if (outcome != null) {
                points.add(point(budget, outcome, scenario.periods()));
            }
        }
        return new BudgetCurve(whileRising(points));
    }

    /** Round figures, but for the first, which is exactly the least. */
    private static double[] amounts(double least, double ample) {
        if (ample == least) {
            return new double[] {least};
        }
        BigDecimal gap = BigDecimal.valueOf((ample - least) / STEPS);
        int decimals = gap.scale() - gap.precision() + 1;
        DoubleStream above = IntStream.rangeClosed(1, STEPS)
                .mapToDouble(step -> step == STEPS
                        ? ample
                        : least + (ample - least) * StrictMath.pow((double) step / STEPS, CROWDING))
                .map(amount -> BigDecimal.valueOf(amount)
                        .setScale(decimals, RoundingMode.CEILING)
                        .doubleValue());
        return DoubleStream.concat(DoubleStream.of(least), above).distinct().toArray();
    }

    private static Point point(Budget budget, Outcome outcome, int periods) {
        long overdue = Schedule.of(outcome.projection().classes(), periods)
                .between(periods, periods)
                .totals()
                .get(0)
                .overdue();
        return new Point(
                budget,
                outcome.measures().objective(),
                overdue,
                outcome.measures().closingAverageAge());
    }

    private static List<Point> whileRising(List<Point> points) {
        int end = points.size();
        while (end > 1
                && !Tolerance.exceeds(points.get(points.size() - 1).objective, points.get(end - 2).objective, 0)) {
            end--;
        }
        return points.subList(0, end);
    }
}
