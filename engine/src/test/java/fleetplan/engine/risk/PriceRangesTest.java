package fleetplan.engine.risk;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.budget.Progress;
import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.fixtures.SmallScenarios;
import fleetplan.engine.plan.AgeCounts;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Solver;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PriceRangesTest {
    private static AgeCounts replacedAt(Scenario scenario, Strategy strategy, double price) {
        Scenario repriced = scenario.toBuilder()
                .classes(List.of(
                        scenario.classes().get(0).toBuilder().price(price).build()))
                .build();
        return requireNonNull(new Solver(repriced).solve(strategy).outcome())
                .projection()
                .replaced(1);
    }

    private static void checkEveryStrategy(Scenario scenario) {
        for (Strategy strategy : scenario.strategies()) {
            PriceRanges.Range range = PriceRanges.of(
                            Solver.solve(scenario), (Strategy.Tabular) strategy, Progress.IGNORED)
                    .ranges()
                    .get(0);
            checkEdge(scenario, strategy, range.low(), 1.0 / PriceRanges.REACH, 1 - 1e-6);
            checkEdge(scenario, strategy, range.high(), PriceRanges.REACH, 1 + 1e-6);
        }
    }

    private static void checkEdge(
            Scenario scenario, Strategy strategy, PriceRanges.@Nullable Edge edge, double reach, double outward) {
        double price = scenario.classes().get(0).price();
        AgeCounts planned = replacedAt(scenario, strategy, price);
        double last = edge == null ? price * reach : edge.price();
        for (double share : new double[] {0.25, 0.5, 0.75, 0.999999}) {
            assertThat(replacedAt(scenario, strategy, price + share * (last - price)))
                    .isEqualTo(planned);
        }
        if (edge != null) {
            AgeCounts beyond = replacedAt(scenario, strategy, edge.price() * outward);
            assertThat(beyond).isNotEqualTo(planned);
            assertThat(beyond.units()).isEqualTo(edge.replacedBeyond());
        }
    }

    @ParameterizedTest
    @MethodSource("fleetplan.engine.fixtures.SmallScenarios#seeds")
    void justInsideTheDecisionsHoldAndJustOutsideOneChanges(int seed) {
        checkEveryStrategy(SmallScenarios.random(seed, true, true));
    }

    @Test
    void theSameHoldsAmongThePapersTies() {
        checkEveryStrategy(PaperExample.scenario());
    }

    @Test
    void aRuleThatFollowsTheEconomicLifeMovesWithThePrice() {
        Strategy.FixedAge atLife = new Strategy.FixedAge("At life", null, null);
        Scenario scenario =
                PaperExample.scenario().toBuilder().strategies(List.of(atLife)).build();
        assertThat(PriceRanges.of(Solver.solve(scenario), atLife, Progress.IGNORED)
                        .tightest())
                .isPresent();
        checkEveryStrategy(scenario);
    }

    @Test
    void aSetAgeHoldsAtAnyPrice() {
        PriceRanges ranges = PriceRanges.of(
                Solver.solve(PaperExample.scenario()), new Strategy.FixedAge("At 5", null, 5), Progress.IGNORED);
        assertThat(ranges.ranges()).containsExactly(new PriceRanges.Range("Machine", 14, 2, null, null));
        assertThat(ranges.tightest()).isEmpty();
    }
}
