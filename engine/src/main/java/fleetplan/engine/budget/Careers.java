package fleetplan.engine.budget;

import fleetplan.engine.plan.AgeCounts;
import fleetplan.engine.plan.ClassPlan;
import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.plan.Plan;
import fleetplan.engine.plan.Projection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A plan taken apart into the careers of some of its units, and the rest, so that the careers can be changed. */
final class Careers {
    private final BudgetProblem problem;
    private final List<Career> drawn = new ArrayList<>();

    /** The replacements of the units that were not drawn: by class and period, units by age. */
    private final List<List<Map<Integer, Integer>>> rest = new ArrayList<>();

    /** Draws every unit of a fleet of up to {@code most}, and about that many from a larger one, evenly over its groups. */
    Careers(BudgetProblem problem, Plan plan, int most, Random random) {
        this.problem = problem;
        Projection projection = Projection.of(problem.cash(), plan);
        int aGroup = unitsAGroup(most);
        for (int i = 0; i < problem.cash().size(); i++) {
            ClassProjection run = projection.classes().get(i);
            List<Map<Integer, Integer>> fleets = byPeriod(run::fleet);
            rest.add(byPeriod(run::replaced));
            AgeCounts start = problem.start(i);
            for (int group = 0; group < start.groups(); group++) {
                for (int unit = 0; unit < Math.min(aGroup, start.count(group)); unit++) {
                    drawn.add(draw(i, start.age(group), fleets, random));
                }
            }
        }
    }

    private int unitsAGroup(int most) {
        int[] counts = IntStream.range(0, problem.cash().size())
                .mapToObj(problem::start)
                .flatMapToInt(start -> IntStream.range(0, start.groups()).map(start::count))
                .toArray();
        return IntStream.rangeClosed(1, most)
                .filter(each -> Arrays.stream(counts)
                                .map(count -> Math.min(count, each))
                                .sum()
                        >= most)
                .findFirst()
                .orElse(most);
    }

    private List<Map<Integer, Integer>> byPeriod(IntFunction<AgeCounts> units) {
        return IntStream.rangeClosed(1, problem.horizon())
                .<Map<Integer, Integer>>mapToObj(period -> units.apply(period).toMap())
                .toList();
    }

    private Career draw(int classIndex, int startAge, List<Map<Integer, Integer>> fleets, Random random) {
        IntStream.Builder periods = IntStream.builder();
        int age = startAge;
        for (int period = 1; period <= problem.horizon(); period++) {
            Map<Integer, Integer> replaced = rest.get(classIndex).get(period - 1);
            int others = fleets.get(period - 1).merge(age, -1, Integer::sum);
            if (random.nextInt(others + 1) < replaced.getOrDefault(age, 0)) {
                replaced.merge(age, -1, Integer::sum);
                periods.add(period);
                age = 0;
            }
            age++;
        }
        return new Career(problem, classIndex, startAge, periods.build().toArray());
    }

    Career[] drawn() {
        return drawn.toArray(Career[]::new);
    }

    /** Puts the plan together again with these careers in place of the drawn ones. To be called once. */
    Plan planWith(Career[] careers) {
        for (Career career : careers) {
            for (int i = 0; i < career.replacements(); i++) {
                rest.get(career.classIndex()).get(career.period(i) - 1).merge(career.ageAt(i), 1, Integer::sum);
            }
        }
        return problem.eachClass(
                i -> new ClassPlan(rest.get(i).stream().map(AgeCounts::of).toList()));
    }
}
