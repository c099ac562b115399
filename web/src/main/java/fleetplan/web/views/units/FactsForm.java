package fleetplan.web.views.units;

import fleetplan.engine.internal.units.RowEdits;
import fleetplan.engine.internal.units.RowPlace;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.FleetRowFields;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.reports.UnitWords;
import fleetplan.web.editor.RecordForm;
import fleetplan.web.ui.form.Field;
import fleetplan.web.ui.form.Form;
import fleetplan.web.workspace.Edit;
import fleetplan.web.workspace.Focus;
import fleetplan.web.workspace.ViewRequest;
import java.util.ArrayList;
import java.util.List;

/** Edits what is known of one row's units. */
final class FactsForm {
    static final Edit EDIT = new Edit("edit-unit", FactsForm::apply);

    private FactsForm() {}

    static List<Field> fields(ViewRequest request, RowPlace place) {
        RecordForm<FleetRow> form = of(request.scenario(), place);
        EquipmentClass equipment = request.scenario().classes().get(place.classIndex());
        FleetRow row = place.in(request.scenario());
        return form.keys().stream()
                .map(key -> switch (key) {
                    case "age" -> form.control(row, key, " (" + request.words().step() + "s)", request::field);
                    case "use" ->
                        form.control(row, key, " (" + UnitWords.useUnit(equipment) + ")", request::field)
                                .placeholder("as its class");
                    case "meter" ->
                        form.control(row, key, " (" + UnitWords.useUnit(equipment) + ")", request::field)
                                .placeholder("use times age");
                    case "costFactor" ->
                        form.control(row, key, "", request::field).hint("1.5 is half as much again as its class.");
                    default -> form.control(row, key, "", request::field);
                })
                .toList();
    }

    private static RecordForm<FleetRow> of(Scenario scenario, RowPlace place) {
        EquipmentClass equipment = scenario.classes().get(place.classIndex());
        List<String> keys = new ArrayList<>(
                List.of("id", "label", "group", "count", "age", "use", "meter", "costFactor", "overhauls"));
        if (equipment.overhaul() == null) {
            keys.remove("overhauls");
        }
        if (equipment.use() == null) {
            keys.removeAll(List.of("use", "meter"));
        }
        if (!equipment.curves().containsKey(Curve.COST)) {
            keys.remove("costFactor");
        }
        if (place.in(scenario).joinsLater()) {
            keys.removeAll(List.of("age", "meter", "costFactor", "overhauls"));
        }
        return new RecordForm<>(FleetRowFields.SHAPE, "unit-" + Focus.keyOf(place), keys);
    }

    private static Scenario apply(Scenario scenario, String row, Form form) {
        RowPlace place = Focus.rowAt(row, scenario).orElseThrow(() -> new InvalidScenarioException("", UnitView.GONE));
        RecordForm<FleetRow> facts = of(scenario, place);
        FleetRow typed = facts.read(form, place.in(scenario));
        try {
            return form.isValid() ? RowEdits.replace(scenario, place, typed) : scenario;
        } catch (InvalidScenarioException invalid) {
            form.refuse(invalid, path -> {
                String key = path.replaceFirst(".*\\.", "");
                return facts.nameOf(facts.keys().contains(key) ? key : "count");
            });
            return scenario;
        }
    }
}
