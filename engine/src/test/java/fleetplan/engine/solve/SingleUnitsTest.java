package fleetplan.engine.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fleetplan.engine.budget.BudgetReport;
import fleetplan.engine.budget.Progress;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.fixtures.MeteredFleets;
import fleetplan.engine.fixtures.Seeded;
import fleetplan.engine.fixtures.SmallScenarios;
import fleetplan.engine.plan.AgeCounts;
import fleetplan.engine.plan.Measures;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.risk.Presets;
import fleetplan.engine.risk.RiskReport;
import fleetplan.engine.risk.StressResult;
import fleetplan.engine.risk.StressTester;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.Driver;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.PastLastAge;
import fleetplan.engine.scenario.Pins;
import fleetplan.engine.scenario.RowFacts;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.StressTest;
import fleetplan.engine.scenario.Uncertainty;
import fleetplan.engine.scenario.Use;
import fleetplan.engine.schedule.GroupTotals;
import fleetplan.engine.schedule.Replacement;
import fleetplan.engine.schedule.RowMove;
import fleetplan.engine.schedule.Schedule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Meters, records and pins, held to {@link PositionByHand}. */
class SingleUnitsTest {
    private static List<List<PositionByHand.Course>> coursesByRow(Scenario scenario, Strategy strategy) {
        EquipmentClass equipment = scenario.classes().get(0);
        return equipment.fleet().stream()
                .map(row -> new PositionByHand(scenario, equipment, row, scenario.horizonOf(strategy)).courses())
                .toList();
    }

    @Seeded(count = 400)
    void theOptimalPlanIsTheBestOfAllCourses(int seed) {
        Scenario scenario = MeteredFleets.tiny(seed);
        Strategy optimal = scenario.strategies().get(0);

        double best = coursesByRow(scenario, optimal).stream()
                .mapToDouble(courses -> courses.stream()
                        .mapToDouble(PositionByHand.Course::value)
                        .max()
                        .orElseThrow())
                .sum();

        assertThat(new Solver(scenario).solve(optimal).outcome().measures().objective())
                .isCloseTo(best, within(1e-6));
    }

    @Seeded(count = 400)
    void theBudgetPlanIsTheBestOfAllThatFit(int seed) {
        Scenario scenario = MeteredFleets.tiny(seed);
        Strategy.WithinBudget strategy =
                (Strategy.WithinBudget) scenario.strategies().get(5);
        List<List<PositionByHand.Course>> rows = coursesByRow(scenario, strategy);

        OptionalDouble best = rows.get(0).stream()
                .flatMap(first -> rows.get(1).stream()
                        .flatMap(second -> rows.get(2).stream().map(third -> List.of(first, second, third))))
                .filter(plan -> fits(plan, strategy.budget(), scenario.periods()))
                .mapToDouble(plan ->
                        plan.stream().mapToDouble(PositionByHand.Course::value).sum())
                .max();
        StrategyResult result = new Solver(scenario).solve(strategy);

        assertThat(result.report().status())
                .isEqualTo(best.isPresent() ? BudgetReport.Status.OPTIMAL : BudgetReport.Status.INFEASIBLE);
        best.ifPresent(
                value -> assertThat(result.outcome().measures().objective()).isCloseTo(value, within(1e-6)));
    }

    private static boolean fits(List<PositionByHand.Course> plan, Budget budget, int periods) {
        return IntStream.range(0, periods)
                .allMatch(i -> plan.stream()
                                .mapToDouble(course -> course.paid().get(i)
                                        - (budget.basis() == Budget.Basis.NET
                                                ? course.sold().get(i)
                                                : 0))
                                .sum()
                        <= budget.amounts().get(0) + 1e-9);
    }

    @Seeded(count = 400)
    void everyStrategysMovesAreAllowedCoursesThatAddUpToItsObjective(int seed) {
        Scenario scenario = MeteredFleets.tiny(seed);

        for (Standings.Entry entry : Standings.of(Solver.solve(scenario)).entries()) {
            assertFollowsAllowedCourses(scenario, entry.strategy(), entry.outcome());
        }
    }

