package fleetplan.engine.budget;

import fleetplan.engine.internal.model.Cohorts;
import fleetplan.engine.internal.model.Stage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Solves the problem in fractions of units, under further inequalities (Dantzig and Wolfe, 1960). A {@link
 * MasterProgram} shares each starting cohort among paths, and the {@link PricedTable}s at its duals supply better ones.
 * A bound is always the Lagrangian one of those tables, so it holds whatever rounding does to the program.
 */
final class ColumnGeneration {
    private static final int MAX_ROUNDS = 60;
    private static final int MAX_PIVOTS_A_ROUND = 200;
    private static final int WORK_PER_PAIR = 16;

    private record Group(int classIndex, int place, int members) {}

    /** A path, with its value and what it uses by row in typical prices. */
    final class Column implements MasterProgram.Column {
        private final int group;
        private final int[] pairs;
        private final double value;
        private final double[] usage;
        private List<Inequality> knownUnder = List.of();
        private double[] coefficients;

        private Column(int group, int[] pairs) {
            this.group = group;
            this.pairs = pairs;
            TabulatedClass tabulated = problem.tabulation().ofClass(classIndex());
            double[] byWindow = new double[rows];
            double sum = 0;
            int place = 0;
            for (int period = 1; period < pairs.length; period++) {
                Stage stage = tabulated.stages().stage(period);
                sum += problem.discount(period) * stage.cashFlow(pairs[period]);
                for (int limit = 0; limit < problem.limits(); limit++) {
                    byWindow[problem.constraints().row(limit, period)] += stage.usage(limit, pairs[period]) / scale;
                }
                place = stage.next(pairs[period]);
            }
            value = (sum + problem.discount(pairs.length) * tabulated.valueAtEnd(place)) / scale;
            usage = problem.constraints().cumulated(byWindow);
            coefficients = usage;
        }

        @Override
        public int group() {
            return group;
        }

        @Override
        public double value() {
            return value;
        }

        int classIndex() {
            return groups.get(group).classIndex;
        }

        int pair(int period) {
            return pairs[period];
        }

        // One program asks many times, always with the same list.
        @SuppressWarnings("ReferenceEquality")
        private double[] coefficients(List<Inequality> further) {
            if (further != knownUnder) {
                double[] known = coefficients;
                coefficients = Arrays.copyOf(usage, rows + further.size());
                for (int i = 0; i < further.size(); i++) {
                    coefficients[rows + i] = (i < knownUnder.size() && knownUnder.get(i) == further.get(i))
                            ? known[rows + i]
                            : further.get(i).weight(classIndex(), pairs);
                }
                knownUnder = further;
            }
            return coefficients;
        }
    }

    /** Some positions, in fractions, on a path. */
    record Flow(Column path, double positions) {}

    /** @param bound holds for the plans that keep to the further inequalities */
    record Solution(List<Inequality> further, DualBound bound, List<Flow> flows, MasterProgram.Basis<Column> basis) {}

    private final BudgetProblem problem;
    private final LagrangianRelaxation relaxation;
    private final List<Group> groups = new ArrayList<>();
    private final int[] members;
    private final double[][] buffers;
    private final int rows;
    private final double scale;
    private final long pairs;
    private long work;

    ColumnGeneration(BudgetProblem problem, LagrangianRelaxation relaxation) {
        this.problem = problem;
        this.relaxation = relaxation;
        rows = problem.constraints().rows();
        scale = problem.typicalPrice();
        pairs = problem.tabulation().pairs();
        buffers = new double[problem.models().size()][];
        for (int i = 0; i < buffers.length; i++) {
            buffers[i] = new double[PricedTable.size(problem, i)];
            Cohorts start = problem.models().get(i).start();
            for (int cohort = 0; cohort < start.size(); cohort++) {
                groups.add(new Group(i, problem.tabulation().ofClass(i).startPlace(cohort), start.count(cohort)));
            }
        }
        members = groups.stream().mapToInt(Group::members).toArray();
    }

