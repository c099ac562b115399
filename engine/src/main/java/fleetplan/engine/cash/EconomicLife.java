package fleetplan.engine.cash;

import fleetplan.engine.internal.model.UnitFigures;
import java.util.ArrayList;
import java.util.Collections;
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
        UnitFigures unit = UnitFigures.withoutGrowth(cash.equipment());
        List<Double> levelCosts = new ArrayList<>();
        double earned = 0;
        double annuity = 0;
        double discount = 1;
        for (int owned = 1; owned <= cash.lastAge(); owned++) {
            earned += cash.operatingWeight() * discount * unit.operating(1, owned - 1);
            annuity += cash.operatingWeight() * discount;
            discount *= cash.discount();
            levelCosts.add((unit.price(1) - earned - discount * unit.resale(1, owned)) / annuity);
        }
        double least = Collections.min(levelCosts);
        int best = 0;
        while (Tolerance.exceeds(levelCosts.get(best), least, unit.price(1))) {
            best++;
        }
        return new EconomicLife(best + 1, levelCosts);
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
