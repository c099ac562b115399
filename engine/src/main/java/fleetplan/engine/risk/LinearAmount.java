package fleetplan.engine.risk;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;

/** An amount that is linear in the shocks: what it is as planned, and what it gains when each shock is 100%. */
final class LinearAmount {
    private double planned;
    private final Map<Shock, Double> exposures = new EnumMap<>(Shock.class);

    void addPlanned(double amount) {
        planned += amount;
    }

    void add(Shock shock, double exposure) {
        exposures.merge(shock, exposure, Double::sum);
    }

    /** The amount in each future. With no shock it is exactly the planned amount. */
    double[] in(Futures futures) {
        double[] amounts = new double[futures.draws()];
        Arrays.fill(amounts, planned);
        exposures.forEach((shock, exposure) -> {
            double[] moves = futures.moves(shock);
            for (int draw = 0; draw < amounts.length; draw++) {
                amounts[draw] += exposure * moves[draw];
            }
        });
        return amounts;
    }
}
