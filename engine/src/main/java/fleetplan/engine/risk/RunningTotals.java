package fleetplan.engine.risk;

import fleetplan.engine.scenario.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.StandardDeviation;

/** One plan's running totals in each future. Only percentiles are kept of past periods, so memory follows the draws. */
final class RunningTotals {
    private final Exposure exposure;
    private final double[] profit;
    private final double[] value;
    private final List<BudgetLedger> ledgers;
    private final List<Spread> band = new ArrayList<>();

    RunningTotals(Exposure exposure, Step step, int draws) {
        this.exposure = exposure;
        profit = new double[draws];
        value = new double[draws];
        ledgers = exposure.strategy()
                .asBudgeted()
                .map(budgeted -> Stream.generate(() -> new BudgetLedger(budgeted.budget(), step))
                        .limit(draws)
                        .toList())
                .orElse(List.of());
    }

    void addPeriod(int period, Futures futures) {
        Exposure.Period money = exposure.period(period);
        add(profit, money.profit().in(futures));
        add(value, money.value().in(futures));
        band.add(Spread.of(profit));
        double[] charges = money.charge().in(futures);
        for (int draw = 0; draw < ledgers.size(); draw++) {
            ledgers.get(draw).spend(period, charges[draw]);
        }
    }

    /** Later steps have mean 1, so the levels reached by now are the best forecast of all later ones. */
    void addClosingFleet(Futures futures) {
        add(value, exposure.closing().in(futures));
    }

    double[] longRunValues() {
        return value;
    }

    Simulation.Outlook outlook(BestValues best) {
        return new Simulation.Outlook(
                exposure.strategy().name(),
                band,
                Mean.of(profit).getAsDouble(),
                StandardDeviation.of(profit).getAsDouble(),
                Spread.of(value),
                Spread.of(best.regrets(value)),
                best.chanceBest(value),
                ledgers.isEmpty() ? null : overspending());
    }

    private Simulation.Overspending overspending() {
        double[] amounts = ledgers.stream().mapToDouble(BudgetLedger::overspent).toArray();
        long over = Arrays.stream(amounts).filter(amount -> amount > 0).count();
        return new Simulation.Overspending((double) over / amounts.length, Spread.of(amounts));
    }

    private static void add(double[] totals, double[] amounts) {
        for (int draw = 0; draw < totals.length; draw++) {
            totals[draw] += amounts[draw];
        }
    }
}
