package fleetplan.engine.risk;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.budget.Progress;
import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.fixtures.Seeded;
import fleetplan.engine.fixtures.SmallScenarios;
import fleetplan.engine.plan.AgeCounts;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Solver;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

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

    @Seeded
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

    @Test
    void theTightestClassIsTheOneNearestAnEdgeAsAShareOfItsPrice() {
        PriceRanges.Range down =
                new PriceRanges.Range("Down", 8, 0, new PriceRanges.Edge(6, 1), new PriceRanges.Edge(16, 1));
        PriceRanges.Range up = new PriceRanges.Range("Up", 800, 0, null, new PriceRanges.Edge(900, 1));
        PriceRanges.Range steady = new PriceRanges.Range("Steady", 1, 0, null, null);

        assertThat(down.leeway()).isEqualTo(0.25);
        assertThat(up.leeway()).isEqualTo(0.125);
        assertThat(new PriceRanges(List.of(steady, down, up), 0).tightest()).contains(up);
    }

    @Test
    void classesComeDearestToRenewFirstAndThoseWithNoUnitsAreNotMissed() {
        Scenario paper = PaperExample.scenario();
        EquipmentClass.Builder machine = paper.classes().get(0).toBuilder();
        List<EquipmentClass> classes = List.of(
                machine.name("Empty").fleet(List.of()).build(),
                machine.name("Many")
                        .price(14)
                        .fleet(List.of(new FleetRow(1, 6)))
                        .build(),
                machine.name("Dear")
                        .price(100)
                        .fleet(List.of(new FleetRow(1, 1)))
                        .build());

        PriceRanges found = PriceRanges.of(
                Solver.solve(paper.toBuilder().classes(classes).build()),
                new Strategy.Optimal("Best", null),
                Progress.IGNORED);

        assertThat(found.ranges()).extracting(PriceRanges.Range::className).containsExactly("Dear", "Many");
        assertThat(found.leftOut()).isZero();
    }
}
