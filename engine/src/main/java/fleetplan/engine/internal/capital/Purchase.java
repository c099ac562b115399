package fleetplan.engine.internal.capital;

import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Successor;
import fleetplan.engine.schedule.Change;
import fleetplan.engine.schedule.Replacement;
import fleetplan.engine.schedule.Schedule;
import fleetplan.engine.schedule.ScheduleLine;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What some periods of a plan do for one class, with the same action and the same successor.
 *
 * @param with what is bought; null for an overhaul, and for a unit that is added or retired
 */
public record Purchase(
        String className, Change change, @Nullable Successor with, long units, double price, double resale) {
    private record Kind(
            String className, Change change, @Nullable Successor with) {}

    /** The dearest first. */
    public static List<Purchase> of(Schedule schedule) {
        Map<Kind, Purchase> byKind = new LinkedHashMap<>();
        schedule.explainedLines().forEach(explained -> {
            Replacement line = explained.replacement();
            byKind.merge(
                    new Kind(line.className(), line.change(), explained.option()),
                    new Purchase(
                            line.className(),
                            line.change(),
                            explained.option(),
                            line.count(),
                            line.price(),
                            line.resale()),
                    Purchase::plus);
        });
        return byKind.values().stream()
                .sorted(Comparator.comparingDouble(Purchase::price).reversed())
                .toList();
    }

    /** The units that arrive after a period but must be ordered by its end. */
    public static long orderedAhead(Scenario scenario, Schedule schedule, int period) {
        Map<String, Integer> leadTimes =
                scenario.classes().stream().collect(Collectors.toMap(EquipmentClass::name, EquipmentClass::leadTime));
        int longest = Collections.max(leadTimes.values());
        return longest == 0
                ? 0
                : schedule.between(period + 1, period + longest)
                        .explainedLines()
                        .filter(ScheduleLine::buys)
                        .filter(line ->
                                line.replacement().period() - leadTimes.getOrDefault(line.classAfter(), 0) <= period)
                        .mapToLong(line -> line.replacement().count())
                        .sum();
    }

    public double netCost() {
        return price - resale;
    }

    /** Whether a unit is replaced with anything but a new one of its own class. */
    public boolean isSwitch() {
        return with != null && (with.age() > 0 || !with.className().equals(className));
    }

    /** Both together, under this one's class and action. */
    public Purchase plus(Purchase other) {
        return new Purchase(className, change, with, units + other.units, price + other.price, resale + other.resale);
    }
}
