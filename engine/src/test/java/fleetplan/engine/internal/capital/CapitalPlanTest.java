package fleetplan.engine.internal.capital;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.budget.Progress;
import fleetplan.engine.internal.advice.ScheduleSum;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Assumed;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Pins;
import fleetplan.engine.scenario.RowFacts;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.schedule.Schedule;
import fleetplan.engine.solve.Solver;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * Four vans that cost 100 and are due at 3, when they sell for 20; older ones sell for 10. Parks has two of age 4, and
 * Roads one of age 3 and one of age 1. A budget of 100 a year buys one van a year, the oldest first.
 */
class CapitalPlanTest {
    private static final Strategy ONE_A_YEAR = new Strategy.OldestFirst("One a year", null, Budget.flat(100));
    private static final EquipmentClass VANS = EquipmentClass.builder("Van", 100)
            .curve(Curve.COST, ByAge.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10))
            .curve(Curve.RESALE, ByAge.of(80, 60, 40, 20, 10, 10, 10, 10, 10, 10))
            .life(3)
            .fleet(List.of(row(4, 2, "Parks"), row(3, 1, "Roads"), row(1, 1, "Roads")))
            .build();

    private static FleetRow row(int age, int count, String department) {
        return new FleetRow(age, count, null, new RowFacts(null, department, null, null, 1, Pins.NONE));
    }

    private static Scenario scenario(Strategy strategy, EquipmentClass... classes) {
        return Scenario.builder("Yard", 4)
                .classes(List.of(classes))
                .strategies(List.of(strategy))
                .build();
    }

    private static Projection projection(Scenario scenario) {
        return Objects.requireNonNull(Solver.solve(scenario).strategies().get(0).outcome())
                .projection();
    }

    private static FleetState state(long overdue, double backlog, double age) {
        return new FleetState(overdue, backlog, OptionalDouble.of(age));
    }

    private static double clearing(Scenario scenario, Budget.Basis basis, int lastPeriod) {
        return ClearingBudget.of(scenario, basis, lastPeriod, Progress.IGNORED);
    }

    @Test
    void followsSpendingBacklogAndAgeByYear() {
        Scenario scenario = scenario(ONE_A_YEAR, VANS);
        CapitalPlan plan = CapitalPlan.of(scenario, ONE_A_YEAR, projection(scenario));

        assertThat(plan.opening()).isEqualTo(state(3, 90 + 90 + 80, 3));
        assertThat(plan.years())
                .extracting(PlanYear::closing)
                .containsExactly(state(2, 90 + 80, 3), state(1, 90, 2.75), state(1, 80, 2.5), state(1, 80, 2.5));
        assertThat(plan.firstYear().spending()).isEqualTo(new ScheduleSum(1, 100, 10, 90));
        assertThat(plan.total()).isEqualTo(new ScheduleSum(4, 400, 40, 360));
        assertThat(plan.totalBudget()).hasValue(400);
        assertThat(plan.clearedFrom()).isEmpty();
    }

    @Test
    void givesEachDepartmentItsPart() {
        Scenario scenario = scenario(ONE_A_YEAR, VANS);
        CapitalPlan parks = CapitalPlan.ofDepartment(scenario, projection(scenario), "Parks");

        assertThat(parks.opening()).isEqualTo(state(2, 180, 4));
        assertThat(parks.years())
                .extracting(PlanYear::closing)
                .containsExactly(state(1, 90, 3), state(0, 0, 1.5), state(0, 0, 2.5), state(1, 80, 3.5));
        assertThat(parks.totalBudget()).isEmpty();
        assertThat(Department.of(scenario, projection(scenario)))
                .containsExactly(new Department("Parks", 2, 1, 90, 180, 80), new Department("Roads", 2, 0, 0, 180, 0));
    }

    @Test
    void aUnitCountsOnlyWhileItIsInTheFleet() {
        Strategy rule = new Strategy.FixedAge("Rule", null, null);
        List<FleetRow> fleet = List.of(
                row(1, 1, "Parks").withPins(new Pins(null, null, 2, null)),
                row(0, 2, "Parks").withPins(new Pins(null, null, null, 3)));
        Scenario scenario = scenario(rule, VANS.toBuilder().fleet(fleet).build());
        CapitalPlan whole = CapitalPlan.of(scenario, rule, projection(scenario));

        assertThat(whole.opening()).isEqualTo(state(0, 0, 1));
        assertThat(whole.years())
                .extracting(year -> year.closing().averageAge())
                .containsExactly(
                        OptionalDouble.of(2), OptionalDouble.empty(), OptionalDouble.of(1), OptionalDouble.of(2));
        assertThat(whole.clearedFrom()).hasValue(0);
        assertThat(CapitalPlan.ofDepartment(scenario, projection(scenario), "Parks"))
                .isEqualTo(whole);
    }

    @Test
    void addsQuartersUpToYearsAndAgesInYears() {
        Scenario scenario = Scenario.builder("Yard", 6)
                .step(Step.QUARTER)
                .classes(List.of(VANS))
                .strategies(List.of(ONE_A_YEAR))
                .build();
        CapitalPlan plan = CapitalPlan.of(scenario, ONE_A_YEAR, projection(scenario));

        assertThat(plan.years()).extracting(year -> year.budget().orElseThrow()).containsExactly(400.0, 200.0);
        assertThat(plan.years()).extracting(year -> year.spending().netCost()).containsExactly(360.0, 180.0);
        assertThat(plan.firstYear().closing()).isEqualTo(state(1, 80, 2.5 / 4));
    }

    @Test
    void findsTheLevelBudgetThatClearsTheBacklog() {
        Scenario scenario = scenario(ONE_A_YEAR, VANS);

        assertThat(clearing(scenario, Budget.Basis.NET, 1)).isEqualTo(260);
        // One van in the first year and two in the second, by when the youngest of them costs 90 too.
        assertThat(clearing(scenario, Budget.Basis.NET, 2)).isEqualTo(270 / 2.0);
        assertThat(clearing(scenario, Budget.Basis.GROSS, 2)).isEqualTo(300 / 2.0);
        assertThat(ClearingBudget.ofDepartment(scenario, "Roads", Budget.Basis.NET, 1, Progress.IGNORED))
                .isEqualTo(80);
    }

    @Test
    void theLevelBudgetIsRoundedUpAndLeavesAsideWhatMoneyCannotReplace() {
        FleetRow kept = row(3, 1, "Roads").withPins(new Pins(3, null, null, null));
        assertThat(clearing(withFleet(row(4, 2, "Parks"), kept), Budget.Basis.NET, 1))
                .isEqualTo(180);
        assertThat(clearing(withFleet(row(4, 1_234, "Parks")), Budget.Basis.NET, 1))
                .isEqualTo(112_000);
        assertThat(clearing(withFleet(row(1, 5, "Parks")), Budget.Basis.NET, 2)).isZero();
    }

    private static Scenario withFleet(FleetRow... rows) {
        return scenario(ONE_A_YEAR, VANS.toBuilder().fleet(List.of(rows)).build());
    }

    @Test
    void countsWhatMustBeOrderedAhead() {
        Scenario scenario = scenario(ONE_A_YEAR, VANS.toBuilder().leadTime(2).build());
        assertThat(Purchase.orderedAhead(
                        scenario, Schedule.of(projection(scenario).classes(), 4), 1))
                .isEqualTo(2);
    }

    @Test
    void ranksAssumedFiguresByTheMoneyThatRestsOnThem() {
        EquipmentClass mowers = VANS.toBuilder()
                .name("Mower")
                .fleet(List.of(new FleetRow(3, 1)))
                .assumed(Set.of(Assumed.PRICE))
                .curve(
                        Curve.RESALE,
                        new ByAge(VANS.resale().values(), -1, VANS.resale().growth()))
                .build();
        Scenario scenario = scenario(new Strategy.FixedAge("Rule", null, null), VANS, mowers);
        Guesswork guesswork = Guesswork.of(projection(scenario), 1);

        // Three vans and the mower are bought in year 1.
        assertThat(guesswork.gaps())
                .containsExactly(
                        new Guesswork.Gap(Guesswork.Fact.PRICE, List.of("Mower"), 100, 0.25),
                        new Guesswork.Gap(Guesswork.Fact.RESALE, List.of("Mower"), 20, 20 / 60.0));
        assertThat(guesswork.mostlyAssumes(Guesswork.Fact.PRICE)).isFalse();
    }
}
