package fleetplan.engine.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import fleetplan.engine.bellman.BellmanTable;
import fleetplan.engine.bellman.ChoiceSum;
import fleetplan.engine.budget.BudgetReport;
import fleetplan.engine.budget.EmissionShortfall;
import fleetplan.engine.budget.Progress;
import fleetplan.engine.plan.AgeCounts;
import fleetplan.engine.plan.ClassPlan;
import fleetplan.engine.plan.Plan;
import fleetplan.engine.risk.StressResult;
import fleetplan.engine.risk.StressTester;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.Driver;
import fleetplan.engine.scenario.EndValue;
import fleetplan.engine.scenario.Energy;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.OperatingAt;
import fleetplan.engine.scenario.Overhaul;
import fleetplan.engine.scenario.PastLastAge;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.StressTest;
import fleetplan.engine.scenario.Successor;
import fleetplan.engine.schedule.Change;
import fleetplan.engine.schedule.RowMove;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Successors, overhauls and emissions on published and small worked examples. */
class ChoicesExamplesTest {
    /** Sullivan, Wicks and Koelling, "Engineering Economy", chapter 9: keep the defender two years, at 12,006 a year. */
    @Test
    void theDefenderIsKeptTwoYears() {
        EquipmentClass defender = EquipmentClass.builder("Old forklift", 30_000)
                .curve(Curve.RESALE, ByAge.of(7_500, 6_000, 4_500, 3_000, 1_500))
                .curve(Curve.COST, ByAge.of(8_250, 9_900, 11_700, 13_200, 13_200))
                .replaceWith(List.of(Successor.of("New forklift")))
                .fleet(List.of(new FleetRow(0, 1)))
                .build();
        EquipmentClass challenger = EquipmentClass.builder("New forklift", 30_000)
                .curve(Curve.RESALE, ByAge.of(30_000, 22_500, 16_875, 12_750, 9_750, 7_125))
                .curve(Curve.COST, ByAge.of(3_000, 4_500, 7_000, 10_000, 13_000, 13_000))
                .build();
        Scenario scenario = best(4, defender, challenger).toBuilder()
                .discountRate(0.1)
                .operatingAt(OperatingAt.END)
                .build();

        Outcome outcome = solve(scenario, scenario.strategies().get(0));

        assertThat((7_500 - outcome.measures().objective()) / 3.16987).isCloseTo(12_006, within(0.5));
        assertThat(RowMove.of(outcome.projection(), 4))
                .containsExactly(new RowMove(3, "Old forklift", 0, Change.REPLACE, 1, "New forklift"));
    }

    /** Dreyfus and Law, "The Art and Theory of Dynamic Programming", chapter 2. */
    @Test
    void salvageIsTheValueAtTheEndAndResaleTheTradeIn() {
        Scenario scenario = best(
                5,
                EquipmentClass.builder("Machine", 50)
                        .curve(Curve.COST, ByAge.of(10, 13, 20, 40, 70, 100, 100))
                        .curve(Curve.RESALE, ByAge.of(50, 32, 21, 11, 5, 0, 0))
                        .salvage(List.of(50.0, 25.0, 17.0, 8.0, 0.0, 0.0, 0.0))
                        .pastLastAge(PastLastAge.REPEAT)
                        .fleet(List.of(new FleetRow(2, 1)))
                        .build());

        assertThat(solve(scenario, scenario.strategies().get(0)).measures().objective())
                .isEqualTo(-115);
    }

    @Test
    void aTableNamesAnOverhaulAndGivesTheSumsOfEveryChoice() {
        Scenario scenario = best(
                5,
                EquipmentClass.builder("Machine", 100_000)
                        .curve(Curve.REVENUE, ByAge.of(50_000, 47_800, 45_000, 41_500, 34_500, 25_000))
                        .curve(Curve.COST, ByAge.of(500, 720, 800, 950, 1_100, 1_850))
                        .curve(Curve.RESALE, ByAge.of(100_000, 90_000, 80_000, 68_000, 50_000, 30_000))
                        .minAge(2)
                        .maxAge(5)
                        .overhaul(new Overhaul(List.of(2_500.0, 3_600.0, 4_000.0, 4_750.0, 5_500.0, 9_250.0), 1, 2, 5))
                        .fleet(List.of(new FleetRow(2, 1)))
                        .build());

        BellmanTable table = Solver.solve(scenario).table(new Strategy.Optimal("Best", null), 0);

        assertThat(table.value(1, 2)).isEqualTo(295_400);
        assertThat(table.letters(1)).startsWith("KKO");
        assertThat(table.explainAll(1, 2))
                .extracting(ChoiceSum::isOverhaul, ChoiceSum::isChosen, ChoiceSum::paid)
                .containsExactly(tuple(false, false, 0.0), tuple(true, true, 4_000.0), tuple(false, false, 100_000.0));
    }

