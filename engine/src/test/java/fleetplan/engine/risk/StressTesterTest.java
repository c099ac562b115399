package fleetplan.engine.risk;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fleetplan.engine.budget.Progress;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.fixtures.Seeded;
import fleetplan.engine.fixtures.SmallScenarios;
import fleetplan.engine.fixtures.SyntheticFleets;
import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.scenario.Driver;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.StressTest;
import fleetplan.engine.solve.Outcome;
import fleetplan.engine.solve.Result;
import fleetplan.engine.solve.Solver;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StressTesterTest {
    private static final Result PAPER = Solver.solve(PaperExample.scenario());

    @Seeded
    void planningAgainWithOptimalIsNeverWorseOverItsHorizon(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        StressTest test = new StressTest(
                List.of(Driver.values()).get(random.nextInt(3)),
                random.nextDouble(-0.9, 1),
                random.nextInt(1, 7),
                null,
                random.nextBoolean());
        StressResult.Row optimal = StressTester.run(
                        Solver.solve(SmallScenarios.random(seed, true, true)), test, Progress.IGNORED)
                .rows()
                .get(0);
        assertThat(requireNonNull(optimal.replanned()).objective())
                .isGreaterThanOrEqualTo(optimal.staying().objective() - 1e-6);
    }

    @Seeded
    void noMoveChangesNothing(int seed) {
        Result result = Solver.solve(SmallScenarios.random(seed, true, true));
        for (StressResult.Row row : StressTester.run(result, new StressTest(Driver.PRICE, 0, 2), Progress.IGNORED)
                .rows()) {
            assertThat(row.replanned()).isEqualTo(row.staying());
            assertThat(row.staying().longRunValue()).isCloseTo(row.planned(), within(1e-8));
        }
    }

    @Test
    void aPriceFallTakesResaleValuesWithItUnlessToldOtherwise() {
        // Strategy 4.1 invests 72 net, and every amount of it falls by 40%.
        StressResult.Course together = StressTester.run(PAPER, new StressTest(Driver.PRICE, -0.4, 1), Progress.IGNORED)
                .rows()
                .get(1)
                .staying();
        assertThat(together.totalProfit()).isCloseTo(159 + 0.4 * 72, within(1e-9));
        StressResult.Course alone = StressTester.run(
                        PAPER, new StressTest(Driver.PRICE, -0.4, 1, null, false), Progress.IGNORED)
                .rows()
                .get(1)
                .staying();
        assertThat(alone.totalProfit()).isCloseTo(159 + 0.4 * 14 * alone.replaced(), within(1e-9));
    }

    @Test
    void planningAgainFromPeriodOneIsSolvingTheChangedScenario() {
        Scenario cheaper = PaperExample.scenario().toBuilder()
                .classes(List.of(PaperExample.scenario().classes().get(0).toBuilder()
                        .price(7)
                        .build()))
                .build();
        StressResult stressed =
                StressTester.run(PAPER, new StressTest(Driver.PRICE, -0.5, 1, "Machine", false), Progress.IGNORED);
        for (Standings.Entry entry : Standings.of(Solver.solve(cheaper)).entries()) {
            assertThat(requireNonNull(stressed.row(entry.name()).orElseThrow().replanned())
                            .totalProfit())
                    .isEqualTo(entry.measures().totalProfit());
        }
    }

    @Test
    void decisionsBeforeTheMoveStand() {
        StressResult late = StressTester.run(PAPER, new StressTest(Driver.PRICE, -0.8, 7), Progress.IGNORED);
        assertThat(late.rows())
                .extracting(row -> requireNonNull(row.replanned()).totalProfit())
                .containsExactly(185.0, 159.0, 164.0, 178.0, 179.0);
    }

    @Test
    void aTestOnOneClassLeavesTheOthersAlone() {
        Result result = Solver.solve(SyntheticFleets.scenario(3, 2, 40, 6));
        Outcome planned = Standings.of(result).entries().get(0).outcome();
        ClassProjection second = planned.projection().classes().get(1);
        double running =
                IntStream.rangeClosed(3, 6).mapToDouble(second::operating).sum();
        StressResult stressed =
                StressTester.run(result, new StressTest(Driver.RUNNING, 0.25, 3, "Class 2", true), Progress.IGNORED);
        assertThat(stressed.rows().get(0).staying().totalProfit())
                .isCloseTo(planned.measures().totalProfit() + 0.25 * running, within(1e-4));
    }

    @Test
    void withNoMoveRegretIsTheGapInLongRunLoss() {
        StressResult stressed = StressTester.run(PAPER, new StressTest(Driver.RESALE, 0, 1), Progress.IGNORED);
        assertThat(stressed.leaders()).extracting(StressResult.Row::strategy).containsExactly("Strategy 4.1");
        assertThat(stressed.regret(stressed.rows().get(4))).isCloseTo(7.1 - 2.0, within(0.1));
    }
}
