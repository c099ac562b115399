package fleetplan.engine.internal.alternatives;

import fleetplan.engine.scenario.Energy;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Overhaul;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.Successor;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives classes options, and takes them away. A class's own new unit stays open beside whatever is added. */
public final class Alternatives {
    private static final double FAR_PAST_LIFE = 1.5;

    private Alternatives() {}

    /** Every option but a new unit of the class itself on no further terms. */
    public static List<Successor> of(EquipmentClass equipment) {
        return equipment.replaceWith().stream()
                .filter(option -> !isLikeForLike(equipment, option))
                .toList();
    }

    public static boolean isLikeForLike(EquipmentClass equipment, Successor option) {
        return option.className().equals(equipment.name()) && option.age() == 0 && option.price() == null;
    }

    /** The other strategies take the first open option, and never overhaul. */
    public static boolean areWeighedBy(Strategy strategy) {
        return strategy.type().looksAhead();
    }

    /** The classes that can be replaced with this one, apart from itself. */
    public static List<EquipmentClass> leadingTo(String className, List<EquipmentClass> classes) {
        return classes.stream()
                .filter(each -> !each.name().equals(className)
                        && each.replaceWith().stream()
                                .anyMatch(option -> option.className().equals(className)))
                .toList();
    }

    public static EquipmentClass boughtBy(Successor option, Scenario scenario) {
        return scenario.classes().get(scenario.classNames().indexOf(option.className()));
    }

    /** Whether keeping a unit for so many steps is far beyond its service life, with no age limit to have said otherwise. */
    public static boolean isFarPastLife(EquipmentClass equipment, int steps) {
        return equipment.maxAge() == null && equipment.life() != null && steps > FAR_PAST_LIFE * equipment.life();
    }

    /** The oldest age at which an overhaul adds more to the typical unit's resale value than it costs. */
    public static OptionalInt lastAgeOfProfitOnResale(EquipmentClass equipment, Overhaul overhaul) {
        List<Double> resale = equipment.resale().values();
        return IntStream.rangeClosed(overhaul.earliestAge(), equipment.lastAge())
                .filter(age -> resale.get(age - overhaul.takesOff()) - resale.get(age)
                        > overhaul.cost().get(Math.min(age, overhaul.cost().size() - 1)))
                .max();
    }

    public static boolean hasElectric(EquipmentClass equipment) {
        return electricOf(equipment).isPresent();
    }

    private static Optional<String> electricOf(EquipmentClass equipment) {
        return equipment.replaceWith().stream()
                .map(Successor::className)
                .filter(Variants.electricNames(equipment.name())::contains)
                .findFirst();
    }

    public static long electricUnits(EquipmentClass equipment) {
        return equipment.fleet().stream()
                .filter(row -> row.facts().isElectric())
                .mapToLong(FleetRow::count)
                .sum();
    }

    /** Units that are electric already go to their class's electric alternative, so that they burn no fuel. */
    public static List<EquipmentClass> withElectricUnitsMoved(List<EquipmentClass> classes) {
        Map<String, EquipmentClass> byName = new LinkedHashMap<>();
        classes.forEach(each -> byName.put(each.name(), each));
        for (EquipmentClass listed : classes) {
            EquipmentClass from = Objects.requireNonNull(byName.get(listed.name()));
            electricOf(from)
                    .map(byName::get)
                    .ifPresent(to -> move(from, to).forEach(each -> byName.put(each.name(), each)));
        }
        return List.copyOf(byName.values());
    }

    /** Moves the electric rows. They lose their overhauls and any pinned option, which belong to the old class. */
    private static List<EquipmentClass> move(EquipmentClass from, EquipmentClass to) {
        Stream<FleetRow> electric = from.fleet().stream()
                .filter(row -> row.facts().isElectric())
                .map(row -> row.withFacts(
                        row.facts().withOverhauls(0).withPins(row.facts().pins().buying(null))));
        return List.of(
                from.toBuilder()
                        .fleet(from.fleet().stream()
                                .filter(row -> !row.facts().isElectric())
                                .toList())
                        .build(),
                to.toBuilder()
                        .fleet(Stream.concat(to.fleet().stream(), electric).toList())
                        .build());
    }

