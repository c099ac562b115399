package fleetplan.engine.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.fixtures.BudgetedFleets;
import fleetplan.engine.fixtures.Seeded;
import fleetplan.engine.fixtures.SyntheticFleets;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import java.util.List;
import org.junit.jupiter.api.Test;

class BranchAndPriceTest {
    @Seeded(count = 600)
    void noCutRulesOutTheBestPlanAndEnumeratingAtTheirPricesFindsIt(int seed) {
        RandomFleet fleet = RandomFleet.of(seed, 1);
        fleet.bestByTryingEveryPlan().ifPresent(best -> {
            BudgetProblem problem = fleet.problem();
            LagrangianRelaxation relaxation = new LagrangianRelaxation(problem);
            ColumnGeneration generation = new ColumnGeneration(problem, relaxation);
            ColumnGeneration.Solution solution = generation.solve(free(problem).pricing(problem), List.of());
            for (int round = 0; round < 3; round++) {
                List<Inequality> cuts = RoundingCuts.violatedBy(new FractionalPlan(problem, solution.flows()), problem);
                solution = generation.solve(solution, cuts, Double.NEGATIVE_INFINITY);
            }

            Enumeration.Answer answer =
                    Enumeration.beat(best - 0.01, problem, relaxation, solution.bound(), Progress.IGNORED);

            assertThat(solution.bound().value()).isGreaterThan(best - 1e-6);
            assertThat(problem.replay(answer.plan()).value()).isCloseTo(best, within(1e-6));
        });
    }

    @Seeded(count = 300)
    void columnGenerationComesAtLeastAsLowAsTheSmoothedBound(int seed) {
        RandomFleet fleet = RandomFleet.of(seed, 1_000);
        BudgetProblem problem = fleet.problem();
        RandomFleet.of(seed, 1).bestByTryingEveryPlan().ifPresent(best -> {
            LagrangianRelaxation relaxation = new LagrangianRelaxation(problem);
            DualBound smoothed = new MultiplierSearch(problem, relaxation).minimise(Progress.IGNORED);

            double bound = new ColumnGeneration(problem, relaxation)
                    .solve(free(problem).pricing(problem), List.of())
                    .bound()
                    .value();

            assertThat(bound).isBetween(1_000 * best - 1e-3, smoothed.value() + 0.01);
        });
    }

    /** Beside so poor a plan the cuts close none of the gap, so there is no enumeration and branching does all the work. */
    @Seeded(count = 300)
    void branchingAloneFindsAndProvesWhatEnumerationDoes(int seed) {
        RandomFleet fleet = RandomFleet.of(seed, 2);
        BudgetProblem problem = fleet.problem();
        Search.Finding enumerated = Search.best(problem, Progress.IGNORED);
        if (enumerated.best() != null) {
            double best = enumerated.best().value();
            Candidate poor =
                    new Candidate(List.of(), best - 1e6, enumerated.best().usage(), problem.constraints());
            LagrangianRelaxation relaxation = new LagrangianRelaxation(problem);
            double[] zero = free(problem).multipliers();

            BranchAndPrice.Answer answer = BranchAndPrice.improve(
                    poor, problem, relaxation, new DualBound(relaxation.bound(zero), zero), Progress.IGNORED);

            assertThat(answer.isProved()).isTrue();
            assertThat(answer.best().value()).isCloseTo(best, within(1e-6));
            fleet.assertAllowedAndWithinLimits(answer.best().plan());
        }
    }

    /** Its budget buys fewer than two of its dearest units a year. HiGHS reached -32,856,218 and a gap of 0.05%. */
    @Test
    void aTownWithAFewDearUnitsComesCloseToItsBound() {
        Scenario fleet = SyntheticFleets.scenario(2, 8, 120, 10);
        Strategy.WithinBudget strategy = new Strategy.WithinBudget("Budget", null, BudgetedFleets.budget(fleet, 0.8));

        Search.Finding finding = Search.best(BudgetProblem.of(fleet, UnitCash.of(fleet), strategy), Progress.IGNORED);

        assertThat(finding.best().value()).isGreaterThan(-32_856_218);
        assertThat(finding.bound())
                .isBetween(finding.best().value(), finding.best().value() * (1 - 0.0005));
    }

    private static DualBound free(BudgetProblem problem) {
        return new DualBound(
                Double.POSITIVE_INFINITY, new double[problem.constraints().rows()]);
    }
}
