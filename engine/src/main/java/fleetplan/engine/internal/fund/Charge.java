package fleetplan.engine.internal.fund;

import fleetplan.engine.cash.EconomicLife;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.scenario.FleetRow;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A department's part of a fund's contribution. It follows what the department's positions wear out: the sum of (p -
 * S(life)) / life.
 *
 * @param group empty for the rows that have none
 * @param amount in period 1
 */
public record Charge(String group, long positions, double share, double amount) {
    private record Wear(long positions, double perPeriod) {
        Wear plus(Wear other) {
            return new Wear(positions + other.positions, perPeriod + other.perPeriod);
        }
    }

    /** In the order in which the rows first name the groups; empty where no row names one. */
    public static List<Charge> of(List<UnitCash> classes, double contribution) {
        Map<String, Wear> byGroup = new LinkedHashMap<>();
        for (UnitCash cash : classes) {
            int life = EconomicLife.dueAge(cash);
            // A class that gains in value wears nothing out, and earns its department no refund.
            double perUnit = Math.max(0, cash.price(1) - cash.resale(1, life)) / life;
            for (FleetRow row : cash.equipment().fleet()) {
                byGroup.merge(row.facts().groupOrNone(), new Wear(row.count(), row.count() * perUnit), Wear::plus);
            }
        }
        Wear total = byGroup.values().stream().reduce(new Wear(0, 0), Wear::plus);
        if (total.positions == 0 || byGroup.keySet().stream().allMatch(String::isEmpty)) {
            return List.of();
        }
        return byGroup.entrySet().stream()
                .map(group -> {
                    Wear wear = group.getValue();
                    double share = total.perPeriod > 0
                            ? wear.perPeriod / total.perPeriod
                            : (double) wear.positions / (double) total.positions;
                    return new Charge(group.getKey(), wear.positions, share, share * contribution);
                })
                .toList();
    }
}
