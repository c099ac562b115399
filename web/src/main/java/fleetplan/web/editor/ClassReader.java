package fleetplan.web.editor;

import fleetplan.engine.scenario.Assumed;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Growth;
import fleetplan.web.ui.form.Form;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads the fields of the class that the editor shows. */
final class ClassReader {
    private final Form form;
    private final Window window;

    /** Blank rows are skipped, so a unit's row in the scenario may not be its row on the page. */
    private final Map<String, String> fleetFields = new HashMap<>();

    ClassReader(Form form, Window window) {
        this.form = form;
        this.window = window;
    }

    EquipmentClass read(EquipmentClass base) {
        double price = form.number(window.name("price"), base.price());
        Integer life = form.optionalWhole(window.name("life"));
        Set<Assumed> assumed = new HashSet<>(base.assumed());
        assumed.removeIf(
                figure -> figure == Assumed.PRICE ? price != base.price() : !Objects.equals(life, base.life()));
        return base.toBuilder()
                .name(form.text(window.name("name")))
                .price(price)
                .priceGrowth(growth("price"))
                .life(life)
                .assumed(assumed)
                .maxAge(form.optionalWhole(window.name("maxAge")))
                .pastLastAge(form.choice(window.name("pastLastAge"), base.pastLastAge()))
                .aliases(form.text(window.name("aliases"))
                        .lines()
                        .map(String::strip)
                        .filter(alias -> !alias.isEmpty())
                        .toList())
                .curves(curves(
                        form.choice(window.name("earnings"), Earnings.of(base)).curves()))
                .fleet(fleet(base))
                .build();
    }

    /** The field that holds what a fault's path names. */
    String fieldOf(String path) {
        return path.equals(window.name("resale"))
                ? window.curveCell(Curve.RESALE, 1)
                : fleetFields.getOrDefault(path, path);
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
            curves.put(curve, new ByAge(values, observedThrough(curve, ages - 1), growth(curve.key())));
        }
        return curves;
    }

    private int observedThrough(Curve curve, int lastAge) {
        String name = window.name("observedThrough." + curve.key());
        return form.text(name).equalsIgnoreCase(FieldTexts.ALL_ASSUMED)
                ? -1
                : Objects.requireNonNullElse(form.optionalWhole(name), lastAge);
    }

    private Growth growth(String key) {
        String rate = window.name("growth." + key);
        String multipliers = rate + ".multipliers";
        if (form.isBlank(multipliers)) {
            return new Growth.Rate(form.percent(rate));
        }
        if (form.percent(rate) != 0) {
            form.refuse(rate, "Give a yearly rate or multipliers, not both.");
        }
        return new Growth.Multipliers(form.numbers(multipliers, 1));
    }

    private List<FleetRow> fleet(EquipmentClass base) {
        List<FleetRow> rows = new ArrayList<>(base.fleet().subList(0, window.fleetFrom()));
        for (int row = window.fleetFrom(); form.has(window.fleetCell(row, "age")); row++) {
            String age = window.fleetCell(row, "age");
            String count = window.fleetCell(row, "count");
            String id = window.fleetCell(row, "id");
            if (!form.isBlank(age) || !form.isBlank(count) || !form.isBlank(id)) {
                fleetFields.put(window.fleetCell(rows.size(), "age"), age);
                fleetFields.put(window.fleetCell(rows.size(), "count"), count);
                rows.add(new FleetRow(
                        form.whole(age, 0),
                        Objects.requireNonNullElse(form.optionalWhole(count), 1),
                        form.isBlank(id) ? null : form.text(id)));
            }
        }
        rows.addAll(base.fleet().subList(window.fleetTo(base), base.fleet().size()));
        return rows;
    }
}
