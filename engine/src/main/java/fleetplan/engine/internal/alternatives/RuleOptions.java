package fleetplan.engine.internal.alternatives;

import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Successor;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A rule takes a class's first open option, so the order of the options says what it buys. */
public final class RuleOptions {
    private RuleOptions() {}

    public static boolean isFirst(EquipmentClass equipment, Successor option) {
        return equipment.options().get(0).equals(option);
    }

    public static Scenario taking(Scenario scenario, EquipmentClass equipment, Successor option) {
        return Alternatives.put(scenario, List.of(withFirst(equipment, option::equals)));
    }

    /** Changes nothing in a class whose own new unit is no option. */
    public static Scenario takingLikeForLike(Scenario scenario, List<EquipmentClass> classes) {
        return Alternatives.put(
                scenario,
                classes.stream()
                        .map(each -> withFirst(each, option -> Alternatives.isLikeForLike(each, option)))
                        .toList());
    }

    /** Every class that has a cleaner alternative takes its cleanest. */
    public static Scenario takingCleanest(Scenario scenario) {
        return Alternatives.put(
                scenario,
                scenario.classes().stream()
                        .flatMap(each ->
                                cleanest(scenario, each).map(option -> withFirst(each, option::equals)).stream())
                        .toList());
    }

    public static List<EquipmentClass> withCleaner(Scenario scenario) {
        return scenario.classes().stream()
                .filter(each -> cleanest(scenario, each).isPresent())
                .toList();
    }

    /** Empty unless it emits less than the class itself. */
    public static Optional<Successor> cleanest(Scenario scenario, EquipmentClass equipment) {
        return Alternatives.of(equipment).stream()
                .filter(option -> !option.isClosed()
                        && emissions(scenario, option) < equipment.energy().emissions())
                .min(Comparator.comparingDouble(option -> emissions(scenario, option)));
    }

    private static double emissions(Scenario scenario, Successor option) {
        return Alternatives.boughtBy(option, scenario).energy().emissions();
    }

    private static EquipmentClass withFirst(EquipmentClass equipment, Predicate<Successor> isFirst) {
        List<Successor> options = equipment.replaceWith();
        return equipment.toBuilder()
                .replaceWith(Stream.concat(
                                options.stream().filter(isFirst),
                                options.stream().filter(isFirst.negate()))
                        .toList())
                .build();
    }
}
