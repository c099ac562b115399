package fleetplan.web.editor;

import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.web.ui.form.Form;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A scenario as the texts of the editor's fields. {@link EditorReader} is its inverse. */
final class FieldTexts {
    static final String ALL_ASSUMED = "none";

    private final Map<String, String> texts = new HashMap<>();

    private FieldTexts() {}

    static Map<String, String> of(Scenario scenario, Window window) {
        FieldTexts fields = new FieldTexts();
        fields.settings(scenario);
        fields.equipment(window.equipment(scenario), window);
        for (int i = 0; i < scenario.strategies().size(); i++) {
            fields.strategy(scenario.strategies().get(i), "strategies[" + i + "].");
        }
        return fields.texts;
    }

    private void settings(Scenario scenario) {
        texts.put("name", scenario.name());
        texts.put("notes", scenario.notes());
        texts.put("currency", scenario.currency());
        texts.put("step", scenario.step().name());
        texts.put("start", Objects.toString(scenario.start(), ""));
        whole("periods", scenario.periods());
        texts.put("discountRate", Form.percentOf(scenario.discountRate()));
        texts.put("operatingAt", scenario.operatingAt().name());
        texts.put("endValue", scenario.endValue().name());
    }

    private void equipment(EquipmentClass equipment, Window window) {
        texts.put(window.name("name"), equipment.name());
        texts.put(window.name("price"), Form.textOf(equipment.price()));
        whole(window.name("life"), equipment.life());
        whole(window.name("maxAge"), equipment.maxAge());
        texts.put(window.name("pastLastAge"), equipment.pastLastAge().name());
        texts.put(window.name("aliases"), String.join("\n", equipment.aliases()));
        texts.put(window.name("earnings"), Earnings.of(equipment).name());
        growth(window.name("growth.price"), equipment.priceGrowth());
        equipment.curves().forEach((curve, byAge) -> curve(curve, byAge, window));
        for (int i = window.fleetFrom(); i < window.fleetTo(equipment); i++) {
            FleetRow row = equipment.fleet().get(i);
            whole(window.fleetCell(i, "age"), row.age());
            whole(window.fleetCell(i, "count"), row.count());
            texts.put(window.fleetCell(i, "id"), Objects.toString(row.id(), ""));
        }
    }

    private void curve(Curve curve, ByAge byAge, Window window) {
        for (int age = 0; age <= byAge.lastAge(); age++) {
            texts.put(window.curveCell(curve, age), Form.textOf(byAge.values().get(age)));
        }
        growth(window.name("growth." + curve.key()), byAge.growth());
        if (byAge.observedThrough() < byAge.lastAge()) {
            texts.put(
                    window.name("observedThrough." + curve.key()),
                    byAge.observedThrough() < 0 ? ALL_ASSUMED : Integer.toString(byAge.observedThrough()));
        }
    }

    private void growth(String name, Growth growth) {
        if (growth instanceof Growth.Multipliers multipliers) {
            texts.put(name + ".multipliers", list(multipliers.byPeriod()));
        } else if (growth instanceof Growth.Rate rate && rate.yearly() != 0) {
            texts.put(name, Form.percentOf(rate.yearly()));
        }
    }

    private void strategy(Strategy strategy, String path) {
        texts.put(path + "name", strategy.name());
        texts.put(path + "type", StrategyType.of(strategy).name());
        whole(path + "horizon", strategy.horizon());
        whole(path + "age", strategy instanceof Strategy.FixedAge fixed ? fixed.age() : null);
        Budget budget = strategy instanceof Strategy.Budgeted budgeted
                ? budgeted.budget()
                : new Budget(List.of(), Budget.Per.YEAR, 0, Budget.Basis.NET, false);
        texts.put(path + "budget", list(budget.amounts()));
        texts.put(path + "budgetPer", budget.per().name());
        texts.put(path + "budgetGrowth", budget.growth() == 0 ? "" : Form.percentOf(budget.growth()));
        texts.put(path + "basis", budget.basis().name());
        texts.put(path + "carryOver", budget.carryOver() ? "on" : "");
    }

    private void whole(String name, @Nullable Integer value) {
        texts.put(name, Objects.toString(value, ""));
    }

    private static String list(List<Double> values) {
        return values.stream().map(Form::textOf).collect(Collectors.joining("; "));
    }
}
