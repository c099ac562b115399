package fleetplan.engine.internal.alternatives;

import fleetplan.engine.internal.model.Ownership;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Successor;
import fleetplan.engine.scenario.TableLayout;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an option costs a year in a class's typical position, at the prices of period 1, when it is kept for as long as
 * is cheapest. The cost of switching is left out, since a position pays it once.
 *
 * @param overhaulAt the age at which the unit has an overhaul; null where it has none
 * @param kept in steps
 * @param purchase its price and any overhaul, less its resale
 * @param upkeep its running cost, less whatever it earns
 * @param tonnes of CO2 a year
 */
public record OptionCost(
        Successor option,
        @Nullable Integer overhaulAt,
        int kept,
        double purchase,
        double upkeep,
        double energy,
        double tonnes) {
    public double total() {
        return purchase + upkeep + energy;
    }

    /** Each of the class's options, and then its own new unit with one overhaul, if it can have one. */
    public static List<OptionCost> of(Scenario scenario, EquipmentClass equipment) {
        Stream<OptionCost> options = equipment.options().stream().map(option -> cheapest(scenario, equipment, option));
        Successor own = Successor.of(equipment.name());
        Optional<OptionCost> overhauled =
                owning(scenario, equipment, own).cheapestWithOverhaul().map(level -> of(own, level));
        return Stream.concat(options, overhauled.stream()).toList();
    }

    public static OptionCost cheapest(Scenario scenario, EquipmentClass equipment, Successor option) {
        return of(option, owning(scenario, equipment, option).cheapest());
    }

    /** Kept to its service life instead, if it has one. */
    public static OptionCost toServiceLife(Scenario scenario, EquipmentClass equipment, Successor option) {
        return of(option, owning(scenario, equipment, option).toServiceLife());
    }

    public boolean isFarPastLife(Scenario scenario) {
        return Alternatives.isFarPastLife(Alternatives.boughtBy(option, scenario), option.age() + kept);
    }

    private static Ownership owning(Scenario scenario, EquipmentClass equipment, Successor option) {
        return new Ownership(
                scenario,
                Alternatives.boughtBy(option, scenario),
                option,
                TableLayout.Job.typicalOf(equipment).use());
    }

    private static OptionCost of(Successor option, Ownership.Level level) {
        return new OptionCost(
                option,
                level.overhaulAt(),
                level.kept(),
                level.purchase(),
                level.upkeep(),
                level.energy(),
                level.tonnes());
    }
}
