package fleetplan.web.editor;

import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Scenario;
import fleetplan.web.ui.form.Form;

/**
 * The part of a scenario that the editor shows: one class, and a page of its units. The rest travels unchanged.
 *
 * @param fleetFrom the index of the first fleet row shown
 */
public record Window(int classIndex, int fleetFrom) {
    static final int FLEET_ROWS = 50;

    /** The window of a posted editor. A form that carries only a document has none. */
    public static Window posted(Form form) {
        return form.has("editing")
                ? new Window(form.whole("editing", 0), form.whole("fleetFrom", 0))
                : new Window(0, 0);
    }

    /** The nearest window that the scenario has. */
    public Window within(Scenario scenario) {
        int index = Math.max(0, Math.min(classIndex, scenario.classes().size() - 1));
        int rows = scenario.classes().get(index).fleet().size();
        return new Window(index, Math.max(0, Math.min(fleetFrom, rows - 1)) / FLEET_ROWS * FLEET_ROWS);
    }

    EquipmentClass equipment(Scenario scenario) {
        return scenario.classes().get(classIndex);
    }

    int fleetTo(EquipmentClass equipment) {
        return Math.min(equipment.fleet().size(), fleetFrom + FLEET_ROWS);
    }

    /** The class's name in the form. */
    String name() {
        return "classes[" + classIndex + "]";
    }

    /** The name of one of the class's fields. */
    public String name(String field) {
        return name() + "." + field;
    }

    String curveCell(Curve curve, int age) {
        return name(curve.key() + "[" + age + "]");
    }
}
