package fleetplan.engine.budget;

import fleetplan.engine.cash.Tolerance;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A budget laid over a horizon. A <i>window</i> is the run of periods that one amount covers: a step, or twelve months.
 * Windows count from 0 and periods from 1. A last, part year has a whole year's amount.
 */
public final class Allowance {
    private final Budget budget;
    private final int horizon;
    private final int windowLength;
    private final double[] amounts;
    private final double cheapestPrice;

    Allowance(Scenario scenario, Budget budget, int horizon) {
        this.budget = budget;
        this.horizon = horizon;
        windowLength = budget.periodsPerAmount(scenario.step());
        amounts = new double[windowOf(horizon) + 1];
        Arrays.setAll(amounts, window -> budget.amount(window, scenario.step()));
        cheapestPrice = scenario.classes().stream()
                .mapToDouble(EquipmentClass::price)
                .min()
                .orElse(0);
    }

    public static Allowance of(Scenario scenario, Strategy.Budgeted strategy) {
        return new Allowance(scenario, strategy.budget(), scenario.horizonOf(strategy));
    }

    public int windows() {
        return amounts.length;
    }

    /** Whether each window is a single period. */
    public boolean isByPeriod() {
        return windowLength == 1;
    }

    public int windowOf(int period) {
        return (period - 1) / windowLength;
    }

    public int firstPeriod(int window) {
        return window * windowLength + 1;
    }

    public int lastPeriod(int window) {
        return Math.min(horizon, (window + 1) * windowLength);
    }

    /** The money granted for a window, without what is carried into it. */
    public double amount(int window) {
        return amounts[window];
    }

    /** A period's part of its window's amount, were that spread evenly. */
    public double evenShare(int period) {
        return amounts[windowOf(period)] / windowLength;
    }

    /** What a plan is charged in each window. */
    public double[] spending(Projection projection) {
        double[] spending = new double[windows()];
        for (int period = 1; period <= horizon; period++) {
            spending[windowOf(period)] += projection.charge(budget.basis(), period);
        }
        return spending;
    }

    /** The first window in which a plan spends more than it has. */
    public OptionalInt firstOverspent(Projection projection) {
        double[] excess = excess(spending(projection));
        return IntStream.range(0, excess.length)
                .filter(window -> excess[window] > 0)
                .findFirst();
    }

    boolean carriesOver() {
        return budget.carryOver();
    }

    double charge(UnitCash cash, int period, int age) {
        return cash.charge(budget.basis(), period, age);
    }

    /** The most that may be spent in each window, or under carry-over by the end of each. */
    double[] limits() {
        return counted(amounts);
    }

    /** Amounts by window as the limits count them: as they are, or under carry-over as running totals. */
    double[] counted(double[] byWindow) {
        double[] counted = byWindow.clone();
        if (carriesOver()) {
            for (int window = 1; window < counted.length; window++) {
                counted[window] += counted[window - 1];
            }
        }
        return counted;
    }

    /** The reverse of {@link #counted}. */
    double[] uncounted(double[] counted) {
        return IntStream.range(0, counted.length)
                .mapToDouble(window -> counted[window] - (carriesOver() && window > 0 ? counted[window - 1] : 0))
                .toArray();
    }

    /** How far spending passes each limit; 0 where it does not, or only by rounding. */
    double[] excess(double[] spending) {
        double[] excess = counted(spending);
        double[] limits = limits();
        Arrays.setAll(
                excess,
                window -> Tolerance.exceeds(excess[window], limits[window], cheapestPrice)
                        ? excess[window] - limits[window]
                        : 0);
        return excess;
    }

    /** What a unit of money loses by being unspent at the end of a window, given each window's price of money. */
    double lapsingPrice(double[] prices, int window) {
        return prices[window] - (carriesOver() && window + 1 < prices.length ? prices[window + 1] : 0);
    }

    /** How far a search may pass a limit: well inside what {@link #excess} forgives, whatever the order of adding. */
    double leeway(double limit) {
        return Tolerance.RELATIVE / 2 * Math.max(Math.abs(limit), cheapestPrice);
    }

    /** The smallest amount, the same in every window and not below 0, that covers this spending. */
    double flatAmountFor(double[] spending) {
        double[] counted = counted(spending);
        return IntStream.range(0, counted.length)
                .mapToDouble(window -> counted[window] / (carriesOver() ? window + 1 : 1))
                .reduce(0, Math::max);
    }
}
