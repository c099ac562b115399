package fleetplan.web.views.units;

import fleetplan.engine.internal.units.RowEdits;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Pins;
import fleetplan.engine.scenario.RowFacts;
import fleetplan.engine.scenario.Scenario;
import fleetplan.reports.UnitWords;
import fleetplan.web.ui.Option;
import fleetplan.web.ui.form.Field;
import fleetplan.web.ui.form.Form;
import fleetplan.web.workspace.Edit;
import fleetplan.web.workspace.ViewRequest;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds positions that a new unit fills from a later period. */
final class AddUnitsForm {
    private static final String CLASS = "add-units.class";
    private static final String COUNT = "add-units.count";
    private static final String PERIOD = "add-units.joinsIn";
    private static final String GROUP = "add-units.group";
    private static final String LABEL = "add-units.label";

    static final Edit EDIT =
            new Edit("add-units", (scenario, argument, form) -> add(scenario, form)).clearing(COUNT, LABEL);

    private AddUnitsForm() {}

    static List<Field> fields(ViewRequest request) {
        List<Field> fields = new ArrayList<>();
        fields.add(request.field(COUNT, "How many", "1").number());
        if (request.scenario().classes().size() > 1) {
            fields.add(request.field(
                            CLASS,
                            "Class",
                            Integer.toString(request.focus().classIndex().orElse(0) + 1))
                    .select(Option.numbered(request.scenario().classNames())));
        }
        fields.add(PinForm.periodField(request, PERIOD, "Bought in"));
        List<Option> groups = request.focus().groupPicker().options();
        if (groups.stream().anyMatch(group -> !group.label().equals(UnitWords.NO_GROUP))) {
            fields.add(
                    request.field(GROUP, "Department", request.focus().group().orElse("")));
        }
        fields.add(request.field(LABEL, "Label", "").placeholder("optional"));
        return fields;
    }

    private static Scenario add(Scenario scenario, Form form) {
        int classIndex = form.has(CLASS) ? form.whole(CLASS, 1) - 1 : 0;
        if (classIndex < 0 || classIndex >= scenario.classes().size()) {
            form.refuse(CLASS, "Choose one of the options.");
        }
        int count = form.whole(COUNT, 1);
        if (count < 1) {
            form.refuse(COUNT, "Must be 1 or more.");
        }
        Pins pins = new Pins(null, null, null, form.whole(PERIOD, 1));
        RowFacts facts = new RowFacts(orNull(form, LABEL), orNull(form, GROUP), null, null, 1, pins);
        try {
            return form.isValid() ? RowEdits.add(scenario, classIndex, new FleetRow(0, count, null, facts)) : scenario;
        } catch (InvalidScenarioException invalid) {
            form.refuse(
                    invalid,
                    path -> path.matches(".*\\.(joinsIn|group|label)")
                            ? path.replaceFirst(".*\\.", "add-units.")
                            : COUNT);
            return scenario;
        }
    }

    private static @Nullable String orNull(Form form, String name) {
        return form.isBlank(name) ? null : form.text(name);
    }
}
