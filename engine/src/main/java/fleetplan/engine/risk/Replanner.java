package fleetplan.engine.risk;

import fleetplan.engine.bellman.BellmanTable;
import fleetplan.engine.budget.Progress;
import fleetplan.engine.plan.ClassPlan;
import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.plan.Plan;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.StressTest;
import fleetplan.engine.solve.Solver;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
        if (strategy instanceof Strategy.Budgeted budgeted) {
            return withinBudget(budgeted, progress);
        }
        return Optional.of(new Plan(staying.classes().stream()
                .map(each -> byTable((Strategy.Tabular) strategy, each))
                .toList()));
    }

    // A table's rows depend on later periods only, so from the move on they are those of a table made at the move.
    private ClassPlan byTable(Strategy.Tabular strategy, ClassProjection first) {
        BellmanTable table = BellmanTable.of(first.cash(), strategy, scenario.horizonOf(strategy), scenario.endValue());
        return ClassPlan.following(first.fleet(1), table.horizon(), (period, age, count) -> {
            if (period < test.fromPeriod()) {
                return first.replaced(period).countAt(age);
            }
            return table.decision(period, age).replaces() ? count : 0;
        });
    }

    private Optional<Plan> withinBudget(Strategy.Budgeted strategy, Progress progress) {
        // A year's money is planned as a whole, so a move within a budget year is answered when the next one begins.
        int span = strategy.budget().periodsPerAmount(scenario.step());
        int done = (test.fromPeriod() + span - 2) / span * span;
        if (done >= scenario.horizonOf(strategy)) {
            return Optional.of(staying.plan());
        }
        return new Remainder(scenario, test, strategy, done)
                .scenarioAfter(staying)
                .map(rest -> new Solver(rest)
                        .solve(rest.strategies().get(0), progress)
                        .outcome())
                .map(outcome -> joined(done, outcome.projection().plan()));
    }

    private Plan joined(int done, Plan rest) {
        List<ClassPlan> first = staying.plan().firstPeriods(done).classes();
        return new Plan(IntStream.range(0, first.size())
                .mapToObj(i -> new ClassPlan(
                        Stream.concat(first.get(i).replaced().stream(), rest.classes().get(i).replaced().stream())
                                .toList()))
                .toList());
    }
}
