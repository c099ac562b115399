package fleetplan.bench;

import fleetplan.engine.budget.BudgetPlanner;
import fleetplan.engine.budget.BudgetReport;
import fleetplan.engine.budget.Progress;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.fixtures.BudgetedFleets;
import fleetplan.engine.fixtures.SyntheticFleets;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Solver;
import fleetplan.engine.solve.StrategyResult;
import fleetplan.persistence.format.ScenarioJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Times the budget planner and says how close to its bound it comes. Without arguments it runs generated fleets, and
 * HiGHS on the city. Given scenario files, it runs both on each one's first plan within a budget.
 */
public final class BudgetBench {
    private static final double SHARE_OF_NEED = 0.8;

    /** HiGHS may stop at this gap even where the planner came closer, which can only flatter HiGHS. */
    private static final double LOOSEST_GAP = 5e-5;

    private static final int HIGHS_SECONDS = 60;
    static final int WITHOUT_HIGHS = 0;

    private BudgetBench() {}

    public static void main(String[] files) throws IOException, InterruptedException {
        for (String file : files) {
            run(file, ScenarioJson.read(Files.readAllBytes(Path.of(file))), 9, HIGHS_SECONDS);
        }
        if (files.length == 0) {
            run("town (8 classes, 120 units, 10 years)", generated(8, 120, 10), 9, WITHOUT_HIGHS);
            run("city (40 classes, 5,000 units, 20 years)", generated(40, 5_000, 20), 15, HIGHS_SECONDS);
            Scenario limited = withAgeLimits(40, 5_000, 20);
            run(
                    "city with age limits",
                    BudgetedFleets.under(limited, BudgetedFleets.budget(limited, 1)),
                    5,
                    WITHOUT_HIGHS);
            run("register (1,000 classes of one unit, 20 years)", generated(1_000, 1_000, 20), 3, WITHOUT_HIGHS);
            run("state (200 classes, 50,000 units, 25 years)", generated(200, 50_000, 25), 5, WITHOUT_HIGHS);
            run("ten states (2,000 classes, 500,000 units, 25 years)", generated(2_000, 500_000, 25), 3, WITHOUT_HIGHS);
            leastBudget("town", withAgeLimits(8, 120, 10));
            leastBudget("town by the month", BudgetedFleets.monthly(withAgeLimits(8, 120, 10), 20));
            leastBudget("city", withAgeLimits(40, 5_000, 20));
            leastBudget("register", withAgeLimits(1_000, 1_000, 20));
            leastBudget("state", withAgeLimits(200, 50_000, 25));
        }
    }

    private static Scenario withAgeLimits(int classes, int units, int periods) {
        return BudgetedFleets.withAgeLimits(SyntheticFleets.scenario(1, classes, units, periods));
    }

    private static void leastBudget(String name, Scenario fleet) {
        Strategy.WithinBudget strategy = new Strategy.WithinBudget("Budget", null, BudgetedFleets.budget(fleet, 1));
        Timing.measure(
                "The least budget, with age limits: " + name,
                0,
                3,
                () -> new BudgetPlanner(fleet, UnitCash.of(fleet), strategy).leastBudget(Progress.IGNORED));
    }

    private static Scenario generated(int classes, int units, int periods) {
        Scenario fleet = SyntheticFleets.scenario(1, classes, units, periods);
        return BudgetedFleets.under(fleet, BudgetedFleets.budget(fleet, SHARE_OF_NEED));
    }

    static void run(String name, Scenario scenario, int runs, int highsSeconds)
            throws IOException, InterruptedException {
        Strategy.WithinBudget strategy = (Strategy.WithinBudget) scenario.strategies().stream()
                .filter(Strategy.WithinBudget.class::isInstance)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name + " has no strategy of type budget."));
        StrategyResult result = new Solver(scenario).solve(strategy);
        double millis = Timing.measure(
                        "Plan within a budget: " + name, runs / 2, runs, () -> new Solver(scenario).solve(strategy))
                .median();
        if (!(result.report() instanceof BudgetReport.Planned planned)) {
            System.out.println("    " + result.report());
            return;
        }
        double objective = result.outcome().measures().objective();
        double gap = (planned.bound() - objective) / Math.abs(objective);
        System.out.printf(Locale.ROOT, "    objective %,.0f, within %.5f%% of the bound%n", objective, 100 * gap);
        if (highsSeconds != WITHOUT_HIGHS) {
            double target = Math.max(gap, LOOSEST_GAP);
            System.out.println("    "
                    + Highs.solve(scenario, strategy, target, highsSeconds)
                            .map(highs -> compared(highs, target, millis))
                            .orElse(Highs.MISSING));
        }
    }

    private static String compared(Highs.Run highs, double target, double millis) {
        return String.format(
                Locale.ROOT,
                "HiGHS, asked for %.5f%%: %s; it takes %s%.0f times as long",
                100 * target,
                highs.described(),
                highs.gap() <= target ? "" : "more than ",
                1000 * highs.seconds() / millis);
    }
}
