package fleetplan.web.views.units;

import fleetplan.engine.internal.units.RowPlace;
import fleetplan.engine.internal.units.UnitOutlook;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.schedule.Change;
import fleetplan.engine.schedule.Replacement;
import fleetplan.engine.schedule.ScheduleLine;
import fleetplan.text.Wording;
import java.util.Objects;
import java.util.Optional;

/**
 * What the list of units is sorted and summed by, for one row. It is small, since there is one for every row that matches.
 *
 * @param due the period of the first change, or {@link #NOT_DUE}
 * @param replacedFirst how many of its units are replaced in period 1
 */
record Listed(
        RowPlace place,
        FleetRow row,
        String className,
        int due,
        double meter,
        double running,
        double netCost,
        int replacedFirst,
        int kept) {
    static final int NOT_DUE = Integer.MAX_VALUE;

    static Listed of(UnitOutlook unit, Wording words) {
        Optional<Replacement> first = unit.firstChange().map(ScheduleLine::replacement);
        return new Listed(
                unit.place(),
                unit.row(),
                unit.equipment().name(),
                first.map(Replacement::period).orElse(NOT_DUE),
                Objects.requireNonNullElse(unit.now().meter(), 0.0),
                words.shown(unit.yearlyOperating(words.scenario().step())),
                unit.netCost().orElse(0),
                first.filter(line -> line.period() == 1 && line.change() == Change.REPLACE)
                        .map(Replacement::count)
                        .orElse(0),
                unit.kept());
    }
}
