package fleetplan.engine.internal.upkeep;

import fleetplan.engine.scenario.Use;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.PowellOptimizer;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * The fleet's costs as a whole, from which each class departs as far as its own records bear out.
 *
 * @param level the yearly cost of a typical unit of the typical price
 * @param pricePower how that goes with a class's price: at 1, in proportion
 * @param likeness how alike classes are once that is allowed for; one over the variance of their levels
 */
record CostModel(double level, double pricePower, double likeness, CostShape shape) {
    static final double USUAL_PRICE_POWER = 0.7;

    private static final double USUAL_LIKENESS = 10;

    /** Standard deviations around the usual figures, which decide only where the records say little. */
    private static final double LEVEL_SPREAD = 3;

    private static final double POWER_SPREAD = 0.3;
    private static final double LIKENESS_SPREAD = 1.5;
    private static final double DOUBLING_SPREAD = 1;
    private static final double SHARE_SPREAD = 0.3;
    private static final double CLASS_DOUBLING_SPREAD = 0.5;

    /** In those standard deviations. It keeps a line search's far probes finite. */
    private static final double MAX_DEVIATION = 6;

    /** Even a unit that stands still costs something, and gets dearer. */
    private static final double MAX_SHARE = 0.95;

    private static final int LEVEL = 0;
    private static final int POWER = 1;
    private static final int LIKENESS = 2;
    private static final int DOUBLING = 3;
    private static final int WEAR = 4;
    private static final int VARIABLE = 5;
    private static final int PARAMETERS = 6;

    private static final int MAX_ROUNDS = 40;
    private static final int MAX_SPELLS = 5_000;
    private static final double TOLERANCE = 1e-3;
    private static final double LINE_TOLERANCE = 1e-6;
    private static final double RELATIVE_TOLERANCE = 1e-12;

    /** What a class's records and the fleet's make of it together. */
    record OfClass(double level, CostShape shape, double ownWeight) {
        double expected(Spell spell) {
            return level * shape.over(spell);
        }
    }

    /** @param priceRatios by class, its price over the typical one */
    static CostModel fit(List<Evidence> classes, List<Double> priceRatios, double firstLevel, double pivot) {
        // An odd stride, so that units with two spells give both kinds.
        int stride = classes.stream().mapToInt(Evidence::size).sum() / MAX_SPELLS | 1;
        List<Evidence> sample =
                classes.stream().map(each -> each.thinned(stride)).toList();
        int[] recorded = IntStream.range(0, sample.size())
                .filter(i -> sample.get(i).size() > 0)
                .toArray();
        ObjectiveFunction misfit = new ObjectiveFunction(deviations -> {
            CostModel model = at(deviations, firstLevel, pivot);
            double sum = 0;
            for (double deviation : deviations) {
                sum += deviation * deviation / 2;
            }
            for (int i : recorded) {
                sum += sample.get(i).misfit(model.levelAt(priceRatios.get(i)), model.shape, model.likeness);
            }
            return sum;
        });
        PointValuePair first = minimize(misfit, new double[PARAMETERS]);
        PointValuePair second = minimize(misfit, withSharesSwapped(first.getPoint()));
        return at((second.getValue() < first.getValue() ? second : first).getPoint(), firstLevel, pivot);
    }

    private static PointValuePair minimize(ObjectiveFunction misfit, double[] start) {
        PowellOptimizer optimizer = new PowellOptimizer(
                RELATIVE_TOLERANCE,
                TOLERANCE,
                RELATIVE_TOLERANCE,
                LINE_TOLERANCE,
                new SimpleValueChecker(RELATIVE_TOLERANCE, TOLERANCE, MAX_ROUNDS));
        return optimizer.optimize(misfit, GoalType.MINIMIZE, new InitialGuess(start), MaxEval.unlimited());
    }

    /** Wear and the variable share do the same to an old unit's cost, so the misfit has a second dip with them swapped. */
    private static double[] withSharesSwapped(double[] deviations) {
        double[] swapped = deviations.clone();
        swapped[WEAR] = (share(Use.USUAL_VARIABLE, deviations[VARIABLE]) - Use.USUAL_WEAR) / SHARE_SPREAD;
        swapped[VARIABLE] = (share(Use.USUAL_WEAR, deviations[WEAR]) - Use.USUAL_VARIABLE) / SHARE_SPREAD;
        return swapped;
    }

    OfClass ofClass(Evidence evidence, double priceRatio) {
        double ofFleet = levelAt(priceRatio);
        CostShape own = evidence.size() == 0 ? shape : shapeAt(bestDeviation(evidence, ofFleet));
        return new OfClass(evidence.level(ofFleet, own, likeness), own, evidence.ownWeight(ofFleet, own, likeness));
    }

    private double bestDeviation(Evidence evidence, double ofFleet) {
        return new BrentOptimizer(TOLERANCE, TOLERANCE)
                .optimize(
                        new UnivariateObjectiveFunction(deviation ->
                                deviation * deviation / 2 + evidence.misfit(ofFleet, shapeAt(deviation), likeness)),
                        GoalType.MINIMIZE,
                        new SearchInterval(-MAX_DEVIATION, MAX_DEVIATION, 0),
                        MaxEval.unlimited())
                .getPoint();
    }

    private CostShape shapeAt(double deviation) {
        return shape.withDoubling(scaled(shape.doubling(), CLASS_DOUBLING_SPREAD, deviation));
    }

    private double levelAt(double priceRatio) {
        return level * StrictMath.pow(priceRatio, pricePower);
    }

    /** Each parameter is so many standard deviations from its usual value. */
    private static CostModel at(double[] deviations, double firstLevel, double pivot) {
        return new CostModel(
                scaled(firstLevel, LEVEL_SPREAD, deviations[LEVEL]),
                USUAL_PRICE_POWER + POWER_SPREAD * bounded(deviations[POWER]),
                scaled(USUAL_LIKENESS, LIKENESS_SPREAD, deviations[LIKENESS]),
                new CostShape(
                        scaled(CostShape.USUAL_DOUBLING, DOUBLING_SPREAD, deviations[DOUBLING]),
                        share(Use.USUAL_WEAR, deviations[WEAR]),
                        share(Use.USUAL_VARIABLE, deviations[VARIABLE]),
                        pivot));
    }

    private static double scaled(double usual, double spread, double deviation) {
        return usual * StrictMath.exp(spread * bounded(deviation));
    }

    private static double share(double usual, double deviation) {
        return Math.max(0, Math.min(MAX_SHARE, usual + SHARE_SPREAD * deviation));
    }

    private static double bounded(double deviation) {
        return Math.max(-MAX_DEVIATION, Math.min(MAX_DEVIATION, deviation));
    }
}
