package fleetplan.engine.budget;

import fleetplan.engine.internal.model.Stage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Mixed-integer rounding cuts (Nemhauser and Wolsey, 1990). They tell the fractional plan what whole units imply: an
 * amount that pays for six and a half trucks pays for six.
 */
final class RoundingCuts {
    /** The units that are tried are what some choice uses, and up to this many equal parts of it. */
    private static final int MAX_PARTS = 3;

    private static final int MAX_USES_TRIED = 60;
    private static final double MIN_VIOLATION = 0.01;
    /** Nearer to 1, a cut's weights would lose digits. */
    private static final double MAX_REMAINDER = 0.999;

    /** An amount and all that is used of it, measured in some unit and rounded. */
    private record Cut(double amount, double unit) {
        double bound() {
            return Math.floor(amount / unit);
        }

        double remainder() {
            return amount / unit - bound();
        }

        double weight(double usage) {
            double units = usage / unit;
            return Math.floor(units) + Math.max(0, units - Math.floor(units) - remainder()) / (1 - remainder());
        }

        /** How far a fractional plan lies beyond it; 0 where it hardly does. */
        double depth(List<FractionalPlan.Use> uses) {
            double violation = -bound();
            double norm = 0;
            for (FractionalPlan.Use use : uses) {
                double weight = weight(use.each());
                violation += use.positions() * weight;
                norm += weight * weight;
            }
            return (remainder() < MAX_REMAINDER && violation > MIN_VIOLATION) ? violation / Math.sqrt(norm) : 0;
        }
    }

    private RoundingCuts() {}

    /** For each row, the deepest cut, if it has any. */
    static List<Inequality> violatedBy(FractionalPlan plan, BudgetProblem problem) {
        Constraints constraints = problem.constraints();
        List<Inequality> cuts = new ArrayList<>();
        for (int row = 0; row < constraints.rows(); row++) {
            int limit = constraints.limitOf(row);
            int first = constraints.limits().get(limit).carriesOver() ? 1 : constraints.firstPeriod(row);
            int last = constraints.lastPeriod(row);
            deepest(constraints.outerCeiling(row), plan.uses(limit, first, last))
                    .ifPresent(cut -> cuts.add(inequality(problem, cut, limit, first, last)));
        }
        return cuts;
    }

    private static Optional<Cut> deepest(double amount, List<FractionalPlan.Use> uses) {
        Cut deepest = null;
        double depth = 0;
        for (double usage : largest(uses)) {
            for (int parts = 1; parts <= MAX_PARTS; parts++) {
                Cut cut = new Cut(amount, usage / parts);
                double reached = cut.depth(uses);
                if (reached > depth) {
                    deepest = cut;
                    depth = reached;
                }
            }
        }
        return Optional.ofNullable(deepest);
    }

    private static List<Double> largest(List<FractionalPlan.Use> uses) {
        return uses.stream()
                .map(FractionalPlan.Use::each)
                .filter(usage -> usage > 0)
                .sorted(Comparator.reverseOrder())
                .distinct()
                .limit(MAX_USES_TRIED)
                .toList();
    }

    private static Inequality inequality(BudgetProblem problem, Cut cut, int limit, int firstPeriod, int lastPeriod) {
        List<Inequality.Term> terms = new ArrayList<>();
        for (int i = 0; i < problem.models().size(); i++) {
            for (int period = firstPeriod; period <= lastPeriod; period++) {
                Stage stage = problem.stage(i, period);
                double[] byPair = new double[stage.pairs()];
                Arrays.setAll(byPair, pair -> cut.weight(stage.usage(limit, pair)));
                terms.add(new Inequality.Term(i, period, byPair));
            }
        }
        return new Inequality(problem.models().size(), terms, cut.bound());
    }
}
