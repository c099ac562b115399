package fleetplan.engine.internal.units;

import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Pins;
import fleetplan.engine.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Changes to a scenario's rows. Each throws {@link InvalidScenarioException} where the result would not be valid. */
public final class RowEdits {
    private RowEdits() {}

    /** Each of the rows must {@linkplain Pin#fits fit} the pin. */
    public static Scenario pin(Scenario scenario, Set<RowPlace> places, Pin pin, int period) {
        return change(scenario, places, row -> Stream.of(pin.on(row, period)));
    }

    /** Pins some of a row's units, which keep its place. The others follow in a row of their own. */
    public static Scenario pinSome(Scenario scenario, RowPlace place, int count, Pin pin, int period) {
        return change(
                scenario,
                Set.of(place),
                row -> count >= row.count()
                        ? Stream.of(pin.on(row, period))
                        : Stream.of(pin.on(row.withCount(count), period), row.withCount(row.count() - count)));
    }

    /** Positions that were to join are dropped, since they have no unit without their pin. */
    public static Scenario unpin(Scenario scenario, Set<RowPlace> places) {
        return change(scenario, places, row -> row.joinsLater() ? Stream.empty() : Stream.of(row.withPins(Pins.NONE)));
    }

    public static Scenario replace(Scenario scenario, RowPlace place, FleetRow newRow) {
        return change(scenario, Set.of(place), row -> Stream.of(newRow));
    }

    /** After the class's other rows. */
    public static Scenario add(Scenario scenario, int classIndex, FleetRow row) {
        List<EquipmentClass> classes = new ArrayList<>(scenario.classes());
        EquipmentClass equipment = classes.get(classIndex);
        classes.set(
                classIndex,
                equipment.toBuilder()
                        .fleet(Stream.concat(equipment.fleet().stream(), Stream.of(row))
                                .toList())
                        .build());
        return scenario.toBuilder().classes(classes).build();
    }

    private static Scenario change(
            Scenario scenario, Set<RowPlace> places, Function<FleetRow, Stream<FleetRow>> change) {
        List<EquipmentClass> classes = new ArrayList<>(scenario.classes());
        places.stream().map(RowPlace::classIndex).distinct().forEach(index -> {
            List<FleetRow> fleet = classes.get(index).fleet();
            List<FleetRow> changed = IntStream.range(0, fleet.size())
                    .boxed()
                    .flatMap(row -> places.contains(new RowPlace(index, row))
                            ? change.apply(fleet.get(row))
                            : Stream.of(fleet.get(row)))
                    .toList();
            classes.set(index, classes.get(index).toBuilder().fleet(changed).build());
        });
        return scenario.toBuilder().classes(classes).build();
    }
}
