package fleetplan.engine.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fleetplan.engine.budget.BudgetReport;
import fleetplan.engine.fixtures.FleetsWithChoices;
import fleetplan.engine.fixtures.Seeded;
import fleetplan.engine.plan.AgeCounts;
import fleetplan.engine.plan.Measures;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.plan.UnitsByClass;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.OperatingAt;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.schedule.Change;
import fleetplan.engine.schedule.RowMove;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;

/** Options, overhauls and emissions, held to {@link PositionByHand}. */
class ChoicesTest {
    private static final Offset<Double> ROUNDING = within(1e-6);

    private static List<List<PositionByHand.Course>> coursesByRow(Scenario scenario) {
        EquipmentClass equipment = scenario.classes().get(0);
        return equipment.fleet().stream()
                .map(row -> new PositionByHand(scenario, equipment, row, scenario.periods()).courses())
                .toList();
    }

    private static double objective(Scenario scenario, Strategy strategy, PositionByHand.Course course) {
        double weight = scenario.operatingAt() == OperatingAt.END ? scenario.discountFactor() : 1;
        List<Double> prices = strategy.carbonPrice().isEmpty() ? List.of(0.0) : strategy.carbonPrice();
        return course.value()
                - IntStream.range(0, scenario.periods())
                        .mapToDouble(i -> weight
                                * Math.pow(scenario.discountFactor(), i)
                                * prices.get(Math.min(i, prices.size() - 1))
                                * course.tonnes().get(i))
                        .sum();
    }

    private static Outcome solve(Scenario scenario, Strategy strategy) {
        return new Solver(scenario).solve(strategy).outcome();
    }

    @Seeded(count = 400)
    void theOptimalPlanIsTheBestOfAllCourses(int seed) {
        Scenario scenario = FleetsWithChoices.tiny(seed);
        Strategy optimal = new Strategy.Optimal("Best", null, seed % 2 == 0 ? List.of() : List.of(1.0, 3.0));
        double best = coursesByRow(scenario).stream()
                .mapToDouble(courses -> courses.stream()
                        .mapToDouble(course -> objective(scenario, optimal, course))
                        .max()
                        .orElseThrow())
                .sum();

        assertThat(solve(scenario, optimal).measures().objective()).isCloseTo(best, ROUNDING);
    }

    @Seeded(count = 400)
    void thePlanWithinBothLimitsIsTheBestOfAllThatFit(int seed) {
        Scenario scenario = FleetsWithChoices.tiny(seed);
        SplittableRandom random = new SplittableRandom(seed);
        Budget budget = seed % 4 == 0 ? Budget.NONE : Budget.flat(random.nextInt(8, 50));
        List<Double> limit = List.of(4.0, random.nextDouble(1, 3), random.nextDouble(0.3, 2.5));
        Strategy strategy =
                new Strategy.WithinBudget("Both", null, budget, seed % 3 == 0 ? List.of(1.0) : List.of(), limit);
        List<List<PositionByHand.Course>> rows = coursesByRow(scenario);
        OptionalDouble best = rows.get(0).stream()
                .flatMapToDouble(first -> rows.get(1).stream()
                        .filter(second -> fit(first, second, budget, limit))
                        .mapToDouble(
                                second -> objective(scenario, strategy, first) + objective(scenario, strategy, second)))
                .max();

        StrategyResult result = new Solver(scenario).solve(strategy);

        assertThat(result.report().status())
                .isEqualTo(best.isPresent() ? BudgetReport.Status.OPTIMAL : BudgetReport.Status.INFEASIBLE);
        best.ifPresent(
                value -> assertThat(result.outcome().measures().objective()).isCloseTo(value, ROUNDING));
    }

    private static boolean fit(
            PositionByHand.Course one, PositionByHand.Course other, Budget budget, List<Double> limit) {
        for (int i = 0; i < one.paid().size(); i++) {
            double spent = one.paid().get(i)
                    - one.sold().get(i)
                    + other.paid().get(i)
                    - other.sold().get(i);
            if ((budget.isLimit() && spent > budget.amounts().get(0) + 1e-9)
                    || one.tonnes().get(i) + other.tonnes().get(i) > limit.get(Math.min(i, limit.size() - 1))) {
                return false;
            }
        }
        return true;
    }

