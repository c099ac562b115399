package fleetplan.persistence.format;

import fleetplan.engine.scenario.Assumed;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.PastLastAge;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A class of equipment in a document. */
final class ClassJson {
    private ClassJson() {}

    static EquipmentClass read(Fields fields) {
        EquipmentClass.Builder builder = EquipmentClass.builder(
                fields.get("name").text(), fields.get("price").number());
        return CurvesJson.read(fields, builder)
                .aliases(fields.get("aliases")
                        .optional(list -> list.list(Value::text))
                        .orElse(List.of()))
                .pastLastAge(fields.get("pastLastAge").wordOr(PastLastAge.REPLACE))
                .maxAge(fields.get("maxAge").optional(Value::whole).orElse(null))
                .life(fields.get("life").optional(Value::whole).orElse(null))
                .assumed(fields.get("assumed").optional(ClassJson::readAssumed).orElse(Set.of()))
                .fleet(fields.get("fleet").list(row -> row.object(ClassJson::readRow)))
                .build();
    }

    static void write(EquipmentClass equipment, JsonOutput out) {
        out.field("name").text(equipment.name());
        if (!equipment.aliases().isEmpty()) {
            out.field("aliases").list(equipment.aliases(), out::text);
        }
        out.field("price").number(equipment.price());
        out.optionalField("life", equipment.life());
        out.optionalField("maxAge", equipment.maxAge());
        out.unlessDefault("pastLastAge", equipment.pastLastAge(), PastLastAge.REPLACE);
        if (!equipment.assumed().isEmpty()) {
            out.field("assumed").list(equipment.assumed(), out::constant);
        }
        CurvesJson.write(equipment, out);
        out.field("fleet").objects(equipment.fleet(), row -> writeRow(row, out));
    }

    private static Set<Assumed> readAssumed(Value list) {
        return list.list(each -> each.word(Assumed.class)).stream()
                .flatMap(Optional::stream)
                .collect(Collectors.toSet());
    }

    private static FleetRow readRow(Fields row) {
        return new FleetRow(
                row.get("age").whole(),
                row.get("count").optional(Value::whole).orElse(1),
                row.get("id").optional(Value::text).orElse(null));
    }

    private static void writeRow(FleetRow row, JsonOutput out) {
        out.field("age").number(row.age());
        if (row.count() != 1) {
            out.field("count").number(row.count());
        }
        if (row.id() != null) {
            out.field("id").text(row.id());
        }
    }
}
