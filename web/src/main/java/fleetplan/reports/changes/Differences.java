package fleetplan.reports.changes;

import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.CurveFields;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.text.Figures;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds what differs between two scenarios. Classes and strategies are matched by name, or when renamed by place. */
public final class Differences {
    public static final String ABSENT = "–";

    private static final int MAX_SHOWN = 12;

    private final List<Difference> found = new ArrayList<>();
    private final Scenario from;
    private final Scenario to;
    private final UnitChanges units;

    private Differences(Scenario from, Scenario to) {
        this.from = from;
        this.to = to;
        this.units = new UnitChanges(from, to);
    }

    /** Empty only where the two are equal. */
    public List<Difference> lines() {
        return found;
    }

    /** Every change to a unit, of which {@link #lines} has only a summary. */
    public List<UnitChanges.Change> ofUnits() {
        return units.all();
    }

    public static Differences between(Scenario before, Scenario after) {
        Differences differences = new Differences(before, after);
        differences.compare("", AssumptionTexts.of(before), AssumptionTexts.of(after));
        differences.match(
                "Class",
                before.classes(),
                after.classes(),
                EquipmentClass::name,
                differences::compareClasses,
                added -> differences.units.compare(null, added));
        differences.found.addAll(differences.units.summary());
        differences.match(
                "Strategy",
                before.strategies(),
                after.strategies(),
                Strategy::name,
                (first, second) -> differences.compare(
                        second.name(), AssumptionTexts.of(first, before), AssumptionTexts.of(second, after)),
                added -> {});
        differences.compareOrder("", "classes", before.classNames(), after.classNames());
        differences.compareOrder("", "strategies", before.strategyNames(), after.strategyNames());
        if (differences.found.isEmpty() && !before.equals(after)) {
            differences.found.add(
                    new Difference("", "How units are split into rows, or another detail", "", "Changed"));
        }
        return differences;
    }

    private <T> void match(
            String noun,
            List<T> before,
            List<T> after,
            Function<T, String> name,
            BiConsumer<T, T> compare,
            Consumer<T> whenAdded) {
        Map<String, T> unmatched = new LinkedHashMap<>();
        before.forEach(each -> unmatched.put(name.apply(each), each));
        Set<String> namesAfter = after.stream().map(name).collect(Collectors.toSet());
        for (int i = 0; i < after.size(); i++) {
            T earlier = unmatched.remove(name.apply(after.get(i)));
            if (earlier == null && i < before.size() && !namesAfter.contains(name.apply(before.get(i)))) {
                earlier = unmatched.remove(name.apply(before.get(i)));
            }
            if (earlier == null) {
                found.add(new Difference(name.apply(after.get(i)), noun, ABSENT, "Added"));
                whenAdded.accept(after.get(i));
            } else {
                compare.accept(earlier, after.get(i));
            }
        }
        unmatched.keySet().forEach(gone -> found.add(new Difference(gone, noun, "Included", "Removed")));
    }

    private void compareClasses(EquipmentClass before, EquipmentClass after) {
        // Even in a class that is the same, a new first month gives the pins other dates.
        units.compare(before, after);
        if (before.equals(after)) {
            return;
        }
        compare(after.name(), AssumptionTexts.of(before, from), AssumptionTexts.of(after, to));
        compareByAge(after.name(), "Units", AssumptionTexts.units(before), AssumptionTexts.units(after), "0");
        compareUnits(after.name(), UnitRows.of(before.fleet()), UnitRows.of(after.fleet()));
        for (Curve curve : Curve.values()) {
            compareByAge(
                    after.name(),
                    CurveFields.label(curve),
                    AssumptionTexts.values(before, curve),
                    AssumptionTexts.values(after, curve),
                    ABSENT);
        }
    }

    private void compareUnits(String owner, UnitRows before, UnitRows after) {
        List<String> gone = before.idsMissingFrom(after);
        List<String> added = after.idsMissingFrom(before);
        if (!gone.isEmpty() || !added.isEmpty()) {
            found.add(new Difference(owner, "Unit ids", listed(gone), listed(added)));
        }
        compareOrder(
                owner, "units", before.identified().keySet(), after.identified().keySet());
    }

    /** Of the names that both have, those that are not in the same place. */
    private void compareOrder(String owner, String what, Collection<String> before, Collection<String> after) {
        List<String> was = before.stream().filter(Set.copyOf(after)::contains).toList();
        List<String> now = after.stream().filter(Set.copyOf(before)::contains).toList();
        List<Integer> moved = IntStream.range(0, was.size())
                .filter(i -> !was.get(i).equals(now.get(i)))
                .boxed()
                .toList();
        if (!moved.isEmpty()) {
            found.add(new Difference(
                    owner,
                    "Order of " + what,
                    listed(moved.stream().map(was::get).toList()),
                    listed(moved.stream().map(now::get).toList())));
        }
    }

    private void compare(String owner, Map<String, String> before, Map<String, String> after) {
        for (String label : differingKeys(before, after)) {
            found.add(new Difference(
                    owner, label, before.getOrDefault(label, ABSENT), after.getOrDefault(label, ABSENT)));
        }
    }

    /** One row for all the ages that differ, since a new curve would otherwise bury every other change. */
    private void compareByAge(
            String owner, String what, Map<Integer, String> before, Map<Integer, String> after, String missing) {
        List<Integer> ages = differingKeys(before, after).stream().sorted().toList();
        if (!ages.isEmpty()) {
            found.add(new Difference(
                    owner,
                    what + " at " + spell(ages),
                    valuesAt(ages, before, missing),
                    valuesAt(ages, after, missing)));
        }
    }

    private static <K> Set<K> differingKeys(Map<K, String> before, Map<K, String> after) {
        Set<K> keys = new LinkedHashSet<>(after.keySet());
        keys.addAll(before.keySet());
        keys.removeIf(key -> Objects.equals(before.get(key), after.get(key)));
        return keys;
    }

    private static String spell(List<Integer> ages) {
        int first = ages.get(0);
        int last = ages.get(ages.size() - 1);
        if (first == last) {
            return "age " + first;
        }
        boolean isRun = ages.size() > 2 && last - first + 1 == ages.size();
        return "ages "
                + (isRun
                        ? first + " to " + last
                        : shortened(ages.stream().map(String::valueOf).toList(), ", "));
    }

    private static <K> String valuesAt(List<K> keys, Map<K, String> values, String missing) {
        List<String> shown =
                keys.stream().map(key -> values.getOrDefault(key, missing)).toList();
        return shown.stream().allMatch(ABSENT::equals) ? ABSENT : shortened(shown, "; ");
    }

    private static String listed(List<String> names) {
        return names.isEmpty() ? ABSENT : shortened(names, ", ");
    }

    private static String shortened(List<String> texts, String separator) {
        return texts.size() <= MAX_SHOWN
                ? String.join(separator, texts)
                : String.join(separator, texts.subList(0, MAX_SHOWN)) + " and "
                        + Figures.count(texts.size() - MAX_SHOWN) + " more";
    }
}
