package fleetplan.engine.budget;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A linear program in which each group's members are shared out among its columns, under a few rows of the form "at
 * most". It is solved by the primal simplex method with generalised upper bounds (Dantzig and Van Slyke, 1967): one
 * <i>key</i> column of each group takes whatever the others leave, so only a matrix of the rows' size is inverted. A row
 * may be passed at a penalty, so there is always a solution to start from. Coefficients should be near 1.
 */
final class MasterProgram<C extends MasterProgram.Column> {
    private static final double NEGLIGIBLE = 1e-9;
    private static final double MIN_GAIN = 1e-7;
    private static final double PENALTY = 100;

    interface Column {
        int group();

        double value();
    }

    /** A column, or where that is null, a row's slack (sign 1) or its excess (sign -1). */
    private record Variable<C>(@Nullable C column, int row, int sign) {}

    /** Where a program stands, from which one with a further row can start. */
    static final class Basis<C> {
        private final List<C> keys;
        private final List<Variable<C>> others;

        private Basis(List<C> keys, List<Variable<C>> others) {
            this.keys = keys;
            this.others = others;
        }

        /** One column for each group. */
        static <C> Basis<C> of(List<C> keys) {
            return new Basis<>(keys, List.of());
        }
    }

    private final int[] members;
    private final double[] bounds;
    private final Function<C, double[]> coefficients;
    private final List<C> keys;
    private final List<Variable<C>> others;
    private final BasisInverse inverse;
    private final double[] leftByKeys;
    private final double[] levels;
    private final double[] keyLevels;
    private final double[] duals;
    private long work;

    /** At a basis, which may be that of a program with fewer rows. */
    static <C extends Column> MasterProgram<C> at(
            Basis<C> start, int[] members, double[] bounds, Function<C, double[]> coefficients) {
        MasterProgram<C> program = new MasterProgram<>(members, bounds, coefficients, start);
        program.takeInRowsFrom(start.others.size());
        return program;
    }

    private MasterProgram(int[] members, double[] bounds, Function<C, double[]> coefficients, Basis<C> start) {
        this.members = members;
        this.bounds = bounds;
        this.coefficients = coefficients;
        int rows = bounds.length;
        keys = new ArrayList<>(start.keys);
        others = new ArrayList<>(start.others);
        inverse = new BasisInverse(rows);
        leftByKeys = bounds.clone();
        levels = new double[rows];
        keyLevels = new double[members.length];
        duals = new double[rows];
    }

    /** Each new row starts with its slack, or with its excess where the basis passes it. */
    private void takeInRowsFrom(int firstNew) {
        keys.forEach(key -> Vectors.add(leftByKeys, -members[key.group()], coefficients.apply(key)));
        for (int row = firstNew; row < bounds.length; row++) {
            others.add(new Variable<>(null, row, 1));
        }
        invert();
        for (int row = firstNew; row < bounds.length; row++) {
            if (Vectors.dot(inverse.row(row), leftByKeys) < 0) {
                Variable<C> excess = new Variable<>(null, row, -1);
                exchange(row, excess, inverse.times(vector(excess)));
            }
        }
        settle();
    }

    /** Brings in the candidates, one at a time, for as long as one gains. Returns whether anything changed. */
    boolean improve(List<C> candidates, int maxPivots) {
        int pivots = 0;
        while (pivots < maxPivots) {
            Variable<C> entering = mostGainful(candidates);
            if (entering == null || !pivot(entering)) {
                break;
            }
            pivots++;
        }
        return pivots > 0;
    }

    /** What a further unit of each row's bound is worth; never negative. */
    double[] duals() {
        return Arrays.stream(duals)
                .map(dual -> dual > NEGLIGIBLE ? Math.min(dual, PENALTY) : 0)
                .toArray();
    }

    C key(int group) {
        return keys.get(group);
    }

    /** Gives each column of the solution with the members that it has. */
    void forEachUsed(ObjDoubleConsumer<C> visitor) {
        keys.forEach(key -> visitor.accept(key, keyLevels[key.group()]));
        for (int i = 0; i < levels.length; i++) {
            C column = others.get(i).column;
            if (column != null) {
                visitor.accept(column, levels[i]);
            }
        }
    }

    Basis<C> basis() {
        return new Basis<>(List.copyOf(keys), List.copyOf(others));
    }

    /** About how many multiplications it has taken. */
    long work() {
        return work + inverse.work();
    }

    private @Nullable Variable<C> mostGainful(List<C> candidates) {
        Variable<C> best = null;
        double bestGain = MIN_GAIN;
        for (int row = 0; row < duals.length; row++) {
            double gain = Math.max(-duals[row], duals[row] - PENALTY);
            if (gain > bestGain) {
                best = new Variable<>(null, row, duals[row] < 0 ? 1 : -1);
                bestGain = gain;
            }
        }
        for (C candidate : candidates) {
            double gain = priced(candidate) - priced(keys.get(candidate.group()));
            if (gain > bestGain) {
                best = new Variable<>(candidate, 0, 0);
                bestGain = gain;
            }
        }
        work += 2L * duals.length * candidates.size();
        return best;
    }

