package fleetplan.engine.risk;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.budget.Progress;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.plan.AgeCounts;
import fleetplan.engine.plan.ClassPlan;
import fleetplan.engine.plan.Plan;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.Driver;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.PastLastAge;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.StressTest;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Budgets whose amounts each cover twelve months. */
class BudgetYearsTest {
    private final Budget budget = new Budget(List.of(4.0, 1.0, 2.0), Budget.Per.YEAR, 0, Budget.Basis.NET, false);

    @ParameterizedTest
    @CsvSource({"1, 7", "2, 3", "5, 3", "6, 2", "9, 2", "10, 0"})
    void planningAgainWaitsForTheNextBudgetYearAndUsesTheAmountsLeft(int movePeriod, int replaced) {
        // The first plan buys nothing. Every replacement pays and costs 1, so a new plan spends all that is left.
        EquipmentClass unit = EquipmentClass.builder("Unit", 1)
                .curve(Curve.PROFIT, ByAge.of(100, 0))
                .curve(Curve.RESALE, ByAge.of(0, 0))
                .pastLastAge(PastLastAge.REPEAT)
                .fleet(List.of(new FleetRow(1, 1)))
                .build();
        Strategy strategy = new Strategy.WithinBudget("Budget", null, budget);
        Scenario scenario = Scenario.builder("Quarters", 10)
                .step(Step.QUARTER)
                .classes(List.of(unit))
                .strategies(List.of(strategy))
                .build();
        Plan idle = new Plan(List.of(new ClassPlan(Collections.nCopies(10, AgeCounts.NONE))));

        Plan plan = new Replanner(
                        scenario,
                        new StressTest(Driver.PRICE, 0, movePeriod),
                        Projection.of(UnitCash.of(scenario), idle))
                .plan(strategy, Progress.IGNORED)
                .orElseThrow();

        assertThat(AgeCounts.total(plan.classes().get(0).replaced()).units()).isEqualTo(replaced);
    }

    @Test
    void eachYearIsHeldToItsOwnAmount() {
        BudgetLedger ledger = new BudgetLedger(budget, Step.QUARTER);
        double[] charges = {1, 1, 1, 1, 0, 3, 0, 0, 2};

        IntStream.range(0, charges.length).forEach(i -> ledger.spend(i + 1, charges[i]));

        assertThat(ledger.overspent()).isEqualTo(3 - 1);
    }

    @Test
    void anOverrunByRoundingIsNone() {
        BudgetLedger ledger = new BudgetLedger(budget, Step.QUARTER);

        ledger.spend(1, 4 + 1e-12);

        assertThat(ledger.overspent()).isZero();
    }

    @Test
    void inAYearlyPlanEachPeriodTakesTheNextAmount() {
        BudgetLedger ledger = new BudgetLedger(budget, Step.YEAR);

        IntStream.rangeClosed(1, 3).forEach(period -> ledger.spend(period, 4));

        assertThat(ledger.overspent()).isEqualTo((4 - 1) + (4 - 2));
    }
}
