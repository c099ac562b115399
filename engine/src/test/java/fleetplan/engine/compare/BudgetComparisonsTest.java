package fleetplan.engine.compare;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.budget.Progress;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.fixtures.SyntheticFleets;
import fleetplan.engine.plan.AgeCounts;
import fleetplan.engine.plan.ClassPlan;
import fleetplan.engine.plan.Plan;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BudgetComparisonsTest {
    private static final Scenario PAPER = PaperExample.scenario();

    @Test
    void thePapersCurveRunsFromTwelveToWhereMoreStopsHelping() {
        List<BudgetCurve.Point> points = BudgetCurve.of(
                        PAPER, new Strategy.WithinBudget("Terms", 8, Budget.flat(0)), Progress.IGNORED)
                .points();

        assertThat(points.get(0).amount()).isEqualTo(12);
        assertThat(points.get(0).objective()).isEqualTo(241);
        assertThat(points.get(points.size() - 1).amount()).isEqualTo(24);
        assertThat(points.get(points.size() - 1).objective()).isEqualTo(243);
        assertThat(points).extracting(BudgetCurve.Point::objective).isSorted();
    }

    @Test
    void withNothingForcedTheCurveStartsAtNoMoneyAndMoneyClearsTheBacklog() {
        List<BudgetCurve.Point> points = BudgetCurve.of(
                        SyntheticFleets.scenario(1, 6, 3_000, 8),
                        new Strategy.WithinBudget("Terms", 8, Budget.flat(0)),
                        Progress.IGNORED)
                .points();
        BudgetCurve.Point last = points.get(points.size() - 1);

        assertThat(points.get(0).amount()).isZero();
        assertThat(points)
                .hasSizeGreaterThan(8)
                .extracting(BudgetCurve.Point::objective)
                .isSorted();
        assertThat(last.overdue()).isLessThan(points.get(0).overdue());
        assertThat(last.closingAverageAge().getAsDouble())
                .isLessThan(points.get(0).closingAverageAge().getAsDouble());
    }

    @Test
    void twelveAYearCostsThePaperTwo() {
        Strategy.WithinBudget strategy = new Strategy.WithinBudget("Twelve", 8, Budget.flat(12));
        Solver solver = new Solver(PAPER);
        BudgetEffect effect = BudgetEffect.of(
                PAPER,
                strategy,
                solver.solve(strategy).outcome(),
                other -> solver.solve(other).outcome());
        double yardstick = solver.solve(new Strategy.OldestFirst("Oldest", 8, Budget.flat(12)))
                .outcome()
                .measures()
                .objective();

        assertThat(effect.limitCost()).isEqualTo(2);
        assertThat(effect.gainOverOldestFirst()).isEqualTo(241 - yardstick);
    }

    @Test
    void movesPairUpTheStartingUnitsOfTwoPlans() {
        List<UnitCash> cash = UnitCash.of(PAPER);
        AgeCounts start = AgeCounts.of(PAPER.classes().get(0).fleet());
        Plan original = new Plan(List.of(ClassPlan.following(start, 3, (period, age, count) -> age >= 6 ? count : 0)));
        Plan changed = new Plan(
                List.of(ClassPlan.following(start, 3, (period, age, count) -> period == 2 && age >= 5 ? count : 0)));

        assertThat(Move.between(Projection.of(cash, original), Projection.of(cash, changed)))
                .containsExactly(new Move(0, 6, 1, 1, 2), new Move(0, 4, 1, 3, 2));
    }

    @Test
    void movesSplitAnAgeGroupAndAreListedByTheFirstPeriodConcerned() {
        EquipmentClass machine = PAPER.classes().get(0).toBuilder()
                .fleet(List.of(new FleetRow(1, 3), new FleetRow(5, 1)))
                .build();
        List<UnitCash> cash =
                UnitCash.of(PAPER.toBuilder().classes(List.of(machine)).build());
        Plan original = replacing(List.of(Map.of(1, 2), Map.of(6, 1), Map.of(3, 1)));
        Plan changed = replacing(List.of(Map.of(), Map.of(2, 1), Map.of(3, 1, 7, 1)));

        assertThat(Move.between(Projection.of(cash, original), Projection.of(cash, changed)))
                .containsExactly(
                        new Move(0, 1, 1, 1, 2),
                        new Move(0, 1, 1, 1, 3),
                        new Move(0, 5, 1, 2, 3),
                        new Move(0, 1, 1, 3, 4))
                .allMatch(Move::isLater);
        assertThat(Move.between(Projection.of(cash, changed), Projection.of(cash, original)))
                .hasSize(4)
                .noneMatch(Move::isLater);
    }

    @Test
    void theCurveEndsWhereMoneyStopsHelpingThoughAPlanWithNoLimitSpendsMore() {
        // Each unit earns 10 if never replaced and 15 if replaced in either year, so 5 a year does what 10 at once
        // does.
        EquipmentClass pair = EquipmentClass.builder("Unit", 5)
                .curve(Curve.PROFIT, ByAge.of(10, 10, 0))
                .curve(Curve.RESALE, ByAge.of(0, 0, 0))
                .fleet(List.of(new FleetRow(1, 2)))
                .build();
        Strategy.WithinBudget terms = new Strategy.WithinBudget("Terms", null, Budget.flat(0));
        List<Double> shares = new ArrayList<>();

        BudgetCurve curve = BudgetCurve.of(
                Scenario.builder("Pair", 2)
                        .classes(List.of(pair))
                        .strategies(List.of(terms))
                        .build(),
                terms,
                shares::add);

        List<BudgetCurve.Point> points = curve.points();
        assertThat(points).filteredOn(point -> point.amount() >= 5).containsExactly(points.get(points.size() - 1));
        assertThat(points).allSatisfy(point -> {
            assertThat(point.amount() % 1).isZero();
            assertThat(curve.limitCost(point)).isEqualTo(point.amount() < 5 ? 10 : 0);
        });
        assertThat(shares).isSorted().allMatch(share -> share >= 0 && share <= 1);
    }

    private static Plan replacing(List<Map<Integer, Integer>> unitsByPeriodAndAge) {
        return new Plan(List.of(
                new ClassPlan(unitsByPeriodAndAge.stream().map(AgeCounts::of).toList())));
    }
}
