package fleetplan.engine.risk;

import fleetplan.engine.bellman.LongRunTable;
import fleetplan.engine.budget.Progress;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Result;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;

/**
 * How a plan's money depends on the shocks. A plan that is not changed is linear in them, so a future is valued with a
 * few products a period, however many classes and units there are.
 */
final class Exposure {
    /** The long-run table adapts its decisions and so is not linear: its slope is a central difference of this step. */
    private static final double DIFFERENCE_STEP = 0.1;

    private final Standings.Entry entry;
    private final int periods;
    private final List<Period> byPeriod;
    private final LinearAmount closing = new LinearAmount();

    /** {@code value} is discounted to period 1; {@code charge} is what a budget is charged. */
    record Period(LinearAmount profit, LinearAmount value, LinearAmount charge) {}

    private Exposure(Standings.Entry entry, int periods) {
        this.entry = entry;
        this.periods = periods;
        byPeriod = Stream.generate(() -> new Period(new LinearAmount(), new LinearAmount(), new LinearAmount()))
                .limit(periods)
                .toList();
    }

    /** One for each strategy that has a plan. */
    static List<Exposure> of(Result result, Progress progress) {
        int periods = result.scenario().periods();
        List<Exposure> all = Standings.of(result).entries().stream()
                .map(entry -> new Exposure(entry, periods))
                .toList();
        for (int i = 0; i < result.cash().size(); i++) {
            progress.reached((double) i / result.cash().size());
            addClass(all, i, result.cash().get(i), periods);
        }
        return all;
    }

    private static void addClass(List<Exposure> all, int index, UnitCash cash, int periods) {
        LongRunTable longRun = LongRunTable.of(cash, periods);
        all.forEach(exposure -> exposure.add(index, cash, longRun, LinearAmount::addPlanned));
        for (Shock shock : Shock.values()) {
            if (shock.canMove(cash)) {
                for (double change : new double[] {DIFFERENCE_STEP, -DIFFERENCE_STEP}) {
                    UnitCash moved = shock.applyTo(cash, 1 + change);
                    LongRunTable movedLongRun = LongRunTable.of(moved, periods);
                    all.forEach(exposure -> exposure.add(
                            index, moved, movedLongRun, (linear, amount) -> linear.add(shock, amount / (2 * change))));
                }
            }
        }
    }

    private void add(int index, UnitCash cash, LongRunTable longRun, ObjDoubleConsumer<LinearAmount> to) {
        ClassProjection run = entry.outcome().projection().classes().get(index).repriced(cash, periods);
        Optional<Budget> budget = strategy().asBudgeted().map(Strategy.Budgeted::budget);
        double discount = 1;
        for (int period = 1; period <= periods; period++) {
            Period money = period(period);
            to.accept(money.profit(), run.profit(period));
            to.accept(money.value(), discount * run.cashFlow(period));
            if (budget.isPresent()) {
                to.accept(money.charge(), run.charge(budget.get().basis(), period));
            }
            discount *= cash.discount();
        }
        to.accept(closing, discount * longRun.closingValue(run.trajectory().fleet(periods + 1)));
    }

    Strategy strategy() {
        return entry.strategy();
    }

    Period period(int period) {
        return byPeriod.get(period - 1);
    }

    /** The closing fleet's long-run worth, discounted to period 1. */
    LinearAmount closing() {
        return closing;
    }
}
