package fleetplan.engine.internal.upkeep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.special.Gamma;

/**
 * One class's spells, each weighted so that its amount varies as a Poisson count does. Poisson's likelihood then
 * estimates means, however skewed the amounts are.
 */
final class Evidence {
    /** The years of cost at which a unit's own record says as much as its class does. */
    static final double CREDIBLE_YEARS = 2;

    /** The dispersion starts from this, as if so many records had shown it. */
    private static final double USUAL_DISPERSION = 0.5;

    private static final int RECORDS_BEHIND_USUAL = 5;

    private final List<Spell> spells;
    private final double[] weights;
    private final double count;

    private Evidence(List<Spell> spells, double[] weights) {
        this.spells = spells;
        this.weights = weights;
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * spells.get(i).amount();
        }
        count = sum;
    }

    /**
     * An amount varies by the luck of the bills, which grows with its mean, and by how good the unit is, which grows
     * with the square of it. So a long record weighs more than a short one, but not in proportion.
     */
    static List<Evidence> of(List<List<Spell>> byClass, ToDoubleFunction<Spell> expected) {
        List<double[]> weights = new ArrayList<>();
        double pearson = USUAL_DISPERSION * RECORDS_BEHIND_USUAL;
        int records = RECORDS_BEHIND_USUAL;
        for (List<Spell> spells : byClass) {
            double aYear = yearlyCost(spells, expected);
            double[] ofClass = new double[spells.size()];
            for (int i = 0; i < ofClass.length; i++) {
                double mean = expected.applyAsDouble(spells.get(i));
                double error = spells.get(i).amount() - mean;
                ofClass[i] = 1 / (aYear + mean / CREDIBLE_YEARS);
                pearson += ofClass[i] * error * error / mean;
                records++;
            }
            weights.add(ofClass);
        }
        List<Evidence> evidence = new ArrayList<>();
        for (int i = 0; i < byClass.size(); i++) {
            double[] ofClass = weights.get(i);
            for (int j = 0; j < ofClass.length; j++) {
                ofClass[j] *= records / pearson;
            }
            evidence.add(new Evidence(byClass.get(i), ofClass));
        }
        return evidence;
    }

    /** The mean cost of a year over some spells. */
    static double yearlyCost(List<Spell> spells, ToDoubleFunction<Spell> expected) {
        return spells.stream().mapToDouble(expected).sum()
                / spells.stream().mapToDouble(Spell::years).sum();
    }

    int size() {
        return spells.size();
    }

    /** Every so many of its spells, and at least one. */
    Evidence thinned(int stride) {
        List<Spell> kept = new ArrayList<>();
        double[] keptWeights = new double[(spells.size() + stride - 1) / stride];
        for (int i = 0; i < keptWeights.length; i++) {
            kept.add(spells.get(i * stride));
            keptWeights[i] = weights[i * stride];
        }
        return new Evidence(kept, keptWeights);
    }

    /**
     * Minus the log-likelihood, but for a constant, where the class's true level is gamma-distributed around a given one.
     *
     * @param likeness that distribution's shape: the higher, the less classes differ
     */
    double misfit(double level, CostShape shape, double likeness) {
        double expected = 0;
        double logs = 0;
        for (int i = 0; i < weights.length; i++) {
            Spell spell = spells.get(i);
            double mean = level * shape.over(spell);
            expected += weights[i] * mean;
            logs += spell.amount() > 0 ? weights[i] * spell.amount() * StrictMath.log(mean / spell.amount()) : 0;
        }
        return (count + likeness) * StrictMath.log(expected + likeness)
                - likeness * StrictMath.log(likeness)
                - Gamma.logGamma(count + likeness)
                + Gamma.logGamma(likeness)
                - logs;
    }

    /** The class's level, given its records and the fleet's level for it. */
    double level(double ofFleet, CostShape shape, double likeness) {
        return ofFleet * (count + likeness) / (expectedCount(ofFleet, shape) + likeness);
    }

    /** How far that level rests on its own records. */
    double ownWeight(double ofFleet, CostShape shape, double likeness) {
        double expected = expectedCount(ofFleet, shape);
        return expected / (expected + likeness);
    }

    private double expectedCount(double level, CostShape shape) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * level * shape.over(spells.get(i));
        }
        return sum;
    }
}
