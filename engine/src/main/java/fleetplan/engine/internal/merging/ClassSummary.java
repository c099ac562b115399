package fleetplan.engine.internal.merging;

import fleetplan.engine.scenario.EquipmentClass;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What decides whether a class should be merged, taken from a scenario's class or a register's.
 *
 * @param aliases the other names merged into it
 * @param price empty where unknown
 * @param life in steps; empty where unknown
 */
public record ClassSummary(String name, List<String> aliases, long units, OptionalDouble price, OptionalInt life) {
    public static ClassSummary of(EquipmentClass equipment) {
        Integer life = equipment.life();
        return new ClassSummary(
                equipment.name(),
                equipment.aliases(),
                equipment.units(),
                OptionalDouble.of(equipment.price()),
                life == null ? OptionalInt.empty() : OptionalInt.of(life));
    }
}
