package fleetplan.web.editor;

import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Adds to a scenario under a name that is still free. */
public final class Additions {
    private Additions() {}

    public static Scenario strategy(Scenario scenario, String wantedName, Function<String, Strategy> named) {
        List<Strategy> strategies = new ArrayList<>(scenario.strategies());
        strategies.add(named.apply(unusedName(wantedName, scenario.strategyNames())));
        return scenario.toBuilder().strategies(strategies).build();
    }

    static String unusedName(String wanted, List<String> taken) {
        String name = wanted;
        for (int number = 2; taken.contains(name); number++) {
            name = wanted + " (" + number + ")";
        }
        return name;
    }
}
