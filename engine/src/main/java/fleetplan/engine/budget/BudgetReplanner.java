package fleetplan.engine.budget;

import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.model.Moves;
import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.plan.Plan;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Plans the rest of a budgeted strategy's horizon again, from the fleet that some periods of a first plan leave. */
@Internal
public final class BudgetReplanner {
    private BudgetReplanner() {}

    /**
     * The whole plan, from period 1; empty where none is found within the budget.
     *
     * @param first the first plan, on the cash flows to plan with
     * @param done how many of its periods stand: a whole number of the budget's windows
     * @param carried the money that those periods left for the next
     */
    public static Optional<Plan> plan(
            Scenario scenario,
            Strategy.Budgeted strategy,
            Projection first,
            int done,
            double carried,
            Progress progress) {
        List<UnitCash> cash =
                first.classes().stream().map(ClassProjection::cash).toList();
        BudgetProblem rest = StrategyTerms.of(scenario, cash, strategy).after(done, first, carried);
        Optional<List<Moves>> later = strategy.needsSearch()
                ? Optional.ofNullable(Search.best(rest, progress).best()).map(Candidate::plan)
                : Optional.of(OldestFirst.plan(rest));
        return later.map(moves -> Plan.of(IntStream.range(0, moves.size())
                .mapToObj(i ->
                        first.classes().get(i).plan().moves().firstPeriods(done).followedBy(moves.get(i)))
                .toList()));
    }
}
