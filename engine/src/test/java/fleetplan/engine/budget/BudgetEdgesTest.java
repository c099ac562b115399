package fleetplan.engine.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fleetplan.engine.fixtures.BudgetedFleets;
import fleetplan.engine.fixtures.SyntheticFleets;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Solver;
import fleetplan.engine.solve.StrategyResult;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BudgetEdgesTest {
    private static final Scenario FLEET = SyntheticFleets.scenario(2, 3, 3_000, 8);

    private static StrategyResult solve(Scenario scenario, Budget budget) {
        return new Solver(scenario).solve(new Strategy.WithinBudget("Best", null, budget));
    }

    private static Scenario withEachClass(UnaryOperator<EquipmentClass.Builder> change) {
        return FLEET.toBuilder()
                .classes(FLEET.classes().stream()
                        .map(each -> change.apply(each.toBuilder()).build())
                        .toList())
                .build();
    }

    @Test
    void noMoneyReplacesNothing() {
        StrategyResult result = solve(FLEET, Budget.flat(0));

        assertThat(result.report().status()).isEqualTo(BudgetReport.Status.OPTIMAL);
        assertThat(result.outcome().measures().investment()).containsOnly(0.0);
    }

    @Test
    void anEmptyFleetFitsAnyBudgetThatIsNotNegative() {
        Scenario empty = withEachClass(each -> each.fleet(List.of()));

        assertThat(solve(empty, Budget.flat(0)).report().status()).isEqualTo(BudgetReport.Status.OPTIMAL);
        assertThat(solve(empty, Budget.flat(-1)).report()).isEqualTo(new BudgetReport.NoPlan(true, 0));
    }

    @Test
    void aNegativeAmountThatNothingCanRaiseIsProvedInfeasible() {
        assertThat(solve(FLEET, Budget.flat(-1)).report()).isEqualTo(new BudgetReport.NoPlan(true, 0));
    }

    @Test
    void unitsThatSellForMoreThanTheyCostPayForOthers() {
        Scenario scenario = FLEET.toBuilder()
                .classes(List.of(
                        FLEET.classes().get(0),
                        FLEET.classes().get(1).toBuilder()
                                .price(0.5 * FLEET.classes().get(1).price())
                                .build()))
                .build();
        StrategyResult result = solve(scenario, Budget.flat(0));

        assertThat(result.outcome().projection().classes().get(0).replaced(2).units())
                .isPositive();
        assertThat(TinyBudgets.fits(scenario, result.outcome().projection(), Budget.flat(0)))
                .isTrue();
    }

    @Test
    void aVastAmountBesideTightOnesDoesNotSpoilTheBound() {
        double tight = BudgetedFleets.budget(FLEET, 0.6).amounts().get(0);
        StrategyResult result =
                solve(FLEET, new Budget(List.of(tight, 1e15, tight), Budget.Per.STEP, 0, Budget.Basis.NET, false));
        BudgetReport.Planned planned = (BudgetReport.Planned) result.report();

        assertThat(planned.shadowPrices().get(1)).isZero();
        assertThat(result.outcome().measures().objective())
                .isCloseTo(planned.bound(), within(1e-4 * Math.abs(planned.bound())));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.6, 0, 50, 1e12})
    void anyDiscountRateGivesAFinitePlanWithinTheBudget(double rate) {
        Scenario scenario = FLEET.toBuilder().periods(40).discountRate(rate).build();
        Budget budget = BudgetedFleets.budget(FLEET, 0.1);
        StrategyResult result = solve(scenario, budget);
        BudgetReport.Planned planned = (BudgetReport.Planned) result.report();

        assertThat(TinyBudgets.fits(scenario, result.outcome().projection(), budget))
                .isTrue();
        assertThat(planned.bound())
                .isFinite()
                .isGreaterThanOrEqualTo(result.outcome().measures().objective());
        assertThat(planned.shadowPrices()).allMatch(Double::isFinite);
    }

    @Test
    void aSaleThatGainsOnlyInTheLastPeriodStillPaysForAForcedReplacement() {
        // In period 2 the earner gives up its 100 to raise 15 - 10, which is what the other's replacement costs.
        EquipmentClass earner = EquipmentClass.builder("Earner", 10)
                .curve(Curve.PROFIT, ByAge.of(0, 100, 100))
                .curve(Curve.RESALE, ByAge.of(0, 0, 15))
                .fleet(List.of(new FleetRow(1, 1)))
                .build();
        EquipmentClass limited = earner.toBuilder()
                .name("Limited")
                .price(5)
                .maxAge(2)
                .curve(Curve.PROFIT, ByAge.of(0, 0, 0))
                .curve(Curve.RESALE, ByAge.of(0, 0, 0))
                .build();
        Scenario scenario = Scenario.builder("Late sale", 2)
                .classes(List.of(earner, limited))
                .strategies(List.of(new Strategy.WithinBudget("Nothing", null, Budget.flat(0))))
                .build();

        StrategyResult result = Solver.solve(scenario).strategies().get(0);

        assertThat(result.report().status()).isEqualTo(BudgetReport.Status.OPTIMAL);
        assertThat(result.outcome().measures().objective()).isEqualTo(100);
    }
}
