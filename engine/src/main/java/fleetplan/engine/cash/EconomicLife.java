package fleetplan.engine.cash;

import fleetplan.engine.internal.model.LevelCosts;
import java.util.List;

/**
 * How long a unit is cheapest to own, growth and age limits left out. The level cost of owning it for n periods is
 *
 * <pre>(p - sum over t &lt; n of w d^t Pr(t) - d^n S(n)) / (sum over t &lt; n of w d^t)</pre>
 *
 * @param periods the smallest n with the least level cost
 * @param levelCosts a period, for n = 1 to the last age
 */
public record EconomicLife(int periods, List<Double> levelCosts) {
    public EconomicLife {
        levelCosts = List.copyOf(levelCosts);
    }

    public static EconomicLife of(UnitCash cash) {
        List<Double> levelCosts = cash.model().levelCosts();
        return new EconomicLife(LevelCosts.cheapest(levelCosts, cash.equipment().price()), levelCosts);
    }

    /** The age at which a unit is due: the life on the books, or else the economic life. */
    public static int dueAge(UnitCash cash) {
        Integer life = cash.equipment().life();
        return life != null ? life : of(cash).periods();
    }

    /** What owning a unit for this many periods costs, a period, over owning it for its economic life. */
    public double extraCost(int owned) {
        return Math.abs(levelCosts.get(owned - 1) - levelCosts.get(periods - 1));
    }

    /** Whether the level cost is still falling where the data ends, so that the true minimum may lie later. */
    public boolean isCutShort() {
        return periods == levelCosts.size();
    }
}
