package fleetplan.engine.budget;

import fleetplan.engine.bellman.BellmanTable;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.plan.AgeCounts;
import fleetplan.engine.plan.ClassPlan;
import fleetplan.engine.plan.Plan;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A fleet, a horizon and a budget: what may be done with a unit, and what that is worth in the money of period 1. */
final class BudgetProblem {
    private final Scenario scenario;
    private final List<UnitCash> cash;
    private final List<AgeCounts> starts;
    private final Budget budget;
    private final int horizon;
    private final Allowance allowance;
    private final double[] discountByPeriod;
    private final boolean canBringMoneyIn;
    private final double[] dearestChargeByPeriod;

    BudgetProblem(Scenario scenario, List<UnitCash> cash, Budget budget, int horizon) {
        this.scenario = scenario;
        this.cash = cash;
        this.budget = budget;
        this.horizon = horizon;
        starts = cash.stream()
                .map(each -> AgeCounts.of(each.equipment().fleet()))
                .toList();
        allowance = new Allowance(scenario, budget, horizon);
        double discount = scenario.discountFactor();
        discountByPeriod = new double[horizon + 2];
        Arrays.setAll(discountByPeriod, period -> StrictMath.pow(discount, period - 1));
        canBringMoneyIn = IntStream.range(0, cash.size()).anyMatch(this::hasNegativeCharge);
        dearestChargeByPeriod = dearestCharges();
    }

    /**
     * Ruling out units that cost more than all the money there is keeps the bound from buying fractions of them. Where
     * a replacement can bring money in, nothing is ruled out.
     */
    private double[] dearestCharges() {
        double[] dearest = new double[horizon + 1];
        double[] limits = allowance.limits();
        for (int period = 1; period <= horizon; period++) {
            double limit = limits[allowance.windowOf(period)];
            dearest[period] = canBringMoneyIn ? Double.POSITIVE_INFINITY : limit + 2 * allowance.leeway(limit);
        }
        return dearest;
    }

    private boolean hasNegativeCharge(int classIndex) {
        for (int period = 1; period <= horizon && starts.get(classIndex).groups() > 0; period++) {
            for (int age = 0; age <= oldestAge(classIndex, period); age++) {
                if (allowance.charge(cash.get(classIndex), period, age) < 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The same terms with one amount for every window. */
    BudgetProblem withFlatAmount(double amount) {
        return new BudgetProblem(scenario, cash, budget.withFlatAmount(amount), horizon);
    }

    List<UnitCash> cash() {
        return cash;
    }

    AgeCounts start(int classIndex) {
        return starts.get(classIndex);
    }

    int horizon() {
        return horizon;
    }

    Allowance allowance() {
        return allowance;
    }

    /** Whether some replacement is charged less than nothing, so that spending can fall. */
    boolean canBringMoneyIn() {
        return canBringMoneyIn;
    }

    /** Whether even spending nothing passes a limit, which must then be negative, and no sale can make up for it. */
    boolean isShortFromTheStart() {
        return !canBringMoneyIn
                && Arrays.stream(allowance.excess(new double[allowance.windows()]))
                        .anyMatch(excess -> excess > 0);
    }

    long units() {
        return scenario.units();
    }

    /** The average price of a unit in period 1: the grain of the problem. */
    double typicalPrice() {
        return fleetPrice(1) / Math.max(1, units());
    }

    /** What it would cost to buy the whole fleet new. */
    double fleetPrice(int period) {
        double sum = 0;
        for (int i = 0; i < cash.size(); i++) {
            sum += starts.get(i).units() * cash.get(i).price(period);
        }
        return sum;
    }

    /** The oldest age of a class's table that a unit can have reached; -1 for a class without units. */
    int oldestAge(int classIndex, int period) {
        AgeCounts start = starts.get(classIndex);
        return start.groups() == 0
                ? -1
                : Math.min(cash.get(classIndex).lastAge(), start.age(start.groups() - 1) + period - 1);
    }

    double discount(int period) {
        return discountByPeriod[period];
    }

    boolean mayKeep(UnitCash unit, int period, int age) {
        return unit.mayKeep(period, age, horizon, scenario.endValue());
    }

    boolean mayCharge(int period, double charge) {
        return charge <= dearestChargeByPeriod[period];
    }

    double keepValue(UnitCash unit, int period, int age) {
        return discountByPeriod[period] * unit.keepFlow(period, age);
    }

    double replaceValue(UnitCash unit, int period, int age) {
        return discountByPeriod[period] * unit.replaceFlow(period, age);
    }

    double endValue(UnitCash unit, int age) {
        return discountByPeriod[horizon + 1] * unit.endValue(horizon, age, scenario.endValue());
    }

    /** The best plan if money were no object. */
    Plan unlimitedPlan() {
        Strategy.Optimal optimal = new Strategy.Optimal("", horizon);
        return eachClass(i -> ClassPlan.following(
                starts.get(i), BellmanTable.of(cash.get(i), optimal, horizon, scenario.endValue())));
    }

    /** The plan that replaces a unit only when it must. */
    Plan forcedOnlyPlan() {
        return eachClass(i -> ClassPlan.following(
                starts.get(i), horizon, (period, age, count) -> mayKeep(cash.get(i), period, age) ? 0 : count));
    }

    Plan eachClass(IntFunction<ClassPlan> planOfClass) {
        return new Plan(IntStream.range(0, cash.size()).mapToObj(planOfClass).toList());
    }

    double[] spending(Plan plan) {
        return allowance.spending(Projection.of(cash, plan));
    }

    /** Whatever a search claims, only this replay decides whether a plan fits and what it is worth. */
    Candidate replay(Plan plan) {
        Projection projection = Projection.of(cash, plan);
        double[] spending = allowance.spending(projection);
        return new Candidate(
                plan,
                projection.objective(scenario.endValue()),
                Arrays.stream(allowance.excess(spending)).sum(),
                allowance.flatAmountFor(spending));
    }
}