    private static void assertFollowsAllowedCourses(Scenario scenario, Strategy strategy, Outcome outcome) {
        int horizon = scenario.horizonOf(strategy);
        List<List<PositionByHand.Course>> rows = coursesByRow(scenario, strategy);
        double total = 0;
        for (int row = 0; row < rows.size(); row++) {
            List<String> actions = new ArrayList<>(Collections.nCopies(horizon, ""));
            for (RowMove move : RowMove.of(outcome.projection(), horizon)) {
                if (move.row() == row) {
                    actions.set(move.period() - 1, move.change().name());
                }
            }
            List<PositionByHand.Course> followed = rows.get(row).stream()
                    .filter(course -> course.actions().equals(actions))
                    .toList();
            assertThat(followed)
                    .as("%s, row %d: %s", strategy.name(), row, actions)
                    .hasSize(1);
            total += followed.get(0).value();
        }
        assertThat(outcome.measures().objective()).isCloseTo(total, within(1e-6));
    }

    @Seeded
    void theGroupsAndTheScheduleAddUpToTheTotals(int seed) {
        Scenario scenario = MeteredFleets.tiny(seed);
        boolean hasGroups = scenario.classes().get(0).fleet().stream()
                .anyMatch(row -> row.facts().group() != null);

        for (Standings.Entry entry : Standings.of(Solver.solve(scenario)).entries()) {
            Projection projection = entry.outcome().projection();
            List<GroupTotals> groups = GroupTotals.of(projection, scenario.periods());
            Schedule schedule = Schedule.of(projection.classes(), scenario.periods());
            assertThat(groups.isEmpty()).isEqualTo(!hasGroups);
            assertThat(schedule.lineCount()).isEqualTo(schedule.lines().count());
            assertThat(schedule.lines().mapToDouble(Replacement::netCost).sum())
                    .isCloseTo(entry.measures().totalInvestment(), within(1e-9));
            for (int i = 0; hasGroups && i < scenario.periods(); i++) {
                int index = i;
                assertThat(groups.stream()
                                .mapToDouble(group -> group.investment().get(index))
                                .sum())
                        .isCloseTo(entry.measures().investment().get(i), within(1e-9));
                assertThat(groups.stream()
                                .mapToDouble(group -> group.operating().get(index)
                                        - group.investment().get(index))
                                .sum())
                        .isCloseTo(entry.measures().profit().get(i), within(1e-9));
            }
        }
    }

    @Seeded
    void unitsOfTypicalUseWithNoRecordGiveTheFiguresByAge(int seed) {
        Scenario byAge = SmallScenarios.random(seed, true, true);
        EquipmentClass equipment = byAge.classes().get(0);
        RowFacts typical = new RowFacts(null, null, 12_000.0, null, 1, Pins.NONE);
        Scenario metered = byAge.toBuilder()
                .classes(List.of(equipment.toBuilder()
                        .use(Use.of(Use.Unit.KM, 12_000))
                        .fleet(equipment.fleet().stream()
                                .map(row -> new FleetRow(row.age(), row.count(), null, typical))
                                .toList())
                        .build()))
                .build();

        assertThat(figures(metered))
                .usingRecursiveComparison()
                .withEqualsForType((first, second) -> Math.abs(first - second) < 1e-6, Double.class)
                .isEqualTo(figures(byAge));
    }

    private record Figures(
            Measures measures, List<AgeCounts> replaced, List<String> letters, List<StressResult.Row> stressed) {}

    private static List<Figures> figures(Scenario scenario) {
        Result result = Solver.solve(scenario);
        StressResult stressed = StressTester.run(result, new StressTest(Driver.PRICE, -0.3, 2), Progress.IGNORED);
        return result.strategies().stream()
                .map(each -> new Figures(
                        each.outcome().measures(),
                        each.outcome().projection().classes().get(0).plan().replaced(),
                        IntStream.rangeClosed(1, scenario.periods())
                                .mapToObj(result.table((Strategy.Tabular) each.strategy(), 0)::letters)
                                .toList(),
                        stressed.rows()))
                .toList();
    }

