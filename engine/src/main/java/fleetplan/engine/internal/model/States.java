package fleetplan.engine.internal.model;

import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.TableLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Numbers the states of a class's positions, and says which unit each stands for. See {@link TableLayout} for their
 * order. In the first block, a state is the age of the class's own typical unit.
 */
final class States {
    private final TableLayout layout;
    private final boolean isByAge;
    private final int blockSize;
    private final int ended;
    private final int firstLayered;
    private final int lastLayer;
    private final double layersPerState;
    private final UnitProfile[] todays;
    private final int[] stateOfToday;

    /** By place in a layer, the blocks' units first. */
    private final UnitProfile[] layered;

    private final int[] ageInFirstLayer;

    /** By job and purchase. */
    private final Bought[][] bought;

    /** A unit that has just been bought, and its state a period later. */
    record Bought(UnitProfile unit, int next) {}

    /** The states of one kind of unit at successive ages. */
    record Run(UnitProfile unit, int firstState, int stride, int length, int firstAge) {}

    /** {@code limits} has one entry for each class of the succession. */
    States(TableLayout layout, List<AgeLimits> limits) {
        this.layout = layout;
        List<EquipmentClass> classes = layout.succession().classes();
        List<TableLayout.Job> jobs = layout.jobs();
        isByAge = layout.isByAge();
        blockSize = layout.oldestTypical() + 1;
        lastLayer = layout.maxLayers() - 1;

        List<UnitProfile> places = new ArrayList<>();
        int[] firstBlock = new int[classes.size()];
        for (int index = 0; index < classes.size(); index++) {
            TableLayout.Job job = TableLayout.Job.typicalOf(classes.get(index));
            firstBlock[index] = places.size();
            UnitProfile.successor(index, classes.get(index), limits.get(index).meter(), job, jobs.indexOf(job))
                    .withOverhauls()
                    .forEach(places::add);
        }
        ended = places.size() * blockSize;
        List<Integer> ages = new ArrayList<>(Collections.nCopies(places.size(), blockSize));

        List<UnitProfile> kinds = new ArrayList<>();
        stateOfToday = new int[layout.todays().size()];
        for (int index = 0; index < stateOfToday.length; index++) {
            stateOfToday[index] = ended + 1 + kinds.size();
            UnitProfile.today(
                            layout.todays().get(index),
                            classes.get(0),
                            limits.get(0).meter())
                    .withOverhauls()
                    .forEach(kinds::add);
        }
        todays = kinds.toArray(UnitProfile[]::new);
        firstLayered = ended + 1 + todays.length;

        bought = new Bought[jobs.size()][layout.purchases().size()];
        for (int job = 0; job < jobs.size(); job++) {
            for (int purchase = 0; purchase < bought[job].length; purchase++) {
                int index = layout.purchases().get(purchase).classIndex();
                int age = layout.purchases().get(purchase).age();
                UnitProfile unit = UnitProfile.successor(
                        index, classes.get(index), limits.get(index).meter(), jobs.get(job), job);
                bought[job][purchase] = new Bought(
                        unit,
                        unit.isTypical() ? firstBlock[index] * blockSize + age + 1 : firstLayered + places.size());
                if (!unit.isTypical()) {
                    unit.withOverhauls().forEach(places::add);
                    ages.addAll(Collections.nCopies(places.size() - ages.size(), age + 1));
                }
            }
        }
        layered = places.toArray(UnitProfile[]::new);
        ageInFirstLayer = ages.stream().mapToInt(Integer::intValue).toArray();
        layersPerState = 1.0 / layered.length;
    }

    TableLayout layout() {
        return layout;
    }

    int ofRow(int index, FleetRow row) {
        return isByAge ? row.age() : stateOfToday[layout.todayOfRow(index)];
    }

    /** The typical unit of an age. Where there are layers, an age past the block reads as its last. */
    int typical(int age) {
        return isByAge ? age : Math.min(age, blockSize - 1);
    }

    UnitProfile typical() {
        return layered[0];
    }

    /** A position that has left the fleet. */
    int ended() {
        return ended;
    }

    int column(int state) {
        return isByAge ? Math.min(state, blockSize - 1) : state;
    }

    UnitProfile unit(int state) {
        if (isByAge || state == ended) {
            return layered[0];
        } else if (state < ended) {
            return layered[state / blockSize];
        }
        return state < firstLayered ? todays[state - ended - 1] : layered[placeInLayer(state)];
    }

    /** {@link PositionModel#EMPTY} where the position has no unit. */
    int age(int period, int state) {
        if (isByAge) {
            return state;
        } else if (state <= ended) {
            return state == ended ? PositionModel.EMPTY : state % blockSize;
        } else if (state < firstLayered) {
            UnitProfile today = todays[state - ended - 1];
            return today.pins().joinsIn() == UnitProfile.Dates.NEVER
                    ? today.firstAge() + period - 1
                    : PositionModel.EMPTY;
        }
        return ageInFirstLayer[placeInLayer(state)] + layerOf(state);
    }

    /** The state of the same unit a period later. */
    int older(int state) {
        if (isByAge) {
            return state + 1;
        } else if (state < ended) {
            return (state + 1) % blockSize == 0 ? firstLayered + state / blockSize : state + 1;
        }
        return state < firstLayered || layerOf(state) == lastLayer ? state : state + layered.length;
    }

    /** The state of the same unit at the same age, with one more overhaul. */
    int overhauled(int state) {
        return state + (state < ended ? blockSize : 1);
    }

    Bought bought(int job, int purchase) {
        return bought[job][purchase];
    }

    /** Covers a period's columns, or in a class that goes by age, the first of them. */
    void forEachRun(int period, int columns, Consumer<Run> visitor) {
        for (int first = 0; first < Math.min(columns, ended); first += blockSize) {
            visitor.accept(new Run(unit(first), first, 1, Math.min(columns, blockSize), 0));
        }
        for (int state = ended; state < Math.min(columns, firstLayered); state++) {
            visitor.accept(new Run(unit(state), state, 1, 1, age(period, state)));
        }
        for (int place = 0; columns > firstLayered && place < layered.length; place++) {
            visitor.accept(new Run(
                    layered[place],
                    firstLayered + place,
                    layered.length,
                    (columns - firstLayered) / layered.length,
                    ageInFirstLayer[place]));
        }
    }

    /** Today's units as they are in period 1. */
    Stream<UnitProfile> todays() {
        return Arrays.stream(stateOfToday).mapToObj(this::unit);
    }

    // A table asks this for each cell, and multiplying is several times faster than dividing.
    private int layerOf(int state) {
        return (int) ((state - firstLayered + 0.5) * layersPerState);
    }

    private int placeInLayer(int state) {
        return state - firstLayered - layerOf(state) * layered.length;
    }
}
