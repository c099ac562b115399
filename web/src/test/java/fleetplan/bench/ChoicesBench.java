package fleetplan.bench;

import fleetplan.engine.fixtures.BudgetedFleets;
import fleetplan.engine.fixtures.FleetsWithChoices;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Solver;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Times plans among overhauls and electric options, under a budget and a limit on emissions, and HiGHS beside them. */
public final class ChoicesBench {
    private static final int YEARS = 15;

    private ChoicesBench() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        withinBudget(40, 5_000, BudgetBench.WITHOUT_HIGHS);
        withinBothLimits(40, 5_000);
        // The first two are sizes at which HiGHS reaches the same gap within a few minutes.
        withinBudget(2, 44, 600);
        withinBudget(3, 45, 600);
        withinBudget(4, 500, 60);
    }

    private static void withinBudget(int classes, int units, int highsSeconds)
            throws IOException, InterruptedException {
        Scenario fleet = FleetsWithChoices.goingElectric(1, classes, units, YEARS);
        Strategy tight = new Strategy.WithinBudget("Budget", null, BudgetedFleets.budget(fleet, 0.8));
        BudgetBench.run(
                size(classes, units),
                fleet.toBuilder().strategies(List.of(tight)).build(),
                5,
                highsSeconds);
    }

    private static void withinBothLimits(int classes, int units) throws IOException, InterruptedException {
        Scenario fleet = FleetsWithChoices.goingElectric(1, classes, units, YEARS);
        Budget ample = BudgetedFleets.budget(fleet, 1.1);
        Projection cheapest = new Solver(fleet)
                .solve(new Strategy.WithinBudget("Budget", null, ample))
                .outcome()
                .projection();
        Strategy both = new Strategy.WithinBudget(
                "Both", null, ample, List.of(), FleetsWithChoices.fallingLimit(cheapest, YEARS, 0.5));
        BudgetBench.run(
                size(classes, units) + ", emissions halved",
                fleet.toBuilder().strategies(List.of(both)).build(),
                3,
                BudgetBench.WITHOUT_HIGHS);
    }

    private static String size(int classes, int units) {
        return String.format(
                Locale.ROOT, "%,d different units in %d classes with options and overhauls", units, classes);
    }
}
