package fleetplan.engine.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fleetplan.engine.internal.shift.PeriodShift;
import fleetplan.engine.register.ClassMerges;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The checks on options and overhauls, and the names that options hold. */
class OptionsTest {
    private static final EquipmentClass ELECTRIC = van("Electric").build();
    private static final FleetRow PINNED = new FleetRow(2, 1).withPins(new Pins(null, 3, null, null, "Electric"));

    private static EquipmentClass.Builder van(String name) {
        return EquipmentClass.builder(name, 10)
                .curve(Curve.COST, ByAge.of(1, 2, 3, 4))
                .curve(Curve.RESALE, ByAge.of(8, 6, 4, 2));
    }

    private static Scenario with(EquipmentClass.Builder diesel) {
        return Scenario.builder("Vans", 5)
                .classes(List.of(diesel.build(), ELECTRIC))
                .strategies(List.of(new Strategy.Optimal("Best", null)))
                .build();
    }

    private static void assertRefused(EquipmentClass.Builder diesel, String field, String message) {
        assertThatThrownBy(() -> with(diesel))
                .isInstanceOfSatisfying(
                        InvalidScenarioException.class,
                        refusal -> assertThat(refusal.faults()).singleElement().satisfies(fault -> {
                            assertThat(fault.field()).isEqualTo("classes[0]." + field);
                            assertThat(fault.message()).contains(message);
                        }));
    }

    private static EquipmentClass.Builder offering(Successor... options) {
        return van("Diesel").replaceWith(List.of(options));
    }

    @Test
    void eachWrongOptionIsNamed() {
        Successor own = Successor.of("Diesel");
        assertRefused(offering(Successor.of("Hydrogen")), "replaceWith[0].class", "no class named");
        assertRefused(
                offering(own.openIn(1, 3), Successor.of("Electric").openIn(5, null)), "replaceWith", "In period 4");
        assertRefused(offering(own, own.openIn(3, 2)), "replaceWith[1].until", "3 or later");
        assertRefused(
                offering(new Successor("Diesel", 1, null, 0, 1, null, null)), "replaceWith[0].price", "needs a price");
        assertRefused(offering(new Successor("Diesel", 3, 5.0, 0, 1, null, null)), "replaceWith[0].age", "under 3");
        assertRefused(
                offering(own, new Successor("Electric", 0, null, 0, 1, null, 9.0)),
                "replaceWith[1].maxUse",
                "meters count");
        assertRefused(
                offering(Successor.of("Electric")).use(Use.of(Use.Unit.KM, 9)),
                "replaceWith[0].class",
                "counts no use");
        assertRefused(offering(own).fleet(List.of(PINNED)), "fleet[0].with", "not among the options");
    }

    @Test
    void eachWrongOverhaulIsNamed() {
        List<FleetRow> overhauledTwice = List.of(new FleetRow(3, 1, null, RowFacts.NONE.withOverhauls(2)));
        assertRefused(van("Diesel").overhaul(new Overhaul(List.of(1.0), 2, 1, 1)), "overhaul.fromAge", "at least 2");
        assertRefused(van("Diesel").fleet(overhauledTwice), "fleet[0].overhauls", "what an overhaul does");
        assertRefused(
                van("Diesel").overhaul(new Overhaul(List.of(1.0), 2, null, 1)).fleet(overhauledTwice),
                "fleet[0].overhauls",
                "4 off an age of 3");
        assertRefused(
                van("Diesel").progress(new BuildProgress(0, 0.1, 0, 0, 0)), "progress.revenue", "no revenue curve");
        assertRefused(van("Diesel").salvage(List.of(1.0)), "salvage", "Has 1 values");
    }

    @Test
    void optionsAndPinsFollowARenameAndOutliveARemoval() {
        Scenario scenario = with(offering(Successor.of("Diesel").openIn(1, 2), Successor.of("Electric"))
                .fleet(List.of(PINNED)));

        EquipmentClass renamed = ClassMerges.merge(scenario, Map.of("Electric", "Battery"))
                .classes()
                .get(0);
        EquipmentClass alone =
                ClassMerges.remove(scenario, Set.of("Electric")).classes().get(0);

        assertThat(renamed.replaceWith()).extracting(Successor::className).containsExactly("Diesel", "Battery");
        assertThat(renamed.fleet().get(0).facts().pins().with()).isEqualTo("Battery");
        assertThat(Successor.firstGap(alone.options())).isEmpty();
        assertThat(alone.fleet().get(0).facts().pins()).isEqualTo(new Pins(null, 3, null, null));
    }

    @Test
    void optionsAndCarbonListsKeepTheirDatesWhenTheStartMoves() {
        Scenario scenario =
                with(offering(
                                Successor.of("Diesel").openIn(1, 2),
                                Successor.of("Electric").openIn(3, null)))
                        .toBuilder()
                        .strategies(List.of(new Strategy.WithinBudget(
                                "Clean", null, Budget.NONE, List.of(1.0, 2.0, 3.0), List.of(9.0, 8.0, 7.0, 6.0))))
                        .build();

        Scenario later = new PeriodShift(2).applyTo(scenario);

        assertThat(later.classes().get(0).replaceWith()).containsExactly(Successor.of("Electric"));
        assertThat(later.strategies())
                .containsExactly(
                        new Strategy.WithinBudget("Clean", null, Budget.NONE, List.of(3.0), List.of(7.0, 6.0)));
    }

    @Test
    void noBandOfUsesStraddlesTheRangeOfAnOption() {
        NavigableMap<Double, Long> uses = new TreeMap<>();
        IntStream.range(0, 100).forEach(i -> uses.put(1_000.0 + i, 1L));

        assertThat(UseBands.of(uses, new TreeSet<>(Set.of(1_030.0))))
                .allSatisfy((use, band) -> assertThat(band <= 1_030).isEqualTo(use <= 1_030));
    }
}
