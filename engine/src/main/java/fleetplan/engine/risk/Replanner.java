package fleetplan.engine.risk;

import fleetplan.engine.bellman.BellmanTable;
import fleetplan.engine.budget.BudgetReplanner;
import fleetplan.engine.budget.Progress;
import fleetplan.engine.internal.model.Moves;
import fleetplan.engine.internal.model.Policy;
import fleetplan.engine.internal.model.Trajectory;
import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.plan.Plan;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.StressTest;
import java.util.Optional;

/** Plans again when a stress test begins, by the same rule and to the same last period, from the fleet there is by then. */
final class Replanner {
    private final Scenario scenario;
    private final StressTest test;
    private final Projection staying;

    /** {@code staying} is the first plan, run on the stressed cash flows. */
    Replanner(Scenario scenario, StressTest test, Projection staying) {
        this.scenario = scenario;
        this.test = test;
        this.staying = staying;
    }

    /** The whole plan, from period 1; empty where none is found within a budget. */
    Optional<Plan> plan(Strategy strategy, Progress progress) {
        Optional<Strategy.Tabular> tabular = strategy.asTabular();
        return tabular.isPresent()
                ? Optional.of(Plan.of(staying.classes().stream()
                        .map(each -> byTable(tabular.get(), each))
                        .toList()))
                : withinBudget(
                        strategy.asSearched()
                                .map(Strategy.Budgeted.class::cast)
                                .or(strategy::asBudgeted)
                                .orElseThrow(),
                        progress);
    }

    // A table's rows depend on later periods only, so from the shock on they are those of a table made at the shock.
    private Moves byTable(Strategy.Tabular strategy, ClassProjection first) {
        int horizon = scenario.horizonOf(strategy);
        Policy before = first.plan().moves();
        Policy after = BellmanTable.of(first.cash(), strategy, horizon, scenario.endValue())
                .policy();
        Policy both = (period, fleet) -> (period < test.fromPeriod() ? before : after).moves(period, fleet);
        return Trajectory.of(first.cash().model(), horizon, both).moves();
    }

    private Optional<Plan> withinBudget(Strategy.Budgeted strategy, Progress progress) {
        // A year's money is planned as a whole, so a shock within a budget year is answered when the next one begins.
        int span = strategy.budget().periodsPerAmount(scenario.step());
        int done = (test.fromPeriod() + span - 2) / span * span;
        if (done >= scenario.horizonOf(strategy)) {
            return Optional.of(staying.plan());
        }
        double carried = strategy.budget().isLimit()
                ? BudgetLedger.after(done, strategy.budget(), scenario.step(), staying)
                        .carried()
                : 0;
        return BudgetReplanner.plan(scenario, strategy, staying, done, carried, progress);
    }
}
