package fleetplan.engine.schedule;

import fleetplan.engine.internal.Internal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a schedule's lines come to in one department.
 *
 * @param name empty for the rows that have none
 * @param units that are replaced
 */
@Internal
public record GroupPurchases(String name, long units, double price, double resale) {
    /** The departments that have lines, dearest first. */
    public static List<GroupPurchases> of(Schedule schedule) {
        Map<String, GroupPurchases> byName = new TreeMap<>();
        schedule.lines().forEach(line -> {
            String name = line.facts().groupOrNone();
            int units = line.change() == Change.REPLACE ? line.count() : 0;
            byName.merge(name, new GroupPurchases(name, units, line.price(), line.resale()), GroupPurchases::plus);
        });
        return byName.values().stream()
                .sorted(Comparator.comparingDouble(GroupPurchases::netCost).reversed())
                .toList();
    }

    public double netCost() {
        return price - resale;
    }

    private GroupPurchases plus(GroupPurchases other) {
        return new GroupPurchases(name, units + other.units, price + other.price, resale + other.resale);
    }
}
