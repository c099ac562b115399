package fleetplan.reports.changes;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Pins;
import fleetplan.engine.scenario.RowFacts;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Use;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UnitChangesTest {
    private static final EquipmentClass PLAIN =
            PaperExample.scenario().classes().get(0).toBuilder().name("Van").build();
    private static final EquipmentClass VAN =
            PLAIN.toBuilder().use(Use.of(Use.Unit.MILES, 12_000)).build();

    @Test
    void namesEachFactOfAUnit() {
        RowFacts known = new RowFacts("Transit", "Parks", 9_000.0, 84_500.0, 1.8, Pins.NONE);

        assertThat(lines(vans(new FleetRow(3, 1, "V7")), vans(new FleetRow(3, 1, "V7", known))))
                .containsExactly(
                        "Van | Label of V7 | – | Transit",
                        "Van | Department of V7 | – | Parks",
                        "Van | Use a year of V7 | As its class | 9,000 miles",
                        "Van | Meter of V7 | Not known | 84,500 miles",
                        "Van | Running cost of V7 | As its class | 1.8 times its class");
    }

    @Test
    void datesPinsAndUnitsThatAreAdded() {
        Scenario before = vans(
                pinned("A", Pins.NONE),
                pinned("B", new Pins(2, null, null, null)),
                new FleetRow(0, 2, null, facts(new Pins(null, null, null, 2))));
        Scenario after = vans(
                pinned("A", new Pins(null, 2, 5, null)),
                pinned("B", Pins.NONE),
                pinned("C", new Pins(null, null, null, 1)),
                new FleetRow(0, 3, null, facts(new Pins(null, null, null, 3))));

        assertThat(lines(before, after))
                .containsExactly(
                        "Van | Unit ids | – | C",
                        "Van | Timing of A | Left to the plan | Replace in 2028, retire in 2031",
                        "Van | Timing of B | Keep through 2028 | Left to the plan",
                        "Van | Timing of C | – | Add in 2027",
                        "Van | Timing of row 4 | – | Add 3 units in 2029",
                        "Van | Timing of row 3 | Add 2 units in 2028 | –");
    }

    @Test
    void aPinHasChangedOnlyIfItsDateHas() {
        Scenario before = vans(pinned("A", new Pins(null, 3, null, null)), pinned("B", new Pins(3, null, null, null)));
        Scenario after =
                vans(pinned("A", new Pins(null, 2, null, null)), pinned("B", new Pins(3, null, null, null))).toBuilder()
                        .start(YearMonth.of(2028, 1))
                        .build();

        assertThat(lines(before, after))
                .filteredOn(line -> line.contains("Timing"))
                .containsExactly("Van | Timing of B | Keep through 2029 | Keep through 2030");
    }

    @Test
    void followsAUnitIntoAnotherClass() {
        FleetRow kept = pinned("A", new Pins(2, null, null, null));
        Scenario after = scenario(List.of(
                VAN.toBuilder().fleet(List.of()).build(),
                VAN.toBuilder()
                        .name("Truck")
                        .fleet(List.of(new FleetRow(4, 1, "A", kept.facts())))
                        .build()));

        assertThat(lines(vans(kept), after))
                .contains("Truck | Age of A | 3 | 4")
                .noneMatch(line -> line.contains("Timing"));
    }

    @Test
    void sumsUpThousandsOfUnitsInManyClassesAndKeepsEveryChange() {
        Scenario before =
                fleet(unit -> new RowFacts(null, unit % 2 == 0 ? "Parks" : "Fire", null, 1.0 * unit, 1, Pins.NONE));
        Scenario after = fleet(unit -> new RowFacts(
                null,
                unit % 2 == 0 ? "Leisure" : "Fire",
                null,
                unit + 5_000.0,
                1,
                unit == 4_321 ? new Pins(null, 1, null, null) : Pins.NONE));

        assertThat(lines(before, after))
                .containsExactly(
                        "Class 86 | Timing of U4321 | Left to the plan | Replace in 2027",
                        "100 classes | Department of U0, U2, U4 and 2,497 more | Parks | Leisure",
                        "100 classes | Meter of 5,000 units"
                                + " | U0: 0 miles; U1: 1 miles; U2: 2 miles; U3: 3 miles and 4,996 more"
                                + " | U0: 5,000 miles; U1: 5,001 miles; U2: 5,002 miles; U3: 5,003 miles and 4,996 more");
        assertThat(Differences.between(before, after).ofUnits()).hasSize(7_501);
    }

    @Test
    void wordsAClassesUseYoungestAgeAndLeadTime() {
        Use used = new Use(
                Use.Unit.HOURS, 800, Map.of(Curve.RESALE, 0.7, Curve.REVENUE, 0.7), 0.6, 6_000.0, Use.Due.EITHER, null);

        assertThat(lines(
                        scenario(List.of(PLAIN)),
                        scenario(List.of(PLAIN.toBuilder()
                                .use(used)
                                .minAge(3)
                                .leadTime(1)
                                .build()))))
                .containsExactly(
                        "Van | Youngest age to replace | Any | 3 years",
                        "Van | Time from order to delivery | None | 1 year",
                        "Van | Typical use a year | – | 800 hours",
                        "Van | Resale that follows the meter, % | 50 | 70",
                        "Van | Running figures that move with use, % | 80 | 60",
                        "Van | Due at a reading of | – | 6,000 hours");
    }

    private static List<String> lines(Scenario before, Scenario after) {
        return Differences.between(before, after).lines().stream()
                .map(each -> String.join(" | ", each.owner(), each.assumption(), each.before(), each.after()))
                .toList();
    }

    private static RowFacts facts(Pins pins) {
        return new RowFacts(null, null, null, null, 1, pins);
    }

    private static FleetRow pinned(String id, Pins pins) {
        return new FleetRow(3, 1, id, facts(pins));
    }

    private static Scenario fleet(IntFunction<RowFacts> facts) {
        return scenario(IntStream.range(0, 100)
                .mapToObj(index -> VAN.toBuilder()
                        .name("Class " + index)
                        .fleet(IntStream.range(50 * index, 50 * index + 50)
                                .mapToObj(unit -> new FleetRow(3, 1, "U" + unit, facts.apply(unit)))
                                .toList())
                        .build())
                .toList());
    }

    private static Scenario vans(FleetRow... rows) {
        return scenario(List.of(VAN.toBuilder().fleet(List.of(rows)).build()));
    }

    private static Scenario scenario(List<EquipmentClass> classes) {
        return PaperExample.scenario().toBuilder()
                .start(YearMonth.of(2027, 1))
                .classes(classes)
                .build();
    }
}
