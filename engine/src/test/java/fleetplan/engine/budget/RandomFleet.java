package fleetplan.engine.budget;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.fixtures.RandomModel;
import fleetplan.engine.internal.model.Choices;
import fleetplan.engine.internal.model.CohortMove;
import fleetplan.engine.internal.model.Cohorts;
import fleetplan.engine.internal.model.Horizon;
import fleetplan.engine.internal.model.Moves;
import fleetplan.engine.internal.model.Resource;
import fleetplan.engine.internal.model.Trajectory;
import fleetplan.engine.scenario.EndValue;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Three positions in two classes, or some copies of them with as many times the amounts. */
record RandomFleet(List<RandomModel> models, List<Limit> limits) {
    private static final int PERIODS = 3;
    private static final int[] START_STATES = {1, 1, 2};

    static RandomFleet of(int seed, int copies) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Resource> resources = List.of(Resource.NET_SPENDING, Resource.EMISSIONS, Resource.GROSS_SPENDING);
        List<Limit> limits = new ArrayList<>();
        for (Resource resource : resources.subList(0, 1 + seed % 3)) {
            int window = random.nextInt(4) == 0 ? 2 : 1;
            int least = resource == Resource.NET_SPENDING ? 0 : 6;
            List<Double> amounts = random.ints((PERIODS + window - 1) / window, least, least + 14)
                    .mapToObj(amount -> (double) copies * window * amount)
                    .toList();
            limits.add(new Limit(resource, window, amounts, random.nextInt(3) == 0, 1));
        }
        return new RandomFleet(
                List.of(
                        new RandomModel(seed, PERIODS, 3, copies, START_STATES[0], START_STATES[1]),
                        new RandomModel(-1 - seed, PERIODS, 2 + seed / 3 % 3, copies, START_STATES[2])),
                limits);
    }

    BudgetProblem problem() {
        return BudgetProblem.of(models, new Horizon(PERIODS, EndValue.RESALE), limits);
    }

    OptionalDouble bestByTryingEveryPlan() {
        DoubleStream.Builder values = DoubleStream.builder();
        List<RandomModel.Course> twins = models.get(0).courses(1, START_STATES[0]);
        for (RandomModel.Course third : models.get(1).courses(1, START_STATES[2])) {
            for (int i = 0; i < twins.size(); i++) {
                for (RandomModel.Course second : twins.subList(i, twins.size())) {
                    List<RandomModel.Course> plan = List.of(twins.get(i), second, third);
                    if (fits((resource, period) -> plan.stream()
                            .mapToDouble(
                                    course -> resource.usedBy(course.choices().get(period - 1)))
                            .sum())) {
                        values.add(twins.get(i).value() + second.value() + third.value());
                    }
                }
            }
        }
        return values.build().max();
    }

    /** Checks a plan without the planner's own bookkeeping. */
    void assertAllowedAndWithinLimits(List<Moves> plan) {
        List<Trajectory> runs = IntStream.range(0, 2)
                .mapToObj(i -> Trajectory.of(models.get(i), PERIODS, plan.get(i)))
                .toList();
        assertThat(fits((resource, period) -> runs.stream()
                        .mapToDouble(run -> run.step(period).used(resource))
                        .sum()))
                .isTrue();
        runs.forEach(run -> IntStream.rangeClosed(1, PERIODS).forEach(period -> assertAllowed(run, period)));
    }

    private static void assertAllowed(Trajectory run, int period) {
        Cohorts.Builder moved = new Cohorts.Builder();
        for (CohortMove move : run.step(period).moves()) {
            assertThat(run.model()
                            .choice(period, move.state(), move.choice(), true)
                            .isAllowed())
                    .isTrue();
            moved.add(move.state(), move.count());
        }
        Cohorts fleet = run.fleet(period);
        for (int cohort = 0; cohort < fleet.size(); cohort++) {
            if (!run.model()
                    .choice(period, fleet.state(cohort), Choices.KEEP, true)
                    .isAllowed()) {
                assertThat(moved.build().countIn(fleet.state(cohort))).isEqualTo(fleet.count(cohort));
            }
        }
    }

    private boolean fits(ToDoubleBiFunction<Resource, Integer> used) {
        for (Limit limit : limits) {
            double left = 0;
            for (int window = 0; window < limit.amounts().size(); window++) {
                left = limit.amounts().get(window) + (limit.carriesOver() ? left : 0);
                for (int period = limit.firstPeriod(window); period <= limit.lastPeriod(window, PERIODS); period++) {
                    left -= used.applyAsDouble(limit.resource(), period);
                }
                if (left < 0) {
                    return false;
                }
            }
        }
        return true;
    }
}
