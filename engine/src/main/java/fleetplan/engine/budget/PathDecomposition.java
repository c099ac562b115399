package fleetplan.engine.budget;

import fleetplan.engine.internal.model.Choices;
import fleetplan.engine.internal.model.CohortMove;
import fleetplan.engine.internal.model.Cohorts;
import fleetplan.engine.internal.model.Moves;
import fleetplan.engine.internal.model.PositionModel;
import fleetplan.engine.internal.model.Trajectory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A plan taken apart into the paths of some of its positions, and the rest, so that those paths can be changed. */
final class PathDecomposition {
    private final BudgetProblem problem;
    private final PositionPath.Walker walker;
    private final List<PositionPath> drawn = new ArrayList<>();

    /** The moves of the positions that were not drawn: by class and period, how often each one-unit move is made. */
    private final List<List<Map<CohortMove, Integer>>> rest = new ArrayList<>();

    private PathDecomposition(BudgetProblem problem) {
        this.problem = problem;
        walker = new PositionPath.Walker(problem);
    }

    /** Draws every position of a fleet of up to {@code max}, and about that many of a larger one, evenly by cohort. */
    static PathDecomposition of(BudgetProblem problem, List<Moves> plan, int max, Random random) {
        PathDecomposition parts = new PathDecomposition(problem);
        int perCohort = drawsPerCohort(problem, max);
        for (int i = 0; i < plan.size(); i++) {
            Trajectory trajectory = Trajectory.of(problem.models().get(i), problem.periods(), plan.get(i));
            parts.rest.add(plan.get(i).byPeriod().stream()
                    .map(PathDecomposition::counted)
                    .toList());
            List<int[]> undrawn = IntStream.rangeClosed(1, problem.periods())
                    .mapToObj(trajectory::fleet)
                    .map(fleet ->
                            IntStream.range(0, fleet.size()).map(fleet::count).toArray())
                    .toList();
            Cohorts start = trajectory.start();
            for (int cohort = 0; cohort < start.size(); cohort++) {
                for (int unit = 0; unit < Math.min(perCohort, start.count(cohort)); unit++) {
                    parts.drawn.add(parts.draw(i, start.state(cohort), trajectory, undrawn, random));
                }
            }
        }
        return parts;
    }

    /** The plan whose positions take these paths. */
    static List<Moves> planOf(BudgetProblem problem, List<PositionPath> paths) {
        PathDecomposition parts = new PathDecomposition(problem);
        for (int i = 0; i < problem.models().size(); i++) {
            parts.rest.add(Stream.generate(() -> counted(List.of()))
                    .limit(problem.periods())
                    .toList());
        }
        return parts.planWith(paths.toArray(PositionPath[]::new));
    }

    private static int drawsPerCohort(BudgetProblem problem, int max) {
        int[] counts = problem.models().stream()
                .map(PositionModel::start)
                .flatMapToInt(start -> IntStream.range(0, start.size()).map(start::count))
                .toArray();
        return IntStream.rangeClosed(1, max)
                .filter(each -> Arrays.stream(counts)
                                .map(count -> Math.min(count, each))
                                .sum()
                        >= max)
                .findFirst()
                .orElse(max);
    }

    private static Map<CohortMove, Integer> counted(List<CohortMove> moves) {
        Map<CohortMove, Integer> counts = new TreeMap<>(CohortMove.ORDER);
        moves.forEach(move -> counts.put(move, move.count()));
        return counts;
    }

    /** In each period the position is one of its cohort's undrawn ones, picked at random. */
    private PositionPath draw(
            int classIndex, int startState, Trajectory trajectory, List<int[]> undrawn, Random random) {
        int state = startState;
        for (int period = 1; period <= problem.periods(); period++) {
            Map<CohortMove, Integer> moves = rest.get(classIndex).get(period - 1);
            int pick = random.nextInt(
                    undrawn.get(period - 1)[trajectory.fleet(period).indexOf(state)]--);
            int chosen = Choices.KEEP;
            Choices choices = problem.choices(classIndex, period, state);
            for (int choice = Choices.KEEP + 1; choice < choices.size() && pick >= 0; choice++) {
                CohortMove move = CohortMove.of(trajectory.model(), period, state, choice, 1);
                pick -= moves.getOrDefault(move, 0);
                if (pick < 0) {
                    chosen = choice;
                    moves.merge(move, -1, Integer::sum);
                    walker.want(period, choice);
                }
            }
            state = choices.get(chosen).next();
        }
        return walker.walk(classIndex, startState);
    }

    PositionPath[] drawn() {
        return drawn.toArray(PositionPath[]::new);
    }

    /** Puts the plan together again with these paths in place of the drawn ones. To be called once. */
    List<Moves> planWith(PositionPath[] paths) {
        for (PositionPath path : paths) {
            PositionModel model = problem.models().get(path.classIndex());
            for (int move = 0; move < path.moves(); move++) {
                rest.get(path.classIndex()).get(path.period(move) - 1).merge(path.move(move, model), 1, Integer::sum);
            }
        }
        return rest.stream()
                .map(byPeriod -> new Moves(
                        byPeriod.stream().map(PathDecomposition::listed).toList()))
                .toList();
    }

    private static List<CohortMove> listed(Map<CohortMove, Integer> counts) {
        return counts.entrySet().stream()
                .filter(each -> each.getValue() > 0)
                .map(each -> each.getKey().withCount(each.getValue()))
                .toList();
    }
}
