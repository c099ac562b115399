package fleetplan.engine.budget;

import fleetplan.engine.internal.model.Choice;
import fleetplan.engine.internal.model.Choices;
import fleetplan.engine.internal.model.CohortMove;
import fleetplan.engine.internal.model.PositionModel;
import java.util.Arrays;

/** One position's moves over the horizon, with what they are worth and what they use. Immutable. */
final class PositionPath {
    private final int classIndex;
    private final int startState;

    // For each move, which is a choice other than keeping, in order of period.
    private final int[] periods;
    private final int[] choices;
    private final int[] states;

    // For each row and period in which something is used.
    private final int[] rows;
    private final double[] amounts;
    private final double value;

    private PositionPath(int classIndex, int startState, Walker walked, double value) {
        this.classIndex = classIndex;
        this.startState = startState;
        this.value = value;
        periods = Arrays.copyOf(walked.periods, walked.moves);
        choices = Arrays.copyOf(walked.choices, walked.moves);
        states = Arrays.copyOf(walked.states, walked.moves);
        rows = Arrays.copyOf(walked.rows, walked.usages);
        amounts = Arrays.copyOf(walked.amounts, walked.usages);
    }

    int classIndex() {
        return classIndex;
    }

    double value() {
        return value;
    }

    int moves() {
        return periods.length;
    }

    int period(int move) {
        return periods[move];
    }

    CohortMove move(int move, PositionModel model) {
        return CohortMove.of(model, periods[move], states[move], choices[move], 1);
    }

    /** Which move falls in a period; negative if none does. */
    int moveIn(int period) {
        return Arrays.binarySearch(periods, period);
    }

    void addUsage(double factor, double[] byRow) {
        for (int i = 0; i < rows.length; i++) {
            byRow[rows[i]] += factor * amounts[i];
        }
    }

    /** Makes paths. A wanted choice is made where it is allowed; otherwise a unit is kept for as long as it may be. */
    static final class Walker {
        private final BudgetProblem problem;
        private final int[] wantedByPeriod;
        private final int[] periods;
        private final int[] choices;
        private final int[] states;
        private final int[] rows;
        private final double[] amounts;
        private int moves;
        private int usages;

        Walker(BudgetProblem problem) {
            this.problem = problem;
            wantedByPeriod = new int[problem.periods() + 1];
            periods = new int[problem.periods()];
            choices = new int[problem.periods()];
            states = new int[problem.periods()];
            rows = new int[problem.periods() * problem.limits()];
            amounts = new double[rows.length];
        }

        /** Asks for a choice in the next path. A period outside the horizon is ignored. */
        void want(int period, int choice) {
            if (period >= 1 && period < wantedByPeriod.length) {
                wantedByPeriod[period] = choice;
            }
        }

        /** With the moves from {@code first} up to, but not including, {@code end} shifted by some periods. */
        PositionPath shifted(PositionPath path, int first, int end, int by) {
            for (int move = 0; move < path.moves(); move++) {
                want(path.periods[move] + (move >= first && move < end ? by : 0), path.choices[move]);
            }
            return walk(path.classIndex, path.startState);
        }

        /** With another choice in one period. */
        PositionPath with(PositionPath path, int period, int choice) {
            for (int move = 0; move < path.moves(); move++) {
                want(path.periods[move], path.choices[move]);
            }
            want(period, choice);
            return walk(path.classIndex, path.startState);
        }

        PositionPath walk(int classIndex, int startState) {
            PositionModel model = problem.models().get(classIndex);
            moves = 0;
            usages = 0;
            int state = startState;
            double value = 0;
            for (int period = 1; period < wantedByPeriod.length; period++) {
                int index = wantedByPeriod[period];
                wantedByPeriod[period] = Choices.KEEP;
                Choice choice =
                        model.choice(period, state, index, problem.horizon().needsValueAfter(period));
                if (!choice.isAllowed()) {
                    index = problem.choices(classIndex, period, state).firstAllowed();
                    choice = model.choice(period, state, index, true);
                }
                if (index != Choices.KEEP) {
                    periods[moves] = period;
                    choices[moves] = index;
                    states[moves++] = state;
                }
                if (choice.paid() != 0 || choice.sold() != 0 || choice.emissions() != 0) {
                    recordUsage(period, choice);
                }
                value += problem.discount(period) * choice.cashFlow(model.operatingWeight());
                state = choice.next();
            }
            value += problem.discount(problem.periods() + 1) * problem.horizon().valueAtEnd(model, state);
            return new PositionPath(classIndex, startState, this, value);
        }

        private void recordUsage(int period, Choice choice) {
            for (int limit = 0; limit < problem.limits(); limit++) {
                rows[usages] = problem.constraints().row(limit, period);
                amounts[usages++] = problem.constraints().resource(limit).usedBy(choice);
            }
        }
    }
}