    /** It comes last, so that ties and the rules that take the first open option stay as they were. */
    public static EquipmentClass with(EquipmentClass equipment, Successor option) {
        return equipment.toBuilder()
                .replaceWith(Stream.concat(equipment.options().stream(), Stream.of(option))
                        .distinct()
                        .toList())
                .build();
    }

    public static EquipmentClass withEnergy(EquipmentClass equipment, Energy energy) {
        return equipment.toBuilder()
                .energy(Variants.growingAsIn(equipment, energy))
                .build();
    }

    /** With each class in place of that of its name, and new ones at the end. */
    public static Scenario put(Scenario scenario, List<EquipmentClass> changed) {
        Map<String, EquipmentClass> byName = new LinkedHashMap<>();
        Stream.concat(scenario.classes().stream(), changed.stream()).forEach(each -> byName.put(each.name(), each));
        return scenario.toBuilder().classes(List.copyOf(byName.values())).build();
    }

    /** Puts these classes in the scenario, each with a new electric class as an option, which takes its electric units. */
    public static Scenario withElectric(
            Scenario scenario,
            List<EquipmentClass> classes,
            ToDoubleFunction<EquipmentClass> price,
            Energy electricity,
            Offer offer) {
        Set<String> taken = new HashSet<>(scenario.classNames());
        List<EquipmentClass> changed = new ArrayList<>();
        for (EquipmentClass each : classes) {
            String name = electricName(each.name(), taken);
            taken.add(name);
            changed.addAll(move(
                    with(each, offer.of(name, 0, null)),
                    Variants.electric(each, name, price.applyAsDouble(each), electricity, scenario.step())));
        }
        return put(scenario, changed);
    }

    /** The first of its electric names that is free, or else the last with a number. */
    static String electricName(String className, Set<String> taken) {
        List<String> names = Variants.electricNames(className);
        return Stream.concat(
                        names.stream(),
                        Stream.iterate(2, number -> number + 1)
                                .map(number -> names.get(names.size() - 1) + " " + number))
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }

    /**
     * Pins that name the option are freed of it. Its class goes too if nothing else leads to it, and it has neither units nor
     * curves of the user's own.
     */
    public static Scenario without(Scenario scenario, EquipmentClass equipment, Successor option) {
        List<Successor> left = new ArrayList<>(equipment.replaceWith());
        left.remove(option);
        EquipmentClass changed = equipment.toBuilder()
                .replaceWith(Successor.covering(left, equipment.name()))
                .build();
        List<EquipmentClass> classes = scenario.classes().stream()
                .map(each -> each.name().equals(changed.name()) ? changed : each)
                .collect(Collectors.toCollection(ArrayList::new));
        if (!option.className().equals(equipment.name())
                && leadingTo(option.className(), classes).isEmpty()) {
            classes.removeIf(each -> each.name().equals(option.className())
                    && each.fleet().isEmpty()
                    && each.curves().values().stream().allMatch(curve -> curve.observedThrough() < 0));
        }
        return scenario.toBuilder().classes(classes).dropDanglingReferences().build();
    }

    /** With none, the overhauls that today's units have had are forgotten, since nothing says what they took off. */
    public static EquipmentClass withOverhaul(EquipmentClass equipment, @Nullable Overhaul overhaul) {
        return equipment.toBuilder()
                .overhaul(overhaul)
                .fleet(equipment.fleet().stream()
                        .map(row -> overhaul != null
                                ? row
                                : row.withFacts(row.facts().withOverhauls(0)))
                        .toList())
                .build();
    }
}
