package fleetplan.engine.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.fixtures.BudgetedFleets;
import fleetplan.engine.fixtures.Seeded;
import fleetplan.engine.fixtures.SyntheticFleets;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Outcome;
import fleetplan.engine.solve.Solver;
import fleetplan.engine.solve.StrategyResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold on fleets too large for brute force. */
class BudgetPropertiesTest {
    private static Scenario fleet(int seed) {
        Scenario scenario = SyntheticFleets.scenario(
                seed, 1 + seed % 5, List.of(10, 60, 3_000).get(seed % 3), 6 + seed % 4);
        scenario = seed % 2 == 0 ? scenario : BudgetedFleets.withAgeLimits(scenario);
        return seed % 8 == 5
                ? BudgetedFleets.monthly(scenario.toBuilder().periods(3).build(), 16)
                : scenario;
    }

    private static Budget budget(Scenario fleet, int seed) {
        Random random = new Random(31L * seed + 5_000);
        random.nextLong();
        Budget plain = BudgetedFleets.budget(fleet, 0.6 + random.nextDouble());
        return new Budget(
                plain.amounts(),
                plain.per(),
                plain.growth(),
                random.nextInt(3) == 0 ? Budget.Basis.GROSS : Budget.Basis.NET,
                random.nextInt(3) == 0);
    }

    @Seeded(count = 24)
    void aPlanFitsReplaysAndLiesBetweenOldestFirstAndTheBound(int seed) {
        Scenario fleet = fleet(seed);
        Budget budget = budget(fleet, seed);
        Solver solver = new Solver(fleet);
        StrategyResult result = solver.solve(new Strategy.WithinBudget("Best", null, budget));
        Outcome yardstick =
                solver.solve(new Strategy.OldestFirst("Oldest", null, budget)).outcome();
        boolean yardstickFits = TinyBudgets.fits(fleet, yardstick.projection(), budget);

        if (result.report() instanceof BudgetReport.NoPlan none) {
            assertThat(yardstickFits).isFalse();
            Budget least = budget.withFlatAmount(none.leastBudget());
            Outcome atLeast = solver.solve(new Strategy.WithinBudget("Least", null, least))
                    .outcome();
            assertThat(TinyBudgets.fits(fleet, atLeast.projection(), least)).isTrue();
            return;
        }
        BudgetReport.Planned planned = (BudgetReport.Planned) result.report();
        double objective = result.outcome().measures().objective();
        assertThat(TinyBudgets.fits(fleet, result.outcome().projection(), budget))
                .isTrue();
        assertThat(solver.evaluate(planned.plan()).measures())
                .isEqualTo(result.outcome().measures());
        assertThat(planned.bound()).isGreaterThanOrEqualTo(objective);
        assertThat(planned.shadowPrices())
                .hasSize(fleet.periods() / fleet.step().perYear())
                .allMatch(price -> price >= 0);
        if (yardstickFits) {
            assertThat(objective).isGreaterThanOrEqualTo(yardstick.measures().objective());
        }
    }

    @Seeded(count = 24)
    void anAmpleBudgetGivesTheOptimalStrategy(int seed) {
        Scenario fleet = fleet(seed);
        Strategy.WithinBudget terms = new Strategy.WithinBudget("Ample", null, budget(fleet, seed));
        double ample = new BudgetPlanner(fleet, UnitCash.of(fleet), terms).ampleBudget();
        Solver solver = new Solver(fleet);
        StrategyResult result = solver.solve(
                new Strategy.WithinBudget("Ample", null, terms.budget().withFlatAmount(ample)));

        assertThat(result.report().status()).isEqualTo(BudgetReport.Status.OPTIMAL);
        assertThat(result.outcome().measures())
                .isEqualTo(solver.solve(new Strategy.Optimal("No limit", null))
                        .outcome()
                        .measures());
    }

    @ParameterizedTest
    @CsvSource({
        "8, 120, false, 0.8, 1e-3",
        "40, 5000, false, 0.8, 2e-5",
        "40, 5000, true, 1.15, 1e-4",
        "1000, 1000, false, 0.8, 5e-5",
        "2, 9000000, false, 0.8, 1e-5"
    })
    void comesCloseToTheBound(int classes, int units, boolean ageLimits, double share, double relativeGap) {
        Scenario fleet = SyntheticFleets.scenario(1, classes, units, 10);
        fleet = ageLimits ? BudgetedFleets.withAgeLimits(fleet) : fleet;
        StrategyResult result =
                new Solver(fleet).solve(new Strategy.WithinBudget("Best", null, BudgetedFleets.budget(fleet, share)));
        double bound = ((BudgetReport.Planned) result.report()).bound();

        assertThat(result.outcome().measures().objective()).isBetween(bound - relativeGap * Math.abs(bound), bound);
    }

    @ParameterizedTest
    @ValueSource(doubles = {40_030_000, 40_350_000, 40_830_000})
    void looksAheadToYearsThatForcedReplacementsFill(double amount) {
        Scenario fleet = BudgetedFleets.withAgeLimits(SyntheticFleets.scenario(1, 40, 5_000, 20));
        StrategyResult result = new Solver(fleet).solve(new Strategy.WithinBudget("Tight", null, Budget.flat(amount)));
        double bound = ((BudgetReport.Planned) result.report()).bound();

        assertThat(result.outcome().measures().objective()).isCloseTo(bound, within(1e-3 * Math.abs(bound)));
    }

    @Test
    void aShadowPriceForetellsWhatALittleMoreMoneyGains() {
        Scenario fleet = SyntheticFleets.scenario(3, 40, 400_000, 8);
        double amount = BudgetedFleets.budget(fleet, 0.8).amounts().get(0);
        double extra = 0.002 * amount;
        Solver solver = new Solver(fleet);
        StrategyResult base = solver.solve(new Strategy.WithinBudget("Base", null, Budget.flat(amount)));
        Budget raised =
                new Budget(List.of(amount, amount + extra, amount), Budget.Per.STEP, 0, Budget.Basis.NET, false);
        double gained = solver.solve(new Strategy.WithinBudget("Raised", null, raised))
                        .outcome()
                        .measures()
                        .objective()
                - base.outcome().measures().objective();

        assertThat(((BudgetReport.Planned) base.report()).shadowPrices().get(1) * extra)
                .isCloseTo(gained, within(0.05 * gained));
    }

    @Test
    void givesTheSameAnswerEveryTime() {
        Scenario fleet = fleet(7);
        Strategy strategy = new Strategy.WithinBudget("Best", null, BudgetedFleets.budget(fleet, 1.1));

        assertThat(new Solver(fleet).solve(strategy).report())
                .isEqualTo(new Solver(fleet).solve(strategy).report());
    }

    @Test
    void progressOnlyRisesAndThrowingFromItCancels() {
        Scenario fleet = fleet(4);
        Strategy strategy = new Strategy.WithinBudget("Best", null, BudgetedFleets.budget(fleet, 0.7));
        List<Double> shares = new ArrayList<>();
        new Solver(fleet).solve(strategy, shares::add);

        assertThat(shares).hasSizeGreaterThan(10).isSorted().allMatch(share -> share >= 0 && share <= 1);
        assertThatThrownBy(() -> new Solver(fleet).solve(strategy, share -> {
                    if (share > 0.1) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
    }
}
