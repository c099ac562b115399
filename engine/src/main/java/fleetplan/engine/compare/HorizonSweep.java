package fleetplan.engine.compare;

import fleetplan.engine.budget.Progress;
import fleetplan.engine.plan.Measures;
import fleetplan.engine.plan.Plan;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.TableLayout;
import fleetplan.engine.solve.Solver;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Tries the optimal and threshold rules at each horizon in a range, and merges those that give the same plan. */
public final class HorizonSweep {
    private HorizonSweep() {}

    /**
     * One plan for the reported periods.
     *
     * @param rules every rule and horizon that gives it, shortest horizon first
     * @param sameAs the names of the scenario's own tabular strategies that give it too
     */
    public record Variant(List<Strategy.Tabular> rules, Measures measures, List<String> sameAs) {
        public Variant {
            rules = List.copyOf(rules);
            sameAs = List.copyOf(sameAs);
        }
    }

    /** The longest horizon that a sweep of this scenario reaches within the limits on horizons and table cells. */
    public static int longestHorizon(Scenario scenario) {
        long cellsPerRow = scenario.classes().stream()
                .mapToLong(equipment -> equipment.lastAge() + 1L)
                .sum();
        int horizon = scenario.periods();
        long cells = 2 * cellsPerRow * horizon;
        while (horizon < Limits.HORIZON && cells + 2 * cellsPerRow * (horizon + 1) <= Limits.TABLE_CELLS) {
            horizon++;
            cells += 2 * cellsPerRow * horizon;
        }
        return longestForSingleUnits(scenario, horizon);
    }

    /** Classes that do not go by age alone have wider tables, with limits of their own. */
    private static int longestForSingleUnits(Scenario scenario, int atMost) {
        List<TableLayout> layouts = TableLayout.of(scenario).stream()
                .filter(layout -> !layout.isByAge())
                .toList();
        long oneRule = 0;
        long allRules = 0;
        for (int horizon = 1; horizon <= atMost; horizon++) {
            for (TableLayout layout : layouts) {
                oneRule += layout.columns(horizon) * layout.succession().choices() / 2;
            }
            allRules += horizon < scenario.periods() ? 0 : 2 * oneRule;
            if (oneRule > Limits.TABLE_CELLS || allRules > Limits.UNIT_TABLE_CELLS) {
                return Math.max(scenario.periods(), horizon - 1);
            }
        }
        return atMost;
    }

    /** Sweeps from the reported periods up to {@code lastHorizon}, which is at most {@link #longestHorizon}. */
    public static List<Variant> of(Scenario scenario, int lastHorizon, Progress progress) {
        int longest = longestHorizon(scenario);
        if (lastHorizon < scenario.periods() || lastHorizon > longest) {
            throw new InvalidScenarioException(
                    "horizon", "Choose a horizon from " + scenario.periods() + " to " + longest + ".");
        }
        Solver solver = new Solver(scenario, lastHorizon);
        Map<Plan, List<Strategy.Tabular>> rulesByPlan = new LinkedHashMap<>();
        for (int horizon = scenario.periods(); horizon <= lastHorizon; horizon++) {
            progress.reached((horizon - scenario.periods()) / (lastHorizon + 1.0 - scenario.periods()));
            for (Strategy.Tabular rule : List.of(
                    new Strategy.Optimal("optimal " + horizon, horizon),
                    new Strategy.Threshold("threshold " + horizon, horizon))) {
                Plan reported = solver.planOf(rule).firstPeriods(scenario.periods());
                rulesByPlan
                        .computeIfAbsent(reported, unused -> new ArrayList<>())
                        .add(rule);
            }
        }
        Map<Plan, List<String>> ownByPlan = new HashMap<>();
        for (Strategy strategy : scenario.strategies()) {
            strategy.asTabular()
                    .ifPresent(own -> ownByPlan
                            .computeIfAbsent(
                                    solver.planOf(own).firstPeriods(scenario.periods()), unused -> new ArrayList<>())
                            .add(own.name()));
        }
        return rulesByPlan.entrySet().stream()
                .map(same -> new Variant(
                        same.getValue(),
                        solver.evaluate(solver.planOf(same.getValue().get(0))).measures(),
                        ownByPlan.getOrDefault(same.getKey(), List.of())))
                .toList();
    }
}