    @Test
    void aLimitOutOfReachNamesItsPeriodAndShortfall() {
        EquipmentClass diesel = van("Diesel", 10_000)
                .replaceWith(
                        List.of(Successor.of("Diesel"), Successor.of("Electric").openIn(2, null)))
                .fleet(List.of(new FleetRow(1, 4)))
                .build();
        Scenario scenario = best(3, diesel, van("Electric", 1_000).build());
        List<Double> limit = List.of(40.0, 13.0);

        BudgetReport.NoPlan poor = (BudgetReport.NoPlan) new Solver(scenario)
                .solve(new Strategy.WithinBudget("Poor", null, Budget.flat(25), List.of(), limit))
                .report();
        BudgetReport.NoPlan early = (BudgetReport.NoPlan) new Solver(scenario)
                .solve(new Strategy.WithinBudget("Early", null, Budget.flat(25), List.of(), List.of(30.0)))
                .report();

        assertThat(poor.shortfall()).isEqualTo(new EmissionShortfall(2, 13, 22, 1));
        assertThat(poor.leastBudget()).isEqualTo(30);
        assertThat(early.shortfall()).isEqualTo(new EmissionShortfall(1, 30, 40, 1));
        assertThat(early.leastBudget()).isNaN();
    }

    @Test
    void planningAgainAfterDearerFuelChangesTheSuccessor() {
        EquipmentClass diesel = van("Diesel", 0)
                .energy(Energy.of(1, 0))
                .maxAge(3)
                .replaceWith(List.of(Successor.of("Diesel"), Successor.of("Electric")))
                .fleet(List.of(new FleetRow(2, 1)))
                .build();
        Scenario scenario = best(4, diesel, van("Electric", 0).price(14).build());

        StressResult.Row row = StressTester.run(
                        Solver.solve(scenario), new StressTest(Driver.ENERGY, 2, 2), Progress.IGNORED)
                .rows()
                .get(0);

        assertThat(row.staying().objective()).isEqualTo(-24);
        assertThat(row.replanned().objective()).isEqualTo(-19);
    }

    @Test
    void aPlanByAgeAloneStillRunsOnAClassWhoseUnitsDiffer() {
        EquipmentClass vans = van("Van", 0)
                .pastLastAge(PastLastAge.TREND)
                .fleet(List.of(new FleetRow(2, 2), new FleetRow(5, 1)))
                .build();
        Scenario scenario = best(4, vans);
        ClassPlan byAge =
                ClassPlan.following(AgeCounts.of(vans.fleet()), 4, (period, age, count) -> age >= 3 ? count : 0);

        assertThat(new Solver(scenario).evaluate(new Plan(List.of(byAge))).measures())
                .isEqualTo(
                        solve(scenario, new Strategy.FixedAge("At 3", null, 3)).measures());
    }

    private static EquipmentClass.Builder van(String name, double kilograms) {
        return EquipmentClass.builder(name, 10)
                .curve(Curve.COST, ByAge.of(1, 1, 1, 1, 1, 1))
                .curve(Curve.RESALE, ByAge.of(0, 0, 0, 0, 0, 0))
                .energy(Energy.of(0, kilograms));
    }

    private static Scenario best(int periods, EquipmentClass... classes) {
        return Scenario.builder("Choices", periods)
                .endValue(EndValue.RESALE)
                .classes(List.of(classes))
                .strategies(List.of(new Strategy.Optimal("Best", null)))
                .build();
    }

    private static Outcome solve(Scenario scenario, Strategy strategy) {
        return new Solver(scenario).solve(strategy).outcome();
    }
}