    @Seeded(count = 200)
    void theMovesReplayToTheReportedMoneyAndTonnes(int seed) {
        Scenario scenario = FleetsWithChoices.tiny(seed);
        List<List<PositionByHand.Course>> rows = coursesByRow(scenario);
        List<Strategy> strategies = new ArrayList<>(scenario.strategies());
        strategies.add(new Strategy.OldestFirst("Oldest first", null, Budget.flat(20)));

        for (Strategy strategy : strategies) {
            Outcome outcome = solve(scenario, strategy);
            List<PositionByHand.Course> first = following(rows.get(0), 0, outcome, scenario.periods());
            List<PositionByHand.Course> second = following(rows.get(1), 1, outcome, scenario.periods());

            // Two options of one class make moves that read alike.
            assertThat(first.stream().flatMap(one -> second.stream().map(other -> List.of(one, other))))
                    .as(strategy.name())
                    .anyMatch(plan -> isReported(plan, outcome));
            if (!strategy.type().looksAhead()) {
                assertThat(RowMove.of(outcome.projection(), scenario.periods()))
                        .noneMatch(move -> move.change() == Change.OVERHAUL);
            }
        }
    }

    private static List<PositionByHand.Course> following(
            List<PositionByHand.Course> courses, int row, Outcome outcome, int periods) {
        List<String> actions = new ArrayList<>(Collections.nCopies(periods, ""));
        List<String> with = new ArrayList<>(actions);
        for (RowMove move : RowMove.of(outcome.projection(), periods)) {
            if (move.row() == row) {
                actions.set(move.period() - 1, move.change().name());
                with.set(move.period() - 1, Objects.toString(move.with(), ""));
            }
        }
        return courses.stream()
                .filter(course ->
                        course.actions().equals(actions) && course.with().equals(with))
                .toList();
    }

    private static boolean isReported(List<PositionByHand.Course> plan, Outcome outcome) {
        Measures measures = outcome.measures();
        return Math.abs(plan.stream().mapToDouble(PositionByHand.Course::value).sum() - measures.objective()) < 1e-6
                && IntStream.range(0, measures.investment().size())
                        .allMatch(i -> Math.abs(plan.stream()
                                                        .mapToDouble(course -> course.paid()
                                                                        .get(i)
                                                                - course.sold().get(i))
                                                        .sum()
                                                - measures.investment().get(i))
                                        < 1e-6
                                && Math.abs(plan.stream()
                                                        .mapToDouble(course ->
                                                                course.tonnes().get(i))
                                                        .sum()
                                                - outcome.projection().emissions(i + 1))
                                        < 1e-9);
    }

    @Seeded(count = 100)
    void aFurtherOptionNeverLowersTheBestObjective(int seed) {
        Scenario scenario = FleetsWithChoices.tiny(seed);
        EquipmentClass equipment = scenario.classes().get(0);
        Scenario fewer = scenario.toBuilder()
                .classes(List.of(
                        equipment.toBuilder()
                                .replaceWith(equipment.replaceWith().subList(0, 2))
                                .build(),
                        scenario.classes().get(1)))
                .build();
        Strategy best = scenario.strategies().get(0);

        assertThat(solve(scenario, best).measures().objective())
                .isGreaterThanOrEqualTo(solve(fewer, best).measures().objective() - 1e-9);
    }

    @Seeded(count = 100)
    void aHigherCarbonPriceNeverRaisesDiscountedEmissions(int seed) {
        Scenario scenario = FleetsWithChoices.tiny(seed);
        Strategy atOne = new Strategy.Optimal("One", null, List.of(1.0));

        List<Double> emitted = Stream.of(0.0, 1.0, 4.0, 30.0)
                .map(price -> solve(scenario, new Strategy.Optimal("Priced", null, List.of(price)))
                        .projection()
                        .carbonCost(atOne))
                .toList();

        IntStream.range(1, emitted.size())
                .forEach(i -> assertThat(emitted.get(i)).isLessThanOrEqualTo(emitted.get(i - 1) + 1e-9));
    }

    @Seeded(count = 100)
    void everyUnitIsCountedUnderOneClass(int seed) {
        Scenario scenario = FleetsWithChoices.tiny(seed);
        Projection plan = solve(scenario, new Strategy.Optimal("Clean", null, List.of(30.0)))
                .projection();
        UnitsByClass units = UnitsByClass.of(plan);

        assertThat(units.fleet("Clean", 1).units()).isZero();
        for (int period = 1; period <= scenario.periods(); period++) {
            int now = period;
            assertThat(AgeCounts.total(scenario.classNames().stream()
                            .map(name -> units.fleet(name, now))
                            .toList()))
                    .isEqualTo(plan.fleet(period));
            assertThat(AgeCounts.total(scenario.classNames().stream()
                            .map(name -> units.replaced(name, now))
                            .toList()))
                    .isEqualTo(plan.replaced(period));
        }
    }
}
