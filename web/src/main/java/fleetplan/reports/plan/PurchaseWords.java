package fleetplan.reports.plan;

import fleetplan.engine.internal.capital.Purchase;
import fleetplan.engine.scenario.Successor;
import fleetplan.engine.schedule.Change;
import fleetplan.reports.UnitWords;
import fleetplan.text.Figures;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Some purchases in a few words. */
public final class PurchaseWords {
    private PurchaseWords() {}

    /** Such as "replace 40 units and overhaul 3". */
    static String actions(List<Purchase> purchases) {
        List<String> parts = new ArrayList<>();
        for (Change change : List.of(Change.REPLACE, Change.OVERHAUL, Change.JOIN, Change.LEAVE)) {
            long units = purchases.stream()
                    .filter(each -> each.change() == change)
                    .mapToLong(Purchase::units)
                    .sum();
            if (units > 0) {
                parts.add(UnitWords.action(change).toLowerCase(Locale.ROOT) + " "
                        + (parts.isEmpty() ? Figures.units(units) : Figures.count(units)));
            }
        }
        return Figures.names(parts);
    }

    /** Such as "4 units replaced with Electric van"; empty where every unit is replaced with its own kind, new. */
    public static Optional<String> switches(List<Purchase> purchases) {
        return counted(purchases.stream().filter(Purchase::isSwitch));
    }

    /** The same with the units overhauled. */
    public static Optional<String> switchesAndOverhauls(List<Purchase> purchases) {
        return counted(purchases.stream().filter(each -> each.isSwitch() || each.change() == Change.OVERHAUL));
    }

    private static Optional<String> counted(Stream<Purchase> purchases) {
        Map<String, Long> units = new LinkedHashMap<>();
        purchases.forEach(each -> units.merge(fate(each.with()), each.units(), Long::sum));
        List<String> parts = units.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(each -> Figures.units(each.getValue()) + " " + each.getKey())
                .toList();
        return parts.isEmpty() ? Optional.empty() : Optional.of(Figures.names(parts));
    }

    private static String fate(@Nullable Successor with) {
        if (with == null) {
            return "overhauled";
        }
        return "replaced with " + (with.age() > 0 ? "used units" : with.className());
    }
}
