package fleetplan.reports;

import fleetplan.engine.bellman.BellmanTable;
import fleetplan.engine.bellman.Decision;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.List;

/** What a row of a Bellman table does, other than keep, in a class with options or an overhaul. */
public record ChoicesByAge(Wording words, BellmanTable table, EquipmentClass equipment) {
    /** Neighbouring ages with the same choice, such as "overhaul at ages 7 to 9", youngest first. */
    public List<String> in(int period) {
        List<String> runs = new ArrayList<>();
        int first = 0;
        for (int age = 0; age <= table.lastAge(); age++) {
            String choice = choice(period, age);
            if (age == table.lastAge() || !choice.equals(choice(period, age + 1))) {
                if (!choice.isEmpty()) {
                    runs.add(choice + (first == age ? " at age " + age : " at ages " + first + " to " + age));
                }
                first = age + 1;
            }
        }
        return runs;
    }

    private String choice(int period, int age) {
        return table.option(period, age)
                .map(option -> "replace with " + UnitWords.option(words, option) + (option.age() > 0 ? "," : ""))
                .orElse(table.decision(period, age) == Decision.OVERHAUL ? "overhaul" : "");
    }
}
