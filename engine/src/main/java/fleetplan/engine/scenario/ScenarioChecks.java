package fleetplan.engine.scenario;

import fleetplan.engine.internal.fields.Place;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks a scenario by the descriptions of its fields, and by the rules that span its classes and strategies. */
final class ScenarioChecks {
    /** Keeps the refusal of a huge, wholly wrong input quick and readable. */
    private static final int MAX_FAULTS = 1_000;

    private ScenarioChecks() {}

    static void check(Scenario scenario) {
        List<Fault> faults = new ArrayList<>();
        Place root = Place.root((path, message) -> {
            faults.add(new Fault(path, message));
            if (faults.size() == MAX_FAULTS) {
                throw new InvalidScenarioException(faults);
            }
        });
        ScenarioFields.SHAPE.check(scenario, root);
        if (faults.isEmpty()) {
            new SizeChecks(scenario, root).check();
        }
        if (!faults.isEmpty()) {
            throw new InvalidScenarioException(faults);
        }
    }

    static void checkLists(Scenario scenario, Place at) {
        checkUnique(scenario.classNames(), "class", at.field("classes"));
        checkUnique(scenario.strategyNames(), "strategy", at.field("strategies"));
        long positions = 0;
        Set<String> groups = new HashSet<>();
        for (EquipmentClass equipment : scenario.classes()) {
            for (FleetRow row : equipment.fleet()) {
                positions += row.count();
                if (row.facts().group() != null) {
                    groups.add(row.facts().group());
                }
            }
        }
        if (positions > Limits.UNITS) {
            at.field("classes").fault("There are %,d units; the limit is %,d.", positions, Limits.UNITS);
        }
        if (groups.size() > Limits.GROUPS) {
            at.field("classes").fault("There are %,d departments; the limit is %,d.", groups.size(), Limits.GROUPS);
        }
    }

    /** Checks a field that names a class. */
    static void checkClassExists(String name, Place at) {
        if (!at.enclosing(Scenario.class).classNames().contains(name)) {
            at.fault("There is no class named \"%s\".", name);
        }
    }

    private static void checkUnique(List<String> names, String noun, Place at) {
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < names.size(); i++) {
            if (!names.get(i).isBlank() && !seen.add(names.get(i))) {
                at.item(i).field("name").fault("Another %s is already named \"%s\".", noun, names.get(i));
            }
        }
    }
}