    /** About how many multiplications all its solutions have taken. */
    long work() {
        return work;
    }

    /** Starting from the best paths under some pricing. */
    Solution solve(Pricing start, List<Inequality> further) {
        List<Column> paths = bestPaths(tables(start), group -> new int[0]);
        return solve(further, MasterProgram.Basis.of(paths), Double.NEGATIVE_INFINITY);
    }

    /** With more inequalities. It stops early once the bound is no higher than {@code toBeat}. */
    Solution solve(Solution parent, List<Inequality> more, double toBeat) {
        List<Inequality> further = new ArrayList<>(parent.further);
        further.addAll(more);
        return solve(further, parent.basis, toBeat);
    }

    private Solution solve(List<Inequality> further, MasterProgram.Basis<Column> start, double toBeat) {
        double[] bounds = new double[rows + further.size()];
        Arrays.setAll(
                bounds,
                row -> row < rows
                        ? relaxation.rowBound(row) / scale
                        : further.get(row - rows).bound());
        MasterProgram<Column> master = MasterProgram.at(start, members, bounds, column -> column.coefficients(further));
        List<Column> candidates = new ArrayList<>();
        DualBound lowest = null;
        int round = 0;
        do {
            double[] duals = master.duals();
            double[] multipliers = multipliersAt(duals);
            List<Inequality.Priced> priced = priced(further, duals);
            List<PricedTable> tables = tables(Pricing.exact(problem, multipliers, priced));
            double reached = scale * Vectors.dot(duals, bounds);
            for (PricedTable table : tables) {
                reached += table.value();
            }
            if (lowest == null || reached <= lowest.value()) {
                lowest = new DualBound(reached, multipliers, priced);
            }
            if (reached <= toBeat) {
                break;
            }
            candidates.addAll(bestPaths(tables, group -> master.key(group).pairs));
        } while (master.improve(candidates, MAX_PIVOTS_A_ROUND) && ++round < MAX_ROUNDS);
        work += master.work();
        List<Flow> flows = new ArrayList<>();
        master.forEachUsed((path, positions) -> flows.add(new Flow(path, positions)));
        return new Solution(further, lowest, flows, master.basis());
    }

    private List<Inequality.Priced> priced(List<Inequality> further, double[] duals) {
        List<Inequality.Priced> priced = new ArrayList<>();
        for (int i = 0; i < further.size(); i++) {
            if (duals[rows + i] > 0) {
                priced.add(new Inequality.Priced(further.get(i), scale * duals[rows + i]));
            }
        }
        return priced;
    }

    /** Under carry-over a row bounds a running total, so its dual is charged on all earlier windows too. */
    private double[] multipliersAt(double[] duals) {
        double[] multipliers = Arrays.copyOf(duals, rows);
        for (int row = rows - 2; row >= 0; row--) {
            multipliers[row] += problem.constraints().carriesToNext(row) ? multipliers[row + 1] : 0;
        }
        return multipliers;
    }

    private List<PricedTable> tables(Pricing pricing) {
        work += WORK_PER_PAIR * pairs;
        return IntStream.range(0, buffers.length)
                .mapToObj(i -> PricedTable.solve(problem, i, pricing, buffers[i]))
                .toList();
    }

    /** Each group's, unless it has the pairs that are known. */
    private List<Column> bestPaths(List<PricedTable> tables, IntFunction<int[]> known) {
        List<Column> paths = new ArrayList<>();
        int[] taken = new int[problem.periods() + 1];
        for (int i = 0; i < groups.size(); i++) {
            Group group = groups.get(i);
            tables.get(group.classIndex).bestPairs(group.place, taken);
            if (!Arrays.equals(taken, known.apply(i))) {
                paths.add(new Column(i, taken.clone()));
            }
        }
        return paths;
    }
}
