package fleetplan.engine.budget;

import fleetplan.engine.cash.UnitCash;
import java.util.Arrays;

/** The periods in which one unit and its successors are replaced, with what that is worth and charged. Immutable. */
final class Career {
    private final int classIndex;
    private final int startAge;
    private final int[] periods;
    private final double[] charges;
    private final double value;

    /** Replaces in the wanted periods, which rise and may lie outside the horizon, and wherever keeping is not allowed. */
    Career(BudgetProblem problem, int classIndex, int startAge, int[] wanted) {
        this.classIndex = classIndex;
        this.startAge = startAge;
        UnitCash cash = problem.cash().get(classIndex);
        int[] found = new int[wanted.length + 1];
        int replacements = 0;
        int nextWanted = 0;
        int age = startAge;
        double sum = 0;
        for (int period = 1; period <= problem.horizon(); period++) {
            while (nextWanted < wanted.length && wanted[nextWanted] < period) {
                nextWanted++;
            }
            if ((nextWanted < wanted.length && wanted[nextWanted] == period) || !problem.mayKeep(cash, period, age)) {
                found = replacements < found.length ? found : Arrays.copyOf(found, 2 * replacements);
                found[replacements++] = period;
                sum += problem.replaceValue(cash, period, age);
                age = 1;
            } else {
                sum += problem.keepValue(cash, period, age++);
            }
        }
        value = sum + problem.endValue(cash, age);
        periods = replacements == found.length ? found : Arrays.copyOf(found, replacements);
        charges = new double[replacements];
        for (int i = 0; i < replacements; i++) {
            charges[i] = problem.allowance().charge(cash, periods[i], ageAt(i));
        }
    }

    int classIndex() {
        return classIndex;
    }

    double value() {
        return value;
    }

    int replacements() {
        return periods.length;
    }

    int period(int replacement) {
        return periods[replacement];
    }

    /** The age of the unit that a replacement sells. */
    int ageAt(int replacement) {
        return replacement == 0 ? startAge + periods[0] - 1 : periods[replacement] - periods[replacement - 1];
    }

    /** Which replacement falls in a period; negative if none does. */
    int replacementIn(int period) {
        return Arrays.binarySearch(periods, period);
    }

    void addCharges(Allowance allowance, double factor, double[] byWindow) {
        for (int i = 0; i < periods.length; i++) {
            byWindow[allowance.windowOf(periods[i])] += factor * charges[i];
        }
    }

    /** With the replacements from {@code first} up to, but not including, {@code end} moved by some periods. */
    Career shifted(BudgetProblem problem, int first, int end, int by) {
        int[] wanted = periods.clone();
        for (int i = first; i < end; i++) {
            wanted[i] += by;
        }
        return wanting(problem, wanted);
    }

    Career withReplacementIn(BudgetProblem problem, int period) {
        int[] wanted = Arrays.copyOf(periods, periods.length + 1);
        wanted[periods.length] = period;
        return wanting(problem, wanted);
    }

    Career without(BudgetProblem problem, int replacement) {
        return shifted(problem, replacement, replacement + 1, problem.horizon());
    }

    private Career wanting(BudgetProblem problem, int[] wanted) {
        Arrays.sort(wanted);
        return new Career(problem, classIndex, startAge, wanted);
    }
}
