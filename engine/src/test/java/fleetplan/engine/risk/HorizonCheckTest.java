package fleetplan.engine.risk;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.budget.Progress;
import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.fixtures.Seeded;
import fleetplan.engine.fixtures.SmallScenarios;
import fleetplan.engine.fixtures.SyntheticFleets;
import fleetplan.engine.plan.AgeCounts;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EndValue;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.PastLastAge;
import fleetplan.engine.scenario.RiskSettings;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Solver;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HorizonCheckTest {
    /** Two-year lives are best, so whether a third year is worth running depends on whether the horizon is odd. */
    private static Scenario alternating() {
        return Scenario.builder("Alternating", 2)
                .endValue(EndValue.RESALE)
                .classes(List.of(EquipmentClass.builder("Unit", 10)
                        .curve(Curve.PROFIT, ByAge.of(20, 20, 12, 0))
                        .curve(Curve.RESALE, ByAge.of(0, 0, 0, 0))
                        .fleet(List.of(new FleetRow(2, 3)))
                        .build()))
                .strategies(List.of(new Strategy.Optimal("Best", null)))
                .build();
    }

    @Seeded
    void eachHorizonAgreesWithTheSolver(int seed) {
        Scenario scenario =
                SmallScenarios.random(seed, true, true).toBuilder().periods(1).build();
        HorizonCheck check = HorizonCheck.of(scenario, RiskSettings.DEFAULT.withHorizonCap(20), Progress.IGNORED);
        Solver solver = new Solver(scenario, 20);
        List<AgeCounts> replaced = IntStream.rangeClosed(1, 20)
                .mapToObj(horizon -> solver.planOf(new Strategy.Optimal("Best", horizon))
                        .classes()
                        .get(0)
                        .replacedIn(1))
                .toList();
        assertThat(check.classes().get(0).replaced())
                .isEqualTo(replaced.stream().map(AgeCounts::units).toList());
        check.settledFrom().ifPresent(from -> {
            assertThat(replaced.subList(from - 1, 20)).containsOnly(replaced.get(19));
            assertThat(from == 1 || !replaced.get(from - 2).equals(replaced.get(19)))
                    .isTrue();
            assertThat(check.atStake()).isZero();
        });
    }

    @Test
    void undiscountedDataMayNeverSettleAndTheStakeIsStated() {
        HorizonCheck check = HorizonCheck.of(alternating(), RiskSettings.DEFAULT.withHorizonCap(40), Progress.IGNORED);
        assertThat(check.settledFrom()).isEmpty();
        assertThat(check.replacedAt(39)).isNotEqualTo(check.replacedAt(40));
        // Keeping ties at an odd horizon, and at an even one it takes two three-year lives, each 3 short.
        assertThat(check.atStake()).isEqualTo(3 * 6);
    }

    @Test
    void theDefaultCapIsThreeLivesPastTheReportedPeriods() {
        assertThat(HorizonCheck.of(PaperExample.scenario(), RiskSettings.DEFAULT, Progress.IGNORED)
                        .cap())
                .isEqualTo(36);
    }

    @Test
    void aHugeScenarioChecksItsDearestClassesAndCountsTheRest() {
        HorizonCheck check = HorizonCheck.of(
                SyntheticFleets.scenario(1, 40, 400, 20), RiskSettings.DEFAULT.withHorizonCap(600), Progress.IGNORED);
        assertThat(check.classes()).hasSize(32);
        assertThat(check.leftOut()).isEqualTo(8);
    }

    @Test
    void decisionsSettleAtTheHorizonThatPaysForANewUnit() {
        // At 10%, earning 3 a year is worth 8.2 over three years and 10.5 over four, against a price of 10.
        Scenario scenario = Scenario.builder("Payback", 1)
                .discountRate(0.1)
                .classes(List.of(EquipmentClass.builder("Unit", 10)
                        .curve(Curve.PROFIT, ByAge.of(3, 3, 3, 3, 3, 3, 0))
                        .curve(Curve.RESALE, ByAge.of(new double[7]))
                        .pastLastAge(PastLastAge.REPEAT)
                        .fleet(List.of(new FleetRow(6, 2)))
                        .build()))
                .strategies(List.of(new Strategy.Optimal("Best", null)))
                .build();

        HorizonCheck check = HorizonCheck.of(scenario, RiskSettings.DEFAULT.withHorizonCap(7), Progress.IGNORED);

        assertThat(check.classes())
                .containsExactly(new HorizonCheck.Finding("Unit", List.of(0, 0, 0, 2, 2, 2, 2), 4, 0));
        assertThat(check.leftOut()).isZero();
        assertThat(HorizonCheck.of(scenario, RiskSettings.DEFAULT.withHorizonCap(4), Progress.IGNORED)
                        .settledFrom())
                .isEmpty();
    }
}
