package fleetplan.bench;

import fleetplan.engine.budget.BudgetReport;
import fleetplan.engine.fixtures.BudgetedFleets;
import fleetplan.engine.fixtures.MeteredFleets;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Solver;
import fleetplan.engine.solve.StrategyResult;
import fleetplan.persistence.scenarios.NewRevision;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Times the engine and the pages on fleets whose units all differ in use, meter and record. */
public final class UnitsBench {
    private static final int YEARS = 15;

    private UnitsBench() {}

    public static void main(String[] arguments) throws IOException {
        timeEngine(40, 5_000, 5);
        timeEngine(200, 50_000, 3);
        timePages(40, 5_000, 30);
        timePages(200, 50_000, 7);
    }

    private static String size(int classes, int units) {
        return String.format(Locale.ROOT, "%,d different units in %d classes, %d years", units, classes, YEARS);
    }

    private static void timePages(int classes, int units, int runs) throws IOException {
        Scenario fleet = MeteredFleets.allDifferent(1, classes, units, YEARS).toBuilder()
                .strategies(List.of(new Strategy.Optimal("Best", null), new Strategy.FixedAge("When due", null, null)))
                .build();
        try (ScratchWorkspace workspace = new ScratchWorkspace()) {
            String id = workspace
                    .fill(store -> List.of(
                            store.create(NewRevision.of(fleet, "", "", "")).scenarioId()))
                    .get(0);
            String session = workspace.signIn();
            try (ServerProcess server = new ServerProcess(workspace.data())) {
                LoadClient client = new LoadClient(server.origin(), session, List.of(id), 1);
                String size = size(classes, units);
                Timing.measure("An edit with HTML: " + size, runs, runs, client.edits(id));
                Timing.measure(
                        "The list of units, sorted: " + size, runs / 2, runs, client.views(id + "/units?sort=running"));
                Timing.measure(
                        "The list of units, searched: " + size, runs / 2, runs, client.views(id + "/units?q=class+17"));
            }
        }
    }

    private static void timeEngine(int classes, int units, int runs) {
        Scenario fleet = MeteredFleets.allDifferent(1, classes, units, YEARS);
        String size = size(classes, units);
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
