package fleetplan.reports.changes;

import fleetplan.engine.scenario.FleetRow;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A class's rows by name, in their order.
 *
 * @param identified the rows with an id, by that id, numbered where it repeats
 * @param anonymous the others, by their place
 */
record UnitRows(Map<String, FleetRow> identified, Map<String, FleetRow> anonymous) {
    static UnitRows of(List<FleetRow> fleet) {
        UnitRows rows = new UnitRows(new LinkedHashMap<>(), new LinkedHashMap<>());
        Map<String, Integer> uses = new HashMap<>();
        for (int i = 0; i < fleet.size(); i++) {
            FleetRow row = fleet.get(i);
            if (row.id() == null) {
                rows.anonymous.put("row " + (i + 1), row);
                continue;
            }
            String name = row.id();
            while (rows.identified.containsKey(name)) {
                name = row.id() + " (" + (uses.merge(row.id(), 1, Integer::sum) + 1) + ")";
            }
            rows.identified.put(name, row);
        }
        return rows;
    }

    List<String> idsMissingFrom(UnitRows other) {
        return identified.keySet().stream()
                .filter(id -> !other.identified.containsKey(id))
                .toList();
    }
}
