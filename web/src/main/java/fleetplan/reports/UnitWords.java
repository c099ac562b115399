package fleetplan.reports;

import fleetplan.engine.internal.reasons.Condition;
import fleetplan.engine.internal.reasons.Reason;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.Successor;
import fleetplan.engine.scenario.Use;
import fleetplan.engine.schedule.Change;
import fleetplan.engine.schedule.ScheduleLine;
import fleetplan.tables.Cell;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Meters, departments and reasons in a few words, alike in the schedule and the list of units. */
public final class UnitWords {
    public static final String NO_GROUP = "No department";

    private UnitWords() {}

    public static String group(String name) {
        return name.isEmpty() ? NO_GROUP : name;
    }

    /** Empty where no class has a use. It names the unit where all agree on one. */
    public static Optional<String> meterHeading(Scenario scenario) {
        List<String> units = scenario.classes().stream()
                .filter(equipment -> equipment.use() != null)
                .map(UnitWords::useUnit)
                .distinct()
                .toList();
        return units.stream().findFirst().map(unit -> units.size() == 1 ? "Meter (" + unit + ")" : "Meter");
    }

    public static Cell meter(Condition condition) {
        return condition.meter() == null ? Cell.EMPTY : Cell.count(Math.round(condition.meter()));
    }

    /** For a page that shows the class beside it: empty where there is none, or it only repeats the class. */
    public static String labelBeside(String className, @Nullable String label) {
        return label == null || label.equalsIgnoreCase(className) ? "" : label;
    }

    public static Cell text(@Nullable String text) {
        return text == null ? Cell.EMPTY : Cell.text(text);
    }

    /** "miles", "km" or "hours", for a class that has a use. */
    public static String useUnit(EquipmentClass equipment) {
        return useOf(equipment).unit().plural();
    }

    /** Such as "150,000 miles". */
    public static String reading(EquipmentClass equipment, Function<Use, @Nullable Double> figure) {
        return Figures.fixed(Objects.requireNonNull(figure.apply(useOf(equipment))), 0) + " " + useUnit(equipment);
    }

    public static String action(Change change) {
        return switch (change) {
            case OVERHAUL -> "Overhaul";
            case REPLACE -> "Replace";
            case JOIN -> "Add";
            case LEAVE -> "Retire";
        };
    }

    /** Whether any unit can be replaced with something other than its own kind, new. */
    public static boolean hasOptions(Scenario scenario) {
        return scenario.classes().stream()
                .anyMatch(equipment -> !equipment.replaceWith().isEmpty());
    }

    /** Such as "Electric van", or "Bus, used, 4 years old". */
    public static String option(Wording words, Successor option) {
        return option.className() + (option.age() == 0 ? "" : ", used, " + words.steps(option.age()) + " old");
    }

    /** Such as "Costs 1.8 times its class; past 150,000 miles". */
    public static String reasons(ScheduleLine line, EquipmentClass equipment, Strategy strategy) {
        return Figures.capitalized(line.reasons(strategy.type()).stream()
                .map(reason -> reason(reason, line.condition(), equipment, strategy))
                .collect(Collectors.joining("; ")));
    }

    private static String reason(Reason reason, Condition unit, EquipmentClass equipment, Strategy strategy) {
        return switch (reason) {
            case PIN -> "pinned";
            case AGE_LIMIT -> "age limit";
            case METER_LIMIT -> "limit of " + reading(equipment, Use::max);
            case END_OF_DATA -> "last age with figures";
            case OWN_COSTS -> "costs " + Figures.fixed(unit.costFactor(), 1) + " times its class to run";
            case METER_LIFE -> "past " + reading(equipment, Use::life);
            case USE -> Figures.fixed(unit.pace(), 1) + " times the usual use";
            case SERVICE_LIFE -> "due by age";
            case CHEAPER -> gain(strategy);
            case RULE -> "the strategy's age";
        };
    }

    private static String gain(Strategy strategy) {
        if (!strategy.needsSearch()) {
            return "cheaper than keeping" + (strategy.carbonPrice().isEmpty() ? "" : ", with carbon");
        }
        return strategy.emissionLimit().isEmpty() ? "best use of the budget" : "best within the limits";
    }

    private static Use useOf(EquipmentClass equipment) {
        return Objects.requireNonNull(equipment.use());
    }
}
