package fleetplan.engine.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fleetplan.engine.budget.Progress;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.fixtures.Seeded;
import fleetplan.engine.fixtures.SmallScenarios;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.RiskSettings;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.Uncertainty;
import fleetplan.engine.solve.Result;
import fleetplan.engine.solve.Solver;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SimulationTest {
    private static final Result PAPER = Solver.solve(PaperExample.scenario());
    private static final double Z90 = 1.2815515655446004;

    private static Simulation run(Result result, Uncertainty uncertainty, int draws, int seed) {
        return Simulation.run(result, RiskSettings.DEFAULT.withSimulation(uncertainty, draws, seed), Progress.IGNORED);
    }

    /** One unit that must be replaced every year: it earns 50, costs 100 and sells for 30. */
    private static Result yearlyRenewal(int periods, int observedThrough) {
        return Solver.solve(Scenario.builder("Renewal", periods)
                .classes(List.of(EquipmentClass.builder("Unit", 100)
                        .curve(Curve.PROFIT, ByAge.of(50, 40))
                        .curve(Curve.RESALE, ByAge.of(60, 30).withObservedThrough(observedThrough))
                        .maxAge(1)
                        .fleet(List.of(new FleetRow(1, 1)))
                        .build()))
                .strategies(List.of(new Strategy.Optimal("Renew", null)))
                .build());
    }

    private static double logVariance(double margin) {
        return Math.pow(Math.log(1 + margin) / Z90, 2);
    }

    @Seeded
    void withNoUncertaintyTheBandCollapsesToThePlainResult(int seed) {
        Result result = Solver.solve(SmallScenarios.random(seed, true, true));
        Simulation simulation = run(result, Uncertainty.NONE, 100, seed);
        double bestCourse = LongRunValues.ofBestCourse(result);
        for (Standings.Entry entry : Standings.of(result).entries()) {
            Simulation.Outlook outlook = simulation.outlook(entry.name()).orElseThrow();
            for (int period = 1; period <= result.scenario().periods(); period++) {
                Spread band = outlook.cumulativeProfit().get(period - 1);
                assertThat(band.low())
                        .isEqualTo(band.high())
                        .isCloseTo(entry.measures().profitThrough(period), within(1e-9));
            }
            assertThat(outlook.longRunValue().median())
                    .isCloseTo(bestCourse - entry.measures().longRunLoss(), within(1e-8));
        }
    }

    @Test
    void theSameSeedGivesTheSameFiguresAndAnotherSeedOthers() {
        Simulation first = run(PAPER, Uncertainty.DEFAULT, 1_000, 7);
        assertThat(run(PAPER, Uncertainty.DEFAULT, 1_000, 7)).isEqualTo(first);
        assertThat(run(PAPER, Uncertainty.DEFAULT, 1_000, 8)).isNotEqualTo(first);
    }

    /** Shared links must not change when a library or the platform does. */
    @Test
    void theDefaultDrawsArePinned() {
        assertThat(Simulation.run(PAPER, RiskSettings.DEFAULT, Progress.IGNORED)
                        .outlooks()
                        .get(1)
                        .totalProfit())
                .isEqualTo(new Spread(143.49722906288446, 158.6695326296993, 175.17425901723897));
    }

    @Test
    void aSmallCaseHasItsClosedFormMeanAndSpread() {
        Simulation.Outlook outlook = run(yearlyRenewal(3, 1), new Uncertainty(0.2, 0, 0.1, 0), 100_000, 1)
                .outlooks()
                .get(0);
        // The total is 50 (1 + Q1 + Q2) - 70 (1 + P1 + P2), and Cov(X_i, X_j) = exp(v min(i, j)) - 1.
        DoubleFunction<Double> variance = v -> 3 * Math.expm1(v) + Math.expm1(2 * v);
        double deviation =
                Math.sqrt(50 * 50 * variance.apply(logVariance(0.1)) + 70 * 70 * variance.apply(logVariance(0.2)));
        assertThat(outlook.meanProfit()).isCloseTo(-60, within(4 * deviation / Math.sqrt(100_000)));
        assertThat(outlook.profitDeviation()).isCloseTo(deviation, within(0.01 * deviation));
    }

    @Test
    void aMarginIsTheTenthAndNinetiethPercentileOneYearAhead() {
        Spread total = run(yearlyRenewal(2, 1), new Uncertainty(0, 0, 0.2, 0), 100_000, 1)
                .outlooks()
                .get(0)
                .totalProfit();
        double median = 50 * Math.exp(-logVariance(0.2) / 2);
        assertThat(total.high()).isCloseTo(-90 + median * 1.2, within(0.2));
        assertThat(total.low()).isCloseTo(-90 + median / 1.2, within(0.2));
    }

    @Test
    void onlyUnobservedAgesCarryTheFurtherMargin() {
        Uncertainty unobservedOnly = new Uncertainty(0, 0, 0, 0.3);
        assertThat(run(yearlyRenewal(2, 1), unobservedOnly, 1_000, 1)
                        .outlooks()
                        .get(0)
                        .profitDeviation())
                .isZero();
        assertThat(run(yearlyRenewal(2, 0), unobservedOnly, 100_000, 1)
                        .outlooks()
                        .get(0)
                        .profitDeviation())
                .isCloseTo(60 * Math.sqrt(Math.expm1(logVariance(0.3))), within(0.15));
    }

    @Test
    void uncertaintyGrowsWithTimeAndNotWithTheNumberOfSteps() {
        Uncertainty uncertainty = new Uncertainty(0.2, 0, 0, 0);
        Futures monthly = new Futures(uncertainty, Step.MONTH, 100_000, 1, false);
        IntStream.range(0, 48).forEach(month -> monthly.nextPeriod());
        Spread moves = Spread.of(monthly.moves(Shock.PRICE));
        assertThat((1 + moves.high()) / (1 + moves.median())).isCloseTo(1.2 * 1.2, within(0.01));
    }

    @Test
    void theClosingFleetMovesWithTheLevelsReached() {
        Result result = yearlyRenewal(1, 1);
        Spread value = run(result, new Uncertainty(0, 0, 0.2, 0), 100_000, 1)
                .outlooks()
                .get(0)
                .longRunValue();
        // After period 1 the unit runs one sure year, then four more less the chance of a sale: 4/5 + 3/5 + 2/5 + 1/5.
        double laterEarnings = 50 * 3;
        double median = laterEarnings * Math.exp(-logVariance(0.2) / 2);
        assertThat(value.high() - value.low()).isCloseTo(median * (1.2 - 1 / 1.2), within(0.7));
    }

    @Test
    void strategiesWithOnePlanShareTheirWins() {
        Scenario twins = PaperExample.scenario().toBuilder()
                .strategies(List.of(
                        new Strategy.Optimal("A", 10), new Strategy.Optimal("B", 10), new Strategy.Optimal("C", 6)))
                .build();
        List<Simulation.Outlook> outlooks =
                run(Solver.solve(twins), Uncertainty.DEFAULT, 2_000, 1).outlooks();
        assertThat(outlooks.get(0).chanceBest())
                .isPositive()
                .isEqualTo(outlooks.get(1).chanceBest());
        assertThat(outlooks.stream().mapToDouble(Simulation.Outlook::chanceBest).sum())
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void aLongScenarioGetsFewerDraws() {
        assertThat(run(yearlyRenewal(600, 1), Uncertainty.NONE, Limits.DRAWS, 1).draws())
                .isEqualTo(16_666);
    }
}
