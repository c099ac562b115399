package fleetplan.compute;

import fleetplan.engine.scenario.ClassFields;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.RowFacts;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.ScenarioFields;
import fleetplan.persistence.format.ScenarioJson;

/** Estimates of the bytes that a scenario and its document take, meant to err on the high side. */
public final class Footprint {
    /** A boxed number, or as much of a text, with the reference to it. */
    private static final long NUMBER = 24;

    private static final long RECORD = 500;

    /** The records that hold a row's facts and pins. */
    private static final long ROW_FACTS = 72;

    /** A value in the parser's tree, and what is made of it. */
    private static final long JSON_VALUE = 56;

    private Footprint() {}

    /** Every text and list counts, since any one of them can fill a whole document. */
    public static long of(Scenario scenario) {
        return RECORD
                + scenario.classes().stream().mapToLong(Footprint::ofRecords).sum()
                + NUMBER * ScenarioFields.SHAPE.size(scenario);
    }

    static long of(EquipmentClass equipment) {
        return ofRecords(equipment) + NUMBER * ClassFields.SHAPE.size(equipment);
    }

    private static long ofRecords(EquipmentClass equipment) {
        long rowsWithFacts = equipment.fleet().stream()
                .filter(row -> !row.facts().equals(RowFacts.NONE))
                .count();
        return RECORD + ROW_FACTS * rowsWithFacts;
    }

    static long besideClasses(Scenario scenario) {
        return of(scenario)
                - scenario.classes().stream().mapToLong(Footprint::of).sum();
    }

    static long toParse(String document) {
        long values = 1;
        for (int i = 0; i < document.length(); i++) {
            char letter = document.charAt(i);
            values += letter == ',' || letter == '[' || letter == '{' ? 1 : 0;
        }
        return JSON_VALUE * Math.min(values, ScenarioJson.MAX_VALUES) + document.length();
    }

    /** A document as it passes between bytes, text of up to two bytes a letter, and gzip. */
    public static long toCopy(long documentBytes) {
        return 3 * documentBytes;
    }

    /** Writing a scenario's document, to store or send it. */
    public static long toWrite(Scenario scenario) {
        return toCopy(Math.min(of(scenario), ScenarioJson.MAX_BYTES));
    }
}
