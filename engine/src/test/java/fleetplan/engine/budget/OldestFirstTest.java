package fleetplan.engine.budget;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.plan.Plan;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.PastLastAge;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Result;
import fleetplan.engine.solve.Solver;
import fleetplan.engine.solve.Warning;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OldestFirstTest {
    private static EquipmentClass.Builder equipment(String name, double price, int life, FleetRow... fleet) {
        return EquipmentClass.builder(name, price)
                .curve(Curve.COST, ByAge.of(1, 2, 3, 4, 5, 6, 7))
                .curve(Curve.RESALE, ByAge.of(2, 2, 2, 2, 2, 2, 2))
                .pastLastAge(PastLastAge.REPEAT)
                .life(life)
                .fleet(List.of(fleet));
    }

    private static Result solve(Step step, Budget budget, EquipmentClass.Builder... classes) {
        return Solver.solve(Scenario.builder("Test", 5)
                .step(step)
                .classes(Arrays.stream(classes)
                        .map(EquipmentClass.Builder::build)
                        .toList())
                .strategies(List.of(new Strategy.OldestFirst("Oldest first", null, budget)))
                .build());
    }

    private static List<Integer> replacedInFirstPeriod(Result result) {
        return result.strategies().get(0).outcome().projection().classes().stream()
                .map(each -> each.replaced(1).units())
                .toList();
    }

    private static List<Double> investment(Result result) {
        return result.strategies().get(0).outcome().measures().investment();
    }

    @Test
    void goesByTrueAgeOverLifeThenByClassOrder() {
        Result result = solve(
                Step.YEAR,
                Budget.flat(30),
                equipment("Just due", 12, 6, new FleetRow(6, 1)),
                equipment("Twice its life", 12, 2, new FleetRow(4, 2)),
                equipment("Also twice", 12, 3, new FleetRow(6, 1)),
                equipment("Past its curves", 12, 6, new FleetRow(18, 1)));

        assertThat(replacedInFirstPeriod(result)).containsExactly(0, 2, 0, 1);
    }

    @Test
    void passesOverWhatTheMoneyCannotBuyAndLeavesUnitsThatAreNotDue() {
        Result result = solve(
                Step.YEAR,
                Budget.flat(25),
                equipment("Dear", 102, 2, new FleetRow(6, 1)),
                equipment("Cheap", 12, 5, new FleetRow(5, 1), new FleetRow(4, 1)));

        assertThat(replacedInFirstPeriod(result)).containsExactly(0, 1);
    }

    @Test
    void moneyThatIsShortOnlyByRoundingIsEnough() {
        Budget gross = new Budget(List.of(0.3), Budget.Per.STEP, 0, Budget.Basis.GROSS, false);

        assertThat(replacedInFirstPeriod(solve(Step.YEAR, gross, equipment("Pen", 0.1, 6, new FleetRow(6, 5)))))
                .containsExactly(3);
    }

    @Test
    void forcedReplacementsPassTheBudgetAndAWarningSaysSo() {
        Result result = solve(
                Step.YEAR,
                Budget.flat(5),
                equipment("Van", 12, 6, new FleetRow(5, 2)).maxAge(6));

        assertThat(investment(result)).containsExactly(0.0, 20.0, 0.0, 0.0, 0.0);
        assertThat(result.warnings())
                .filteredOn(warning -> warning.code() == Warning.Code.OVER_BUDGET)
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains("\"Oldest first\"", "year 2"));
    }

    @Test
    void carriesUnspentMoneyOver() {
        Budget carried = new Budget(List.of(4.0), Budget.Per.STEP, 0, Budget.Basis.NET, true);

        assertThat(investment(solve(Step.YEAR, carried, equipment("Van", 12, 6, new FleetRow(6, 3)))))
                .containsExactly(0.0, 0.0, 10.0, 0.0, 10.0);
    }

    @Test
    void aYearlyAmountCoversFourQuarters() {
        Budget yearly = new Budget(List.of(20.0), Budget.Per.YEAR, 0, Budget.Basis.NET, false);
        Result result = solve(Step.QUARTER, yearly, equipment("Van", 12, 6, new FleetRow(6, 1), new FleetRow(5, 4)));

        assertThat(investment(result)).containsExactly(10.0, 10.0, 0.0, 0.0, 20.0);
    }

    @ParameterizedTest
    @CsvSource({"0, 2", "10, 5", "12, 5"})
    void dueUnitsGetWhatForcedOnesLeaveAndAllGoIfTheyCostNothing(double resaleWhenDue, int dueReplaced) {
        // Two forced units take 20 of the 40.
        EquipmentClass unit = EquipmentClass.builder("Unit", 10)
                .curve(Curve.PROFIT, ByAge.of(0, 0, 0))
                .curve(Curve.RESALE, ByAge.of(0, resaleWhenDue, 0))
                .life(1)
                .maxAge(2)
                .fleet(List.of(new FleetRow(2, 2), new FleetRow(1, 5)))
                .build();
        Strategy.OldestFirst strategy = new Strategy.OldestFirst("Oldest", null, Budget.flat(40));
        Scenario scenario = Scenario.builder("Forced and due", 1)
                .classes(List.of(unit))
                .strategies(List.of(strategy))
                .build();

        Plan plan = OldestFirst.plan(scenario, UnitCash.of(scenario), strategy);

        assertThat(plan.classes().get(0).replacedIn(1).toMap()).isEqualTo(Map.of(2, 2, 1, dueReplaced));
    }
}
