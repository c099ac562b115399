package fleetplan.web.views.classes;

import fleetplan.engine.scenario.EquipmentClass;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What the list of classes shows of one.
 *
 * @param aliases the other names merged into it
 * @param price empty where unknown
 * @param life in steps; empty where unknown
 */
public record ClassLine(String name, List<String> aliases, long units, OptionalDouble price, OptionalInt life) {
    static ClassLine of(EquipmentClass equipment) {
        Integer life = equipment.life();
        return new ClassLine(
                equipment.name(),
                equipment.aliases(),
                equipment.units(),
                OptionalDouble.of(equipment.price()),
                life == null ? OptionalInt.empty() : OptionalInt.of(life));
    }
}
