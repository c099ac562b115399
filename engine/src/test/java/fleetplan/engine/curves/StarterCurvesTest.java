package fleetplan.engine.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.OperatingAt;
import fleetplan.engine.scenario.PastLastAge;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Result;
import fleetplan.engine.solve.Solver;
import fleetplan.engine.solve.Warning;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class StarterCurvesTest {
    @ParameterizedTest
    @EnumSource(Step.class)
    void economicLifeIsTheGivenLifeUpToFiftyYears(Step step) {
        Random random = new Random(step.perYear());
        for (int life = 1;
                life <= Math.min(StarterCurves.LONGEST_LIFE, 50 * step.perYear());
                life += 1 + life / 50 * 6) {
            for (double rate : new double[] {0, -0.01, 0.05, 0.25 * random.nextDouble()}) {
                double price = StrictMath.pow(10, 9 * random.nextDouble() - 1);
                EquipmentClass made = StarterCurves.equipment("Van", price, life, step, rate);

                Result result = Solver.solve(
                        scenario(made).step(step).discountRate(rate).build());

                assertThat(result.economicLives().get(0).periods())
                        .as("price %s at %s", price, rate)
                        .isEqualTo(life);
                assertThat(result.warnings()).extracting(Warning::code).containsExactly(Warning.Code.ASSUMED);
                assertThat(made.curves().get(Curve.COST).values()).isSorted();
                assertThat(made.resale().values()).isSortedAccordingTo(Comparator.reverseOrder());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 15, 40})
    void followsAScenariosTimingAndReachesItsFixedAges(int life) {
        Scenario.Builder settings = scenario(StarterCurves.equipment("Van", 100, 20, Step.YEAR, 0))
                .discountRate(0.12)
                .operatingAt(OperatingAt.END)
                .strategies(List.of(new Strategy.FixedAge("At 25", null, 25)));

        EquipmentClass made = StarterCurves.equipment("Van", 40_000, life, settings.build());

        Result result = Solver.solve(settings.classes(List.of(made)).build());
        assertThat(result.economicLives().get(0).periods()).isEqualTo(life);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 10, 30})
    void aUnitFarPastItsLifeIsWorthReplacing(int life) {
        EquipmentClass made = StarterCurves.equipment("Van", 40_000, life, Step.YEAR, 0.05).toBuilder()
                .fleet(List.of(new FleetRow(90, 1)))
                .build();

        Result result = Solver.solve(scenario(made)
                .discountRate(0.05)
                .strategies(List.of(new Strategy.Optimal("Best", 200)))
                .build());

        assertThat(result.strategies().get(0).outcome().projection().replaced(1).units())
                .isEqualTo(1);
    }

    @Test
    void curvesAreRoundAssumedAndModest() {
        EquipmentClass van = StarterCurves.equipment("Van", 40_000, 10, Step.YEAR, 0.05);

        assertThat(van.name()).isEqualTo("Van");
        assertThat(van.lastAge()).isEqualTo(15);
        assertThat(van.life()).isEqualTo(10);
        assertThat(van.pastLastAge()).isEqualTo(PastLastAge.TREND);
        assertThat(van.fleet()).isEmpty();
        assertThat(van.resale().values()).startsWith(36_000.0).contains(6_000.0);
        assertThat(van.curves().values()).allSatisfy(curve -> {
            assertThat(curve.observedThrough()).isEqualTo(-1);
            assertThat(curve.values()).allMatch(value -> value % 10 == 0);
        });
    }

    @ParameterizedTest
    @CsvSource({
        "100, 0, 0, life",
        "100, 598, 0, life",
        "100, 2147483647, 0, life",
        "100, 500, 0.2, life",
        "0, 5, 0, price",
        "NaN, 5, 0, price",
        "100, 5, -1, discountRate"
    })
    void refusesWhatCannotFit(double price, int life, double rate, String field) {
        assertThatThrownBy(() -> StarterCurves.equipment("Van", price, life, Step.YEAR, rate))
                .isInstanceOf(InvalidScenarioException.class)
                .hasMessageStartingWith(field + ": ");
    }

    @Test
    void costRisesByTheMiddleOfTheRangeThatMakesTheLifeCheapest() {
        // Undiscounted, one year beats two for rises above 72.5% of the price; a quarter more is 90.6%.
        // Two years beat both neighbours for rises from 22.4% to 41.5%.
        assertThat(costs(StarterCurves.equipment("Van", 10_000, 1, Step.YEAR, 0)))
                .startsWith(500.0, 9_560.0);
        assertThat(costs(StarterCurves.equipment("Van", 10_000, 2, Step.YEAR, 0)))
                .startsWith(500.0, 3_700.0);
    }

    @Test
    void theLongestLifeFitsAndItsYearlyCostIsSpreadOverMonths() {
        EquipmentClass made = StarterCurves.equipment("Dam", 24_000, 597, Step.MONTH, 0);

        assertThat(made.lastAge()).isEqualTo(599);
        assertThat(costs(made)).startsWith(100.0);
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 600})
    void curvesMustEndAfterTheLifeAndWithinTheLimit(int lastAge) {
        assertThatThrownBy(() -> StarterCurves.equipment("Van", 100, 5, Step.YEAR, 0, lastAge))
                .hasMessageContaining("after the life and by age 599");
    }

    private static List<Double> costs(EquipmentClass equipment) {
        return equipment.curves().get(Curve.COST).values();
    }

    private static Scenario.Builder scenario(EquipmentClass equipment) {
        return Scenario.builder("Test", 1)
                .classes(List.of(equipment))
                .strategies(List.of(new Strategy.Optimal("Best", null)));
    }
}