    private double priced(C column) {
        return column.value() - Vectors.dot(duals, coefficients.apply(column));
    }

    /** Raises a variable until another reaches 0 and leaves the basis. Returns false if none does. */
    private boolean pivot(Variable<C> entering) {
        double[] fall = inverse.times(vector(entering));
        double[] keyFall = new double[members.length];
        for (int i = 0; i < fall.length; i++) {
            addToGroup(keyFall, others.get(i), -fall[i]);
        }
        addToGroup(keyFall, entering, 1);
        int other = firstToRunOut(levels, fall);
        int group = firstToRunOut(keyLevels, keyFall);
        if (group >= 0 && (other < 0 || keyLevels[group] / keyFall[group] < levels[other] / fall[other])) {
            replaceKey(group, entering);
        } else if (other >= 0) {
            exchange(other, entering, fall);
        } else {
            return false;
        }
        settle();
        return true;
    }

    private static int firstToRunOut(double[] level, double[] fall) {
        int first = -1;
        for (int i = 0; i < level.length; i++) {
            if (fall[i] > MIN_GAIN && (first < 0 || level[i] / fall[i] < level[first] / fall[first])) {
                first = i;
            }
        }
        return first;
    }

    /** Another column of the group becomes its key: one of the basis if there is one, and else the entering one. */
    private void replaceKey(int group, Variable<C> entering) {
        int heir = others.size() - 1;
        while (heir >= 0 && groupOf(others.get(heir)) != group) {
            heir--;
        }
        C key = Objects.requireNonNull((heir < 0 ? entering : others.get(heir)).column);
        Vectors.add(leftByKeys, members[group], coefficients.apply(keys.set(group, key)));
        Vectors.add(leftByKeys, -members[group], coefficients.apply(key));
        if (heir >= 0) {
            // The old key takes the heir's place, which negates the sum of the group's rows of the inverse.
            for (int i = 0; i < heir; i++) {
                if (groupOf(others.get(i)) == group) {
                    inverse.addRow(i, heir);
                }
            }
            inverse.negateRow(heir);
            exchange(heir, entering, inverse.times(vector(entering)));
        }
    }

    private void exchange(int leaving, Variable<C> entering, double[] fall) {
        others.set(leaving, entering);
        inverse.exchange(leaving, fall);
    }

    /** From the basis of all slacks, brings in the others, each in place of the slack with the largest pivot. */
    private void invert() {
        List<Variable<C>> wanted = List.copyOf(others);
        boolean[] isTaken = new boolean[bounds.length];
        for (int row = 0; row < bounds.length; row++) {
            others.set(row, new Variable<>(null, row, 1));
        }
        for (Variable<C> variable : wanted) {
            if (variable.column == null) {
                isTaken[variable.row] = true;
                others.set(variable.row, variable);
                if (variable.sign < 0) {
                    inverse.negateRow(variable.row);
                }
            }
        }
        for (Variable<C> variable : wanted) {
            if (variable.column != null) {
                double[] fall = inverse.times(vector(variable));
                int place = -1;
                for (int i = 0; i < fall.length; i++) {
                    if (!isTaken[i] && (place < 0 || Math.abs(fall[i]) > Math.abs(fall[place]))) {
                        place = i;
                    }
                }
                if (Math.abs(fall[place]) > NEGLIGIBLE) {
                    isTaken[place] = true;
                    exchange(place, variable, fall);
                }
            }
        }
    }

    /** Works out the levels and the duals of the basis. */
    private void settle() {
        Arrays.setAll(keyLevels, group -> members[group]);
        Arrays.fill(duals, 0);
        for (int i = 0; i < levels.length; i++) {
            Variable<C> variable = others.get(i);
            levels[i] = Math.max(0, Vectors.dot(inverse.row(i), leftByKeys));
            addToGroup(keyLevels, variable, -levels[i]);
            C column = variable.column;
            if (column != null || variable.sign < 0) {
                Vectors.add(
                        duals,
                        column == null
                                ? -PENALTY
                                : column.value() - keys.get(column.group()).value(),
                        inverse.row(i));
            }
        }
        work += 2L * levels.length * levels.length + members.length;
    }

    private double[] vector(Variable<C> variable) {
        C column = variable.column;
        if (column != null) {
            return Vectors.along(coefficients.apply(column), -1, coefficients.apply(keys.get(column.group())));
        }
        double[] unit = new double[bounds.length];
        unit[variable.row] = variable.sign;
        return unit;
    }

    private int groupOf(Variable<C> variable) {
        return variable.column == null ? -1 : variable.column.group();
    }

    private void addToGroup(double[] byGroup, Variable<C> variable, double amount) {
        if (variable.column != null) {
            byGroup[variable.column.group()] += amount;
        }
    }
}
