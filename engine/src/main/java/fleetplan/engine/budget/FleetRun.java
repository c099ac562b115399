package fleetplan.engine.budget;

import fleetplan.engine.internal.model.Choices;
import fleetplan.engine.internal.model.CohortMove;
import fleetplan.engine.internal.model.Cohorts;
import fleetplan.engine.internal.model.Moves;
import fleetplan.engine.internal.model.PositionModel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A whole fleet taken forward some periods, for plans whose classes compete for the same limits. Immutable. */
final class FleetRun {
    /** The positions of one class in one state, with their choices in the coming period. */
    record Cohort(int classIndex, int state, int count, Choices choices) {}

    private static final int UNKNOWN = -1;

    /** One class through one period. Its money is left to the replay of the finished plan. */
    private record Step(List<CohortMove> moves, Cohorts next) {}

    private record History(
            List<List<CohortMove>> byClass, @Nullable History earlier) {}

    private final BudgetProblem problem;
    private final int period;
    private final List<Cohorts> fleets;
    private final @Nullable History history;

    FleetRun(BudgetProblem problem) {
        this(problem, 1, problem.models().stream().map(PositionModel::start).toList(), null);
    }

    private FleetRun(BudgetProblem problem, int period, List<Cohorts> fleets, @Nullable History history) {
        this.problem = problem;
        this.period = period;
        this.fleets = fleets;
        this.history = history;
    }

    /** The positions now in each class. */
    List<Cohorts> fleets() {
        return fleets;
    }

    /** In class order, and within a class from the last state to the first, which is oldest first. */
    List<Cohort> cohorts() {
        List<Cohort> cohorts = new ArrayList<>();
        for (int i = 0; i < fleets.size(); i++) {
            Cohorts fleet = fleets.get(i);
            for (int cohort = fleet.size() - 1; cohort >= 0; cohort--) {
                cohorts.add(new Cohort(
                        i, fleet.state(cohort), fleet.count(cohort), problem.choices(i, period, fleet.state(cohort))));
            }
        }
        return cohorts;
    }

    /** One period later. {@code units} says how many of each of the {@link #cohorts} make each of its choices. */
    FleetRun after(List<Cohort> cohorts, int[][] units) {
        return new Successors(cohorts).after(units);
    }

    /** By class. */
    List<Moves> plan() {
        ArrayDeque<List<List<CohortMove>>> byPeriod = new ArrayDeque<>();
        for (History each = history; each != null; each = each.earlier) {
            byPeriod.addFirst(each.byClass);
        }
        return IntStream.range(0, fleets.size())
                .mapToObj(i -> new Moves(
                        byPeriod.stream().map(byClass -> byClass.get(i)).toList()))
                .toList();
    }

    /** Makes many runs that are one period later. It steps a class again only where its units have changed. */
    final class Successors {
        private final List<Cohort> cohorts;
        private final int[][] stepped;
        /** By cohort and choice, the state that it leads to, or {@link #UNKNOWN} until a run needs it. */
        private final int[][] nextStates;

        private final @Nullable Step[] steps = new Step[fleets.size()];

        Successors(List<Cohort> cohorts) {
            this.cohorts = cohorts;
            stepped = new int[cohorts.size()][];
            nextStates = new int[cohorts.size()][];
        }

        FleetRun after(int[][] units) {
            List<List<CohortMove>> moves = new ArrayList<>(fleets.size());
            List<Cohorts> later = new ArrayList<>(fleets.size());
            int first = 0;
            for (int i = 0; i < fleets.size(); i++) {
                int end = first + fleets.get(i).size();
                Step step = steps[i];
                if (step == null || hasChanged(units, first, end)) {
                    step = step(i, units, first, end);
                    steps[i] = step;
                }
                moves.add(step.moves());
                later.add(step.next());
                first = end;
            }
            return new FleetRun(problem, period + 1, later, new History(moves, history));
        }

        private boolean hasChanged(int[][] units, int first, int end) {
            for (int i = first; i < end; i++) {
                if (!Arrays.equals(units[i], stepped[i])) {
                    return true;
                }
            }
            return false;
        }

        private Step step(int classIndex, int[][] units, int first, int end) {
            PositionModel model = problem.models().get(classIndex);
            List<CohortMove> moves = new ArrayList<>();
            Cohorts.Builder next = new Cohorts.Builder(end - first + 1);
            for (int i = end - 1; i >= first; i--) {
                stepped[i] = units[i].clone();
                for (int choice = Choices.KEEP; choice < units[i].length; choice++) {
                    if (units[i][choice] > 0) {
                        next.add(nextState(i, choice), units[i][choice]);
                        if (choice != Choices.KEEP) {
                            moves.add(CohortMove.of(model, period, cohorts.get(i).state, choice, units[i][choice]));
                        }
                    }
                }
            }
            return new Step(moves, next.build());
        }

        private int nextState(int cohort, int choice) {
            Choices choices = cohorts.get(cohort).choices;
            if (nextStates[cohort] == null) {
                nextStates[cohort] = new int[choices.size()];
                Arrays.fill(nextStates[cohort], UNKNOWN);
            }
            if (nextStates[cohort][choice] == UNKNOWN) {
                nextStates[cohort][choice] = choices.get(choice).next();
            }
            return nextStates[cohort][choice];
        }
    }
}
