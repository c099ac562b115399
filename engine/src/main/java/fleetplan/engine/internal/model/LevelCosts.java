package fleetplan.engine.internal.model;

import fleetplan.engine.scenario.EquipmentClass;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** What owning a class's typical unit costs a period, by how long it is owned, with growth, progress and limits left out. */
public final class LevelCosts {
    private LevelCosts() {}

    /** For 1 to A periods. */
    static List<Double> of(EquipmentClass equipment, Timing timing) {
        UnitFigures unit = UnitFigures.of(equipment, GrowthFactors.none(timing.step()));
        List<Double> levelCosts = new ArrayList<>();
        double earned = 0;
        double annuity = 0;
        double discount = 1;
        for (int owned = 1; owned <= unit.lastAge(); owned++) {
            earned += timing.operatingWeight() * discount * unit.operating(1, owned - 1);
            annuity += timing.operatingWeight() * discount;
            discount *= timing.discount();
            levelCosts.add((unit.price(1) - earned - discount * unit.resale(1, owned)) / annuity);
        }
        return levelCosts;
    }

    /** The fewest periods with the least level cost. */
    public static int cheapest(List<Double> levelCosts, double price) {
        double least = Collections.min(levelCosts);
        int best = 0;
        while (Ties.exceeds(levelCosts.get(best), least, price)) {
            best++;
        }
        return best + 1;
    }
}