    @Seeded(count = 60)
    void planningAgainAfterNoShockChangesNoObjective(int seed) {
        Result result = Solver.solve(MeteredFleets.tiny(seed));

        for (StressResult.Row row : StressTester.run(result, new StressTest(Driver.PRICE, 0, 3), Progress.IGNORED)
                .rows()) {
            assertThat(row.replanned().objective())
                    .as(row.strategy())
                    .isCloseTo(row.staying().objective(), within(1e-6));
        }
    }

    @Seeded(count = 20)
    void theRiskFiguresCoverEveryStrategyThatHasAPlan(int seed) {
        Scenario scenario = MeteredFleets.tiny(seed);
        Result result = Solver.solve(scenario.toBuilder()
                .risk(Presets.settingsOf(scenario).withSimulation(Uncertainty.NONE, 100, 1))
                .build());

        RiskReport report = RiskReport.of(result, Progress.IGNORED);

        for (Standings.Entry entry : Standings.of(result).entries()) {
            assertThat(report.simulation().outlook(entry.name()).orElseThrow().meanProfit())
                    .isCloseTo(entry.measures().totalProfit(), within(1e-6));
        }
    }

    @Test
    void aUnitIsDueByItsMeterOrItsAgeOrByBoth() {
        assertThat(firstReplaced(Use.Due.EITHER)).containsExactly(Map.entry(0, 1), Map.entry(1, 2));
        assertThat(firstReplaced(Use.Due.BOTH)).containsExactly(Map.entry(0, 4));
    }

    /** By row, under a life of 5 years or 50,000 miles: a busy van of 2 years, and an idle one of 4. */
    private static Map<Integer, Integer> firstReplaced(Use.Due due) {
        Scenario scenario = vans(
                new Use(Use.Unit.MILES, 10_000, Map.of(), 0.8, 50_000.0, due, null),
                null,
                new FleetRow(2, 1, null, new RowFacts(null, null, 25_000.0, null, 1, Pins.NONE)),
                new FleetRow(4, 1, null, new RowFacts(null, null, 1_000.0, null, 1, Pins.NONE)));
        Map<Integer, Integer> periodByRow = new TreeMap<>();
        RowMove.of(Solver.solve(scenario).strategies().get(0).outcome().projection(), 6)
                .forEach(move -> periodByRow.putIfAbsent(move.row(), move.period()));
        return periodByRow;
    }

    @Test
    void aPinPastAnAgeLimitIsWarnedOf() {
        assertThat(warningsOfKeeping(2)).doesNotContain(Warning.Code.PINNED_PAST_LIMIT);
        assertThat(warningsOfKeeping(3)).contains(Warning.Code.PINNED_PAST_LIMIT);
    }

    private static List<Warning.Code> warningsOfKeeping(int through) {
        FleetRow pinned =
                new FleetRow(6, 1, null, new RowFacts(null, null, null, null, 1, new Pins(through, null, null, null)));
        return Solver.solve(vans(null, 8, pinned)).warnings().stream()
                .map(Warning::code)
                .toList();
    }

    private static Scenario vans(Use use, Integer maxAge, FleetRow... rows) {
        return Scenario.builder("Vans", 6)
                .classes(List.of(EquipmentClass.builder("Van", 100)
                        .curve(Curve.COST, ByAge.of(1, 2, 3))
                        .curve(Curve.RESALE, ByAge.of(80, 60, 40))
                        .pastLastAge(PastLastAge.TREND)
                        .life(5)
                        .maxAge(maxAge)
                        .use(use)
                        .fleet(List.of(rows))
                        .build()))
                .strategies(List.of(new Strategy.FixedAge("When due", null, null)))
                .build();
    }
}
