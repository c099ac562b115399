package fleetplan.engine.budget;

import fleetplan.engine.internal.model.Choices;
import fleetplan.engine.internal.model.Cohorts;
import fleetplan.engine.internal.model.Moves;
import fleetplan.engine.internal.model.Stage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** How many positions, in fractions, take each pair of the narrowed stages. */
final class FractionalPlan {
    private static final double WHOLE = 1e-5;

    record Fraction(MoveCount count, double level) {
        double part() {
            return level - Math.floor(level);
        }
    }

    /** What each of some positions uses by one choice. */
    record Use(double each, double positions) {}

    private final BudgetProblem problem;
    /** By class, period and pair. */
    private final double[][][] positions;

    FractionalPlan(BudgetProblem problem, List<ColumnGeneration.Flow> flows) {
        this.problem = problem;
        positions = new double[problem.models().size()][problem.periods() + 1][0];
        for (int i = 0; i < positions.length; i++) {
            for (int period = 1; period <= problem.periods(); period++) {
                positions[i][period] = new double[problem.stage(i, period).pairs()];
            }
        }
        for (ColumnGeneration.Flow flow : flows) {
            for (int period = 1; period <= problem.periods(); period++) {
                positions[flow.path().classIndex()][period][flow.path().pair(period)] += flow.positions();
            }
        }
    }

    /** The counts of moves that are not whole numbers. */
    List<Fraction> fractions() {
        List<Fraction> fractions = new ArrayList<>();
        for (int i = 0; i < positions.length; i++) {
            for (int choice = Choices.KEEP + 1; choice < problem.models().get(i).choices(); choice++) {
                addFractions(i, choice, fractions);
            }
        }
        return fractions;
    }

    private void addFractions(int classIndex, int choice, List<Fraction> fractions) {
        int choices = problem.models().get(classIndex).choices();
        double soFar = 0;
        for (int period = 1; period <= problem.periods(); period++) {
            double[] byPair = positions[classIndex][period];
            double inPeriod = 0;
            for (int pair = choice; pair < byPair.length; pair += choices) {
                inPeriod += byPair[pair];
                if (!isWhole(byPair[pair])) {
                    fractions.add(new Fraction(new MoveCount.FromState(classIndex, period, pair), byPair[pair]));
                }
            }
            soFar += inPeriod;
            if (inPeriod > WHOLE && !isWhole(soFar)) {
                fractions.add(new Fraction(new MoveCount.SoFar(classIndex, period, choice), soFar));
            }
        }
    }

    private static boolean isWhole(double level) {
        return Math.abs(level - Math.rint(level)) < WHOLE;
    }

    /** The choices that are made in some periods and that use something of a limit. */
    List<Use> uses(int limit, int firstPeriod, int lastPeriod) {
        List<Use> uses = new ArrayList<>();
        for (int i = 0; i < positions.length; i++) {
            for (int period = firstPeriod; period <= lastPeriod; period++) {
                Stage stage = problem.stage(i, period);
                for (int pair = 0; pair < stage.pairs(); pair++) {
                    if (positions[i][period][pair] > WHOLE && stage.usage(limit, pair) != 0) {
                        uses.add(new Use(stage.usage(limit, pair), positions[i][period][pair]));
                    }
                }
            }
        }
        return uses;
    }

    /** Each position in turn takes the choices that most of those left take. A plan in whole units stays as it is. */
    List<Moves> rounded() {
        PositionPath.Walker walker = new PositionPath.Walker(problem);
        List<PositionPath> paths = new ArrayList<>();
        for (int i = 0; i < positions.length; i++) {
            double[][] left = Arrays.stream(positions[i]).map(double[]::clone).toArray(double[][]::new);
            Cohorts start = problem.models().get(i).start();
            for (int cohort = 0; cohort < start.size(); cohort++) {
                for (int unit = 0; unit < start.count(cohort); unit++) {
                    take(problem.tabulation().ofClass(i), cohort, left, walker);
                    paths.add(walker.walk(i, start.state(cohort)));
                }
            }
        }
        return PathDecomposition.planOf(problem, paths);
    }

    private void take(TabulatedClass tabulated, int cohort, double[][] left, PositionPath.Walker walker) {
        int place = tabulated.startPlace(cohort);
        for (int period = 1; period <= problem.periods(); period++) {
            Stage stage = tabulated.stages().stage(period);
            int first = place * tabulated.choices();
            int taken = -1;
            for (int pair = first; pair < first + tabulated.choices(); pair++) {
                if (stage.isAllowed(pair) && (taken < 0 || left[period][pair] > left[period][taken])) {
                    taken = pair;
                }
            }
            left[period][taken]--;
            walker.want(period, taken - first);
            place = stage.next(taken);
        }
    }
}
