package fleetplan.compute;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.fixtures.MeteredFleets;
import fleetplan.engine.fixtures.SyntheticFleets;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FootprintTest {
    private static final Scenario SMALL = PaperExample.scenario();
    private static final String TEXT = "x".repeat(1_600_000);
    private static final List<Double> NUMBERS = Collections.nCopies(100_000, 1.0);

    static Stream<Scenario> largeInOnePlace() {
        return Stream.of(
                SMALL.toBuilder().name(TEXT).build(),
                SMALL.toBuilder().notes(TEXT).build(),
                SMALL.toBuilder().currency(TEXT).build(),
                withClass(equipment -> equipment.name(TEXT)),
                withClass(equipment -> equipment.aliases(List.of(TEXT))),
                withClass(equipment -> equipment.fleet(List.of(new FleetRow(1, 1, TEXT)))),
                withClass(equipment -> equipment.priceGrowth(new Growth.Multipliers(NUMBERS))),
                withStrategy(new Strategy.Optimal(TEXT, null)),
                withStrategy(new Strategy.OldestFirst(
                        "Listed", null, new Budget(NUMBERS, Budget.Per.STEP, 0, Budget.Basis.NET, false))));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("largeInOnePlace")
    void noPartOfAScenarioIsHeldForFree(Scenario large) {
        assertThat(Footprint.of(SMALL)).isLessThan(10_000);
        assertThat(Footprint.of(large)).isGreaterThan(1_600_000);
        MemoryBudget budget = new MemoryBudget(Long.MAX_VALUE, Duration.ZERO);
        new MemoryClaim(budget).hold(large);
        assertThat(budget.used()).isEqualTo(Footprint.of(large));
    }

    /** Otherwise a scenario of 20 MB is too large to open. */
    @Test
    void aRowIsNotChargedForNumbersThatItLacks() {
        Scenario plain =
                withClass(equipment -> equipment.fleet(Collections.nCopies(10_000, new FleetRow(1, 1, "U1000000000"))));

        assertThat(Footprint.of(plain) / 10_000).isBetween(90L, 130L);
    }

    @Test
    void unitsThatDifferCountInEveryPeriodOfAPlan() {
        SolverFootprint alike = new SolverFootprint(SyntheticFleets.scenario(1, 2, 2_000, 25));
        SolverFootprint different = new SolverFootprint(MeteredFleets.allDifferent(1, 2, 2_000, 25));

        assertThat(different.ofResult(false) - alike.ofResult(false)).isGreaterThan(8L * 2_000 * 25);
        assertThat(different.toSolve()).isGreaterThan(10L * 1_000 * 25);
        assertThat(different.cellsOfWork()).isGreaterThan(10 * alike.cellsOfWork());
    }

    private static Scenario withClass(UnaryOperator<EquipmentClass.Builder> change) {
        return SMALL.toBuilder()
                .classes(
                        List.of(change.apply(SMALL.classes().get(0).toBuilder()).build()))
                .build();
    }

    private static Scenario withStrategy(Strategy strategy) {
        return SMALL.toBuilder().strategies(List.of(strategy)).build();
    }
}
