package fleetplan.engine.schedule;

import fleetplan.engine.scenario.FleetRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A class's starting units, numbered by age and then by row. A place keeps its number when its unit is replaced, so a
 * run of places stands for any number of units, and ids are looked up only for the lines that someone reads.
 */
final class Roster {
    private final Map<Integer, Lot> lotByAge = new HashMap<>();
    private final List<String> ids = new ArrayList<>();

    // One entry for each row that has an id.
    private final int[] starts;
    private final int[] ends;
    private final int[] unitsBefore;

    Roster(List<FleetRow> fleet) {
        List<FleetRow> rows = fleet.stream()
                .filter(row -> row.count() > 0)
                .sorted(Comparator.comparingInt(FleetRow::age))
                .toList();
        starts = new int[rows.size()];
        ends = new int[rows.size()];
        unitsBefore = new int[rows.size() + 1];
        int place = 0;
        for (FleetRow row : rows) {
            Lot lot = new Lot(place, place + row.count(), 0);
            lotByAge.merge(row.age(), lot, (earlier, later) -> new Lot(earlier.from(), later.to(), 0));
            String id = row.id();
            if (id != null && !id.isBlank()) {
                starts[ids.size()] = lot.from();
                ends[ids.size()] = lot.to();
                unitsBefore[ids.size() + 1] = unitsBefore[ids.size()] + row.count();
                ids.add(id);
            }
            place = lot.to();
        }
    }

    Map<Integer, Lot> lotByAge() {
        return lotByAge;
    }

    /** The first of the rows with an id that have places in a lot. */
    int firstRow(Lot lot) {
        return countBelow(ends, lot.from() + 1);
    }

    /** One past the last of them. */
    int endRow(Lot lot) {
        return countBelow(starts, lot.to());
    }

    String id(int row) {
        return ids.get(row);
    }

    int unitsOfRow(int row, Lot lot) {
        return Math.min(ends[row], lot.to()) - Math.max(starts[row], lot.from());
    }

    int unitsWithoutId(Lot lot) {
        return lot.size() - (unitsWithIdBelow(lot.to()) - unitsWithIdBelow(lot.from()));
    }

    private int unitsWithIdBelow(int place) {
        int rows = countBelow(starts, place);
        return rows == 0 ? 0 : unitsBefore[rows] - Math.max(0, ends[rows - 1] - place);
    }

    private int countBelow(int[] places, int place) {
        int found = Arrays.binarySearch(places, 0, ids.size(), place);
        return found < 0 ? -found - 1 : found;
    }
}
