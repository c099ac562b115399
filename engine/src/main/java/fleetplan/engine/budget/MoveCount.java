package fleetplan.engine.budget;

import java.util.ArrayList;
import java.util.List;

/** A count of some of a class's moves. In any plan it is a whole number. */
sealed interface MoveCount {
    int classIndex();

    /** The last in which it counts anything. */
    int period();

    List<Inequality.Term> terms(TabulatedClass tabulated, int weight);

    default Inequality atMost(BudgetProblem problem, int most) {
        return new Inequality(
                problem.models().size(), terms(problem.tabulation().ofClass(classIndex()), 1), most);
    }

    default Inequality atLeast(BudgetProblem problem, int least) {
        return new Inequality(
                problem.models().size(), terms(problem.tabulation().ofClass(classIndex()), -1), -least);
    }

    /** How often a choice has been made, from any state, by the end of a period. */
    record SoFar(int classIndex, int period, int choice) implements MoveCount {
        @Override
        public List<Inequality.Term> terms(TabulatedClass tabulated, int weight) {
            List<Inequality.Term> terms = new ArrayList<>();
            for (int each = 1; each <= period; each++) {
                double[] byPair = new double[tabulated.stages().stage(each).pairs()];
                for (int pair = choice; pair < byPair.length; pair += tabulated.choices()) {
                    byPair[pair] = weight;
                }
                terms.add(new Inequality.Term(classIndex, each, byPair));
            }
            return terms;
        }
    }

    /** How many positions take one pair of a period's stage. */
    record FromState(int classIndex, int period, int pair) implements MoveCount {
        @Override
        public List<Inequality.Term> terms(TabulatedClass tabulated, int weight) {
            double[] byPair = new double[tabulated.stages().stage(period).pairs()];
            byPair[pair] = weight;
            return List.of(new Inequality.Term(classIndex, period, byPair));
        }
    }
}
