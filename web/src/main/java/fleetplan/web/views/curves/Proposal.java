package fleetplan.web.views.curves;

import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;

/**
 * What some records would make of a scenario's classes, shown before it is taken.
 *
 * @param classes the new classes by their place; there is at least one
 * @param notes how the records were read, and what was left out
 */
record Proposal(
        SortedMap<Integer, EquipmentClass> classes,
        String answer,
        List<String> warnings,
        List<String> notes,
        List<Plot> plots) {

    Scenario appliedTo(Scenario scenario) {
        List<EquipmentClass> all = new ArrayList<>(scenario.classes());
        classes.forEach(all::set);
        return ClassEdit.withClasses(scenario, all);
    }

    /** Refuses records that make no curves. */
    static InvalidScenarioException problem(String message) {
        return new InvalidScenarioException("", message);
    }

    /** Says what a class loses where profit meets cost or revenue, which cannot stand together. */
    static List<String> displaced(EquipmentClass before, EquipmentClass after) {
        return before.curves().keySet().stream()
                .filter(curve -> !after.curves().containsKey(curve))
                .map(curve -> "This takes away the " + Wording.curve(curve).toLowerCase(Locale.ROOT) + " figures of "
                        + before.name() + ": a class has either profit, or revenue and running cost.")
                .toList();
    }
}
