package fleetplan.bench;

import fleetplan.engine.budget.BudgetReport;
import fleetplan.engine.fixtures.BudgetedFleets;
import fleetplan.engine.fixtures.MeteredFleets;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Solver;
import fleetplan.engine.solve.StrategyResult;
import java.util.Locale;

/** Times the engine on fleets whose units all differ in use, meter and record. */
public final class UnitsBench {
    private static final int YEARS = 15;

    private UnitsBench() {}

    public static void main(String[] arguments) {
        run(40, 5_000, 5);
        run(200, 50_000, 1);
    }

    private static void run(int classes, int units, int runs) {
        Scenario fleet = MeteredFleets.allDifferent(1, classes, units, YEARS);
        String size = String.format(Locale.ROOT, "%,d different units in %d classes, %d years", units, classes, YEARS);
        Timing.measure("Best timing: " + size, 1, runs, () -> Solver.solve(fleet));

        Scenario budgeted = BudgetedFleets.under(fleet, BudgetedFleets.budget(fleet, 0.8));
        Strategy strategy = budgeted.strategies().get(1);
        StrategyResult result = new Solver(budgeted).solve(strategy);
        Timing.measure("Plan within a budget: " + size, 0, runs, () -> new Solver(budgeted).solve(strategy));
        double objective = result.outcome().measures().objective();
        double bound = ((BudgetReport.Planned) result.report()).bound();
        System.out.printf(
                Locale.ROOT, "    within %.5f%% of the bound%n", 100 * (bound - objective) / Math.abs(objective));
    }
}
