package fleetplan.compute;

import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.TableLayout;

/** The counts that the memory and the work of solving one class follow. */
final class ClassSize {
    private final TableLayout layout;
    private final int longRunHorizon;
    private final int rows;
    private final long units;
    private final long startingCohorts;

    ClassSize(TableLayout layout, int periods) {
        this.layout = layout;
        EquipmentClass equipment = layout.succession().own();
        longRunHorizon = layout.longRunHorizon(periods);
        rows = equipment.fleet().size();
        int oldest = 0;
        long counted = 0;
        for (FleetRow row : equipment.fleet()) {
            oldest = Math.max(oldest, row.age());
            counted += row.count();
        }
        units = counted;
        startingCohorts =
                layout.isByAge() ? Math.min(rows, oldest + 1) : layout.todays().size();
    }

    int rows() {
        return rows;
    }

    int longRunHorizon() {
        return longRunHorizon;
    }

    /** The kinds of today's units and of their successors. None where age alone describes a unit. */
    long kinds() {
        return layout.kinds();
    }

    /** A column of more than two choices counts for as much more. */
    long columns(int period) {
        return layout.columns(period) * layout.succession().choices() / 2;
    }

    long cells(int periods) {
        return layout.cells(periods);
    }

    /** The most in any period. A table treats a cohort as one, so cohorts only ever merge. A budget can split them. */
    long cohorts(int horizon, boolean areSplit) {
        return areSplit ? Math.min(units, Math.max(startingCohorts, columns(horizon + 1))) : startingCohorts;
    }

    /** Each starting cohort goes once, and so do the units that are bought for one job in one period. */
    long moves(int horizon, boolean areSplit) {
        long whole = startingCohorts
                + Math.min(
                                startingCohorts,
                                layout.jobs().size() * (layout.succession().choices() - 1L))
                        * horizon;
        return Math.min(areSplit ? 2 * whole : whole, cohorts(horizon, areSplit) * horizon);
    }
}
