package fleetplan.bench;

import fleetplan.engine.fixtures.BudgetedFleets;
import fleetplan.engine.fixtures.SyntheticFleets;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import java.io.IOException;
import java.util.List;

/** Small fleets, where an integer solver is at its best: the planner's plan and gap beside those of HiGHS in a set time. */
public final class TownsBench {
    private static final int TOWNS = 8;
    private static final int HIGHS_SECONDS = 2;

    private TownsBench() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        for (int seed = 1; seed <= TOWNS; seed++) {
            Scenario fleet = SyntheticFleets.scenario(seed, 8, 120, 10);
            Strategy.WithinBudget strategy =
                    new Strategy.WithinBudget("Budget", null, BudgetedFleets.budget(fleet, 0.8));
            Scenario town = fleet.toBuilder().strategies(List.of(strategy)).build();
            BudgetBench.run("town " + seed + " (8 classes, 120 units, 10 years)", town, 5, BudgetBench.WITHOUT_HIGHS);
            System.out.println(Highs.solve(town, strategy, 0, HIGHS_SECONDS)
                    .map(highs -> "    HiGHS: " + highs.described())
                    .orElse("    " + Highs.MISSING));
        }
    }
}
