package fleetplan.engine.risk;

import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Uncertainty;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/**
 * Seeded futures, all walked forward together a period at a time. Prices, resale, running results and energy each have a level
 * that starts at 1 and takes lognormal steps with mean 1, so after y years its logarithm has spread {@code s sqrt(y)},
 * where {@code s = ln(1 + margin) / 1.2816}. Unobserved ages have one more such factor, drawn once.
 */
final class Futures {
    /** The standard normal distribution's 90th percentile: eight draws in ten lie within it, either way. */
    private static final double EIGHT_IN_TEN = 1.2815515655446004;

    private final NormalizedGaussianSampler normal;
    private final NormalizedGaussianSampler normalOfEnergy;
    private final Uncertainty uncertainty;
    private final boolean usesEnergy;
    private final double yearsPerStep;
    private final double[] price;
    private final double[] resaleOverPrice;
    private final double[] running;
    private final double[] energy;
    private final double[] unobservedResale;
    private final double[] unobservedRunning;
    private final Map<Shock, double[]> moves = new EnumMap<>(Shock.class);

    /** Starts in period 1. */
    Futures(Uncertainty uncertainty, Step step, int draws, int seed, boolean usesEnergy) {
        this.usesEnergy = usesEnergy;
        this.uncertainty = uncertainty;
        normal = ZigguratSampler.NormalizedGaussian.of(RandomSource.SPLIT_MIX_64.create((long) seed));
        // A stream of its own, so that the other forecasts have the same futures with energy as without.
        normalOfEnergy = ZigguratSampler.NormalizedGaussian.of(RandomSource.SPLIT_MIX_64.create(~(long) seed));
        yearsPerStep = 1.0 / step.perYear();
        price = new double[draws];
        Arrays.fill(price, 1);
        resaleOverPrice = price.clone();
        running = price.clone();
        energy = price.clone();
        unobservedResale = price.clone();
        unobservedRunning = price.clone();
        walk(normal, unobservedResale, uncertainty.unobserved(), 1);
        walk(normal, unobservedRunning, uncertainty.unobserved(), 1);
    }

    int draws() {
        return price.length;
    }

    void nextPeriod() {
        walk(normal, price, uncertainty.price(), yearsPerStep);
        walk(normal, resaleOverPrice, uncertainty.resale(), yearsPerStep);
        walk(normal, running, uncertainty.running(), yearsPerStep);
        if (usesEnergy) {
            walk(normalOfEnergy, energy, uncertainty.energy(), yearsPerStep);
        }
        moves.clear();
    }

    /** How far a part of the cash flows is from its forecast in this period, by draw: 0.1 for 10% above. */
    double[] moves(Shock shock) {
        return moves.computeIfAbsent(shock, unused -> {
            double[] byDraw = new double[draws()];
            Arrays.setAll(byDraw, draw -> move(shock, draw));
            return byDraw;
        });
    }

    private double move(Shock shock, int draw) {
        return switch (shock) {
            case PRICE -> price[draw] - 1;
            case RESALE -> price[draw] * resaleOverPrice[draw] - 1;
            case RUNNING -> running[draw] - 1;
            case ENERGY -> energy[draw] - 1;
            case UNOBSERVED_RESALE -> price[draw] * resaleOverPrice[draw] * (unobservedResale[draw] - 1);
            case UNOBSERVED_RUNNING -> running[draw] * (unobservedRunning[draw] - 1);
        };
    }

    // Draws even where the margin is 0, so that changing one margin leaves the other forecasts' futures as they were.
    private static void walk(NormalizedGaussianSampler normal, double[] levels, double margin, double years) {
        double spread = StrictMath.log1p(margin) / EIGHT_IN_TEN * Math.sqrt(years);
        for (int draw = 0; draw < levels.length; draw++) {
            levels[draw] *= StrictMath.exp(spread * normal.sample() - spread * spread / 2);
        }
    }
}
