package fleetplan.web.views.curves;

import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.text.Digits;
import fleetplan.web.ui.form.Form;
import fleetplan.web.workspace.Edit;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A change to each of the classes that a button's argument lists by place, such as {@code 0,3}. */
@FunctionalInterface
interface ClassEdit {
    EquipmentClass apply(EquipmentClass equipment, Scenario scenario, Form form);

    static Edit named(String name, ClassEdit edit) {
        return new Edit(name, (scenario, argument, form) -> {
            List<EquipmentClass> classes = new ArrayList<>(scenario.classes());
            Pattern.compile(",")
                    .splitAsStream(argument)
                    .map(place -> indexIn(scenario, place))
                    .distinct()
                    .forEach(index -> classes.set(index, edit.apply(classes.get(index), scenario, form)));
            return withClasses(scenario, classes);
        });
    }

    static int indexIn(Scenario scenario, String place) {
        int index = Digits.parse(place).orElse(Integer.MAX_VALUE);
        if (index >= scenario.classes().size()) {
            throw new InvalidScenarioException("", "That class is no longer in the scenario.");
        }
        return index;
    }

    static Scenario withClasses(Scenario scenario, List<EquipmentClass> classes) {
        return scenario.toBuilder().classes(classes).dropDanglingReferences().build();
    }
}
