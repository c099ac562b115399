package fleetplan.engine.internal.capital;

import fleetplan.engine.budget.Allowance;
import fleetplan.engine.budget.OldestFirst;
import fleetplan.engine.budget.Progress;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.schedule.Schedule;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;

/**
 * The level yearly budget that clears the backlog by a period. It is spent on the oldest first, what is unspent is
 * carried over, and it also pays for the units that fall due meanwhile. A unit that no money could replace, such as one
 * pinned to stay, is left aside.
 */
public final class ClearingBudget {
    /** From 100 to 999: the amounts of three significant digits in one power of ten. */
    private static final int PER_DECADE = 900;

    /** An amount this many powers of ten below the dearest year's stands for too little. */
    private static final int DECADES_SEARCHED = 4;

    private final Scenario scenario;
    private final List<UnitCash> cash;
    private final Budget.Basis basis;
    private final int lastPeriod;

    private ClearingBudget(Scenario scenario, Budget.Basis basis, int lastPeriod) {
        this.scenario = scenario;
        this.basis = basis;
        this.lastPeriod = lastPeriod;
        cash = UnitCash.of(scenario);
    }

    /** An amount of three significant digits that clears the backlog, where the next lower one does not. */
    public static double of(Scenario scenario, Budget.Basis basis, int lastPeriod, Progress progress) {
        return new ClearingBudget(scenario, basis, lastPeriod).search(progress);
    }

    /** The same for one department's units alone. */
    public static double ofDepartment(
            Scenario scenario, String name, Budget.Basis basis, int lastPeriod, Progress progress) {
        List<EquipmentClass> classes = scenario.classes().stream()
                .map(equipment -> equipment.toBuilder()
                        .fleet(equipment.fleet().stream()
                                .filter(row -> row.facts().groupOrNone().equals(name))
                                .toList())
                        .build())
                .toList();
        return of(scenario.toBuilder().classes(classes).build(), basis, lastPeriod, progress);
    }

    private double search(Progress progress) {
        Projection unlimited = run(rule(Limits.AMOUNT));
        long unavoidable = overdue(unlimited);
        if (clears(0, unavoidable)) {
            return 0;
        }
        double enough = Arrays.stream(allowance(rule(Limits.AMOUNT)).spending(unlimited))
                .max()
                .orElseThrow();
        int high = rankAbove(enough);
        int low = high - DECADES_SEARCHED * PER_DECADE;
        double span = high - low;
        while (high - low > 1) {
            progress.reached(1 - (high - low) / span);
            int middle = Math.floorDiv(low + high, 2);
            if (clears(amountAt(middle), unavoidable)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return amountAt(high);
    }

    /** The round amounts in rising order, with 100 at rank 0. */
    private static double amountAt(int rank) {
        return BigDecimal.valueOf(100L + Math.floorMod(rank, PER_DECADE))
                .scaleByPowerOfTen(Math.floorDiv(rank, PER_DECADE))
                .doubleValue();
    }

    /** The rank of the first round amount that is at least this. */
    private static int rankAbove(double amount) {
        BigDecimal rounded = BigDecimal.valueOf(amount).round(new MathContext(3, RoundingMode.CEILING));
        int decade = rounded.precision() - rounded.scale() - 3;
        return decade * PER_DECADE + rounded.scaleByPowerOfTen(-decade).intValue() - 100;
    }

    private boolean clears(double amount, long unavoidable) {
        Strategy.OldestFirst rule = rule(amount);
        Projection projection = run(rule);
        return overdue(projection) <= unavoidable
                && allowance(rule).firstOverspent(projection).isEmpty();
    }

    private Strategy.OldestFirst rule(double amount) {
        return new Strategy.OldestFirst(
                "", scenario.periods(), new Budget(List.of(amount), Budget.Per.YEAR, 0, basis, true));
    }

    private Allowance allowance(Strategy.OldestFirst rule) {
        return Allowance.of(scenario, new Strategy.OldestFirst("", lastPeriod, rule.budget()));
    }

    private Projection run(Strategy.OldestFirst rule) {
        return Projection.of(cash, OldestFirst.plan(scenario, cash, rule));
    }

    private long overdue(Projection projection) {
        return Schedule.of(projection.classes(), lastPeriod)
                .between(lastPeriod, lastPeriod)
                .totals()
                .get(0)
                .overdue();
    }
}
