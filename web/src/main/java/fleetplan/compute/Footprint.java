package fleetplan.compute;

import fleetplan.engine.scenario.ClassFields;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.ScenarioFields;
import fleetplan.engine.scenario.Strategy;
import fleetplan.persistence.format.ScenarioJson;

/** Estimates of memory in bytes, meant to err on the high side. {@code bin/bench Soak} tries them at the limits. */
public final class Footprint {
    /** A boxed number, or as much of a text, with the reference to it. */
    private static final long NUMBER = 24;

    private static final long RECORD = 500;

    /** A value in the parser's tree, and what is made of it. */
    private static final long JSON_VALUE = 56;

    /** One class in one period of one plan, and each age group in it. */
    private static final long STEP = 200;

    private static final long AGE_GROUP = 8;
    private static final long MOVE = 48;

    /** A class's growth factors in one period. */
    private static final long FACTORS = 32;

    /** One state in one period of a Bellman table, and of the tables that a search within a budget keeps. */
    private static final long TABLE_CELL = 10;

    private static final long SEARCH_CELL = 48;
    private static final long MAX_SEARCH_TABLES = 36 << 20;

    /** The part plans that a search follows to prove its answer. */
    private static final long ENUMERATION = 16 << 20;

    private Footprint() {}

    /** Every text and list counts, since any one of them can fill a whole document. */
    public static long of(Scenario scenario) {
        return RECORD * (1 + scenario.classes().size()) + NUMBER * ScenarioFields.SHAPE.size(scenario);
    }

    static long of(EquipmentClass equipment) {
        return RECORD + NUMBER * ClassFields.SHAPE.size(equipment);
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

    /** Drawing any view or file of a solved scenario. */
    public static long toShow(Scenario scenario) {
        return of(scenario) + ofPlan(scenario, scenario.periods(), false) + toSolve(scenario);
    }

    /** A result with the plans of all strategies that need no search. */
    static long ofResult(Scenario scenario) {
        return ofCashFlows(scenario) + ofPlans(scenario, false);
    }

    /** The plans of the strategies that need a search, or of the others. */
    static long ofPlans(Scenario scenario, boolean searched) {
        return scenario.strategies().stream()
                .filter(strategy -> strategy.needsSearch() == searched)
                .mapToLong(strategy -> ofPlan(scenario, strategy))
                .sum();
    }

    static long ofPlan(Scenario scenario, Strategy strategy) {
        return ofPlan(
                scenario, scenario.horizonOf(strategy), strategy.asBudgeted().isPresent());
    }

    /** A table treats an age group as one, so groups only ever merge. A budget can split them. */
    static long ofPlan(Scenario scenario, int horizon, boolean splitsGroups) {
        long aPeriod = 0;
        for (EquipmentClass equipment : scenario.classes()) {
            int oldest = 0;
            long units = 0;
            for (FleetRow row : equipment.fleet()) {
                oldest = Math.max(oldest, row.age());
                units += row.count();
            }
            long groups = Math.min(equipment.fleet().size(), oldest + 1);
            long split = splitsGroups ? Math.min(units, Math.max(groups, equipment.lastAge() + 1)) : groups;
            aPeriod += STEP + AGE_GROUP * split;
        }
        return aPeriod * (horizon + 1);
    }

    /** What a plan replaces in the reported periods, without its fleet tables. */
    static long ofMoves(Scenario scenario) {
        return MOVE * scenario.classes().size() * scenario.periods();
    }

    static long ofCashFlows(Scenario scenario) {
        int horizon = scenario.longestHorizon();
        return scenario.classes().stream()
                .mapToInt(each -> Math.max(horizon, Limits.longRunHorizon(scenario.periods(), each.lastAge())))
                .mapToLong(reach -> RECORD + FACTORS * reach)
                .sum();
    }

    /** Tables are worked out one at a time, so this is the largest. */
    public static long toSolve(Scenario scenario) {
        int lastAge =
                scenario.classes().stream().mapToInt(EquipmentClass::lastAge).reduce(0, Math::max);
        return TABLE_CELL * (lastAge + 1) * (scenario.longestHorizon() + 1);
    }

    /** A search keeps its tables, and several candidates beside the best plan so far. Nothing where no strategy needs one. */
    public static long toSearch(Scenario scenario) {
        long states = scenario.classes().stream()
                .mapToLong(each -> each.lastAge() + 1)
                .sum();
        return scenario.strategies().stream()
                .filter(Strategy::needsSearch)
                .mapToLong(strategy -> ENUMERATION
                        + Math.min(MAX_SEARCH_TABLES, SEARCH_CELL * states * scenario.horizonOf(strategy))
                        + TABLE_CELL * states * scenario.horizonOf(strategy)
                        + ofPlan(scenario, strategy))
                .max()
                .orElse(0);
    }

    /** Work that makes cash flows of its own, and holds this many plans at once over the longest horizon. */
    public static long toReplan(Scenario scenario, int plans) {
        boolean budgeted = scenario.strategies().stream()
                .anyMatch(each -> each.asBudgeted().isPresent());
        return ofCashFlows(scenario)
                + toSolve(scenario)
                + plans * ofPlan(scenario, scenario.longestHorizon(), budgeted);
    }
}
