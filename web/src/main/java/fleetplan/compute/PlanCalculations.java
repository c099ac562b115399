package fleetplan.compute;

import fleetplan.engine.budget.Progress;
import fleetplan.engine.internal.capital.ClearingBudget;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Outcome;
import fleetplan.engine.solve.StrategyResult;
import java.util.Optional;
import java.util.function.Function;

/** What is worked out beside a plan, in the background and cached. Each is empty until it is ready. */
public final class PlanCalculations {
    private final Solutions solutions;
    private final Calculation<Clearing, Double> clearing;

    private record Clearing(Scenario scenario, Optional<String> department, Budget.Basis basis, int lastPeriod) {
        double solve(Progress progress) {
            return department
                    .map(name -> ClearingBudget.ofDepartment(scenario, name, basis, lastPeriod, progress))
                    .orElseGet(() -> ClearingBudget.of(scenario, basis, lastPeriod, progress));
        }

        Demand demand() {
            SolverFootprint footprint = new SolverFootprint(scenario);
            return new Demand(scenario, footprint.toSolve() + 2 * footprint.ofResult(false), Double.BYTES);
        }
    }

    public PlanCalculations(Solutions solutions) {
        this.solutions = solutions;
        clearing = solutions.background().calculation(Clearing::solve, Clearing::demand);
    }

    /** The level yearly budget that leaves no unit of the fleet, or of a department, overdue in a period. */
    public Optional<Double> clearingBudget(
            Scenario scenario, Optional<String> department, Budget.Basis basis, int lastPeriod, Requester requester) {
        Scenario inputs =
                Solutions.planInputs(scenario, new Strategy.OldestFirst("", scenario.periods(), Budget.flat(0)));
        return requester.ask(
                clearing, new Clearing(inputs, department, basis, lastPeriod), "the budget that clears the backlog");
    }

    /** A strategy from outside the scenario. The label completes "Working out ...". */
    public Optional<StrategyResult> solve(Scenario scenario, Strategy strategy, String label, Requester requester) {
        return solutions.ofOther(scenario, strategy, label, requester);
    }

    /** For strategies that need no search, which are waited for. */
    public Function<Strategy, Outcome> outcomes(Scenario scenario, Requester requester) {
        return strategy -> solve(scenario, strategy, "", requester)
                .map(StrategyResult::outcome)
                .orElseThrow();
    }
}
