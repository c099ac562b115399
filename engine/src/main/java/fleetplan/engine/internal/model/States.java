package fleetplan.engine.internal.model;

import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.TableLayout;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Numbers the states of a class, and says which unit each stands for. See {@link TableLayout} for their order. */
final class States {
    private final TableLayout layout;
    private final boolean isByAge;
    private final int oldestTypical;
    private final int ended;
    private final int firstLayered;
    private final int perLayer;
    private final double layersPerState;
    private final int lastLayer;
    private final UnitProfile typical;
    private final UnitProfile[] todays;
    private final UnitProfile[] successors;

    States(EquipmentClass equipment, Meter meter) {
        layout = TableLayout.of(equipment);

        isByAge = layout.isByAge();
        oldestTypical = layout.oldestTypical();
        typical = UnitProfile.successor(new TableLayout.Job(meter.typicalUse(), null), TableLayout.TYPICAL_JOB, meter);
        todays = layout.todays().stream()
                .map(today -> UnitProfile.today(today, meter))
                .toArray(UnitProfile[]::new);
        successors = new UnitProfile[layout.jobs().size()];
        Arrays.setAll(successors, job -> UnitProfile.successor(layout.jobs().get(job), job, meter));
        ended = oldestTypical + 1;
        firstLayered = ended + 1 + todays.length;
        perLayer = 1 + successors.length;
        layersPerState = 1.0 / perLayer;
        lastLayer = layout.maxLayers() - 1;
    }

    TableLayout layout() {
        return layout;
    }

    int ofRow(int index, FleetRow row) {
        return isByAge ? row.age() : ended + 1 + layout.todayOfRow(index);
    }

    /** The typical unit of an age. Where there are layers, an age past those before them reads as the last of those. */
    int typical(int age) {
        return isByAge ? age : Math.min(age, oldestTypical);
    }

    /** A position that has left the fleet. */
    int ended() {
        return ended;
    }

    int column(int state) {
        return isByAge ? Math.min(state, oldestTypical) : state;
    }

    UnitProfile typical() {
        return typical;
    }

    UnitProfile unit(int state) {
        if (isByAge || state <= ended) {
            return typical;
        }
        return state < firstLayered ? todays[state - ended - 1] : successor(placeInLayer(state) - 1);
    }

    UnitProfile successor(int job) {
        return job == TableLayout.TYPICAL_JOB ? typical : successors[job];
    }

    /** {@link PositionModel#EMPTY} where the position has no unit. */
    int age(int period, int state) {
        if (isByAge || state < ended) {
            return state;
        } else if (state == ended) {
            return PositionModel.EMPTY;
        } else if (state < firstLayered) {
            UnitProfile today = todays[state - ended - 1];
            return today.joinsIn() == UnitProfile.NEVER ? today.firstAge() + period - 1 : PositionModel.EMPTY;
        }
        int layer = layerOf(state);
        return placeInLayer(state) == 0 ? oldestTypical + layer + 1 : layer + 1;
    }

    /** The state of the same unit a period later. */
    int older(int state) {
        if (isByAge || state < oldestTypical) {
            return state + 1;
        } else if (state == oldestTypical) {
            return firstLayered;
        }
        return state < firstLayered || layerOf(state) == lastLayer ? state : state + perLayer;
    }

    /** The state, a period later, of a unit that is bought new for a job. */
    int bought(int job) {
        return job == TableLayout.TYPICAL_JOB ? 1 : firstLayered + 1 + job;
    }

    /** The states of one kind of unit at successive ages. */
    record Run(UnitProfile unit, int firstState, int stride, int length, int firstAge) {}

    /** Covers a period's columns, or in a class that goes by age, the first of them. */
    void forEachRun(int period, int columns, Consumer<Run> visitor) {
        visitor.accept(new Run(typical, 0, 1, Math.min(columns, oldestTypical + 1), 0));
        for (int state = ended; state < Math.min(columns, firstLayered); state++) {
            visitor.accept(new Run(unit(state), state, 1, 1, age(period, state)));
        }
        for (int state = firstLayered; state < Math.min(columns, firstLayered + perLayer); state++) {
            visitor.accept(
                    new Run(unit(state), state, perLayer, (columns - firstLayered) / perLayer, age(period, state)));
        }
    }

    // A table asks this for each cell, and multiplying is several times faster than dividing.
    private int layerOf(int state) {
        return (int) ((state - firstLayered + 0.5) * layersPerState);
    }

    private int placeInLayer(int state) {
        return state - firstLayered - layerOf(state) * perLayer;
    }

    List<UnitProfile> todays() {
        return List.of(todays);
    }
}
