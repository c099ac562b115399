package fleetplan.web.editor;

import fleetplan.engine.scenario.Assumed;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.ClassFields;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.CurveFields;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.FleetRowFields;
import fleetplan.engine.scenario.Growth;
import fleetplan.web.ui.form.Form;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads the fields of the class that the editor shows. */
record ClassReader(Form form, FormReader root, Window window) {
    EquipmentClass read(EquipmentClass base) {
        FormReader fields = root.at(window.name());
        EquipmentClass typed =
                fields.except(CurveFields.keysAnd("assumed", "fleet")).object(ClassFields.SHAPE);
        List<FleetRow> fleet = fleet(base, fields.at("fleet").rows(FleetRowFields.SHAPE, window.fleetFrom()));
        Set<Assumed> assumed = new HashSet<>(base.assumed());
        if (!ages(fleet).equals(ages(base.fleet()))) {
            assumed.remove(Assumed.AGE);
        }
        Earnings earnings = form.choice(window.name(Earnings.KEY), Earnings.of(base));
        EquipmentClass read = typed.toBuilder()
                .assumed(assumed)
                .origin(base.origin())
                .curves(curves(earnings.curves()))
                .fleet(fleet)
                .build();
        gatherReadings("units", List.of("fleet"));
        gatherReadings("by-age", earnings.curves().stream().map(Curve::key).toList());
        Layout.OTHER_OF_CLASS.forEach(key -> gatherReadings("class-" + key, List.of(key)));
        return read;
    }

    /** A pasted block gets one note, and not one under each cell. */
    private void gatherReadings(String grid, List<String> lists) {
        form.gatherReadings(grid, cell -> lists.stream().anyMatch(list -> cell.startsWith(window.name(list + "["))));
    }

    private static List<Integer> ages(List<FleetRow> fleet) {
        return fleet.stream().map(FleetRow::age).toList();
    }

    private Map<Curve, ByAge> curves(List<Curve> shown) {
        int ages = 2;
        for (int age = 0; form.has(window.curveCell(Curve.RESALE, age)); age++) {
            for (Curve curve : shown) {
                ages = form.isBlank(window.curveCell(curve, age)) ? ages : Math.max(ages, age + 1);
            }
        }
        Map<Curve, ByAge> curves = new EnumMap<>(Curve.class);
        for (Curve curve : shown) {
            List<Double> values = form.column(IntStream.range(0, ages)
                    .mapToObj(age -> window.curveCell(curve, age))
                    .toList());
            int observed = observedThrough(curve, ages - 1);
            Growth growth = CurveFields.growthOf(curve).read(root.at(window.name("growth." + curve.key())));
            curves.put(curve, new ByAge(values, observed, Objects.requireNonNullElse(growth, Growth.NONE)));
        }
        return curves;
    }

    private int observedThrough(Curve curve, int lastAge) {
        String name = window.name("observedThrough." + curve.key());
        return form.text(name).equalsIgnoreCase(FieldTexts.ALL_ASSUMED)
                ? -1
                : Objects.requireNonNullElse(form.optionalWhole(name), lastAge);
    }

    private List<FleetRow> fleet(EquipmentClass base, List<FleetRow> shown) {
        List<FleetRow> rows = new ArrayList<>(base.fleet().subList(0, window.fleetFrom()));
        rows.addAll(shown);
        rows.addAll(base.fleet().subList(window.fleetTo(base), base.fleet().size()));
        return rows;
    }
}
