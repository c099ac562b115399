package fleetplan.reports.changes;

import fleetplan.engine.internal.fields.Field;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.FleetRowFields;
import fleetplan.engine.scenario.Pins;
import fleetplan.engine.scenario.Use;
import fleetplan.text.FieldWords;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is known of one row of a class, in a manager's words. */
record RowWords(Wording words, EquipmentClass equipment, FleetRow row) {
    static final String PLAN = "Timing";
    static final String UNPINNED = "Left to the plan";

    /** A row's fields besides the id that names it and the pins, which read as one. */
    static final List<Field<FleetRow, ?>> FACTS =
            FleetRowFields.SHAPE.leavesExcept("id", "keepThrough", "replaceIn", "with", "leavesIn", "joinsIn");

    private static final String AS_CLASS = "As its class";

    static String label(Field<FleetRow, ?> fact) {
        return fact.key().equals("costFactor") ? "Running cost" : fact.label();
    }

    /** Such as "150,000 miles". */
    static String reading(String amount, @Nullable Use use) {
        return use == null ? amount : amount + " " + use.unit().plural();
    }

    String of(Field<FleetRow, ?> fact) {
        String text = FieldWords.of(fact, row);
        boolean isSet = fact.isSet(row);
        return switch (fact.key()) {
            case "use" -> isSet ? reading(text, equipment.use()) : AS_CLASS;
            case "meter" -> isSet ? reading(text, equipment.use()) : "Not known";
            case "costFactor" -> isSet ? text + " times its class" : AS_CLASS;
            default -> text.isEmpty() ? Differences.ABSENT : text;
        };
    }

    /** By the calendar where there is one, so that a pin which kept its date under a new first month has not changed. */
    String pins() {
        Pins pins = row.facts().pins();
        List<String> parts = new ArrayList<>();
        addPin(parts, row.count() == 1 ? "add in" : "add " + Figures.units(row.count()) + " in", pins.joinsIn());
        addPin(parts, "keep through", pins.keepThrough());
        addPin(parts, pins.with() == null ? "replace in" : "replace with " + pins.with() + " in", pins.replaceIn());
        addPin(parts, "retire in", pins.leavesIn());
        return parts.isEmpty() ? UNPINNED : Figures.capitalized(String.join(", ", parts));
    }

    private void addPin(List<String> parts, String what, @Nullable Integer period) {
        if (period != null) {
            parts.add(what + " " + words.inSentence(period));
        }
    }
}
