package fleetplan.engine.internal.alternatives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.examples.ElectricExample;
import fleetplan.engine.register.FleetImport;
import fleetplan.engine.register.Grouping;
import fleetplan.engine.register.ImportTerms;
import fleetplan.engine.register.UnitFacts;
import fleetplan.engine.register.UnitRecord;
import fleetplan.engine.scenario.Assumed;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.Energy;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.Overhaul;
import fleetplan.engine.scenario.Pins;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.Successor;
import fleetplan.engine.scenario.Use;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlternativesTest {
    private static final EquipmentClass VANS = EquipmentClass.builder("Van", 1_000)
            .curve(Curve.COST, ByAge.of(100, 200, 600, 900, 900, 900, 900).withGrowth(new Growth.Rate(0.03)))
            .curve(Curve.RESALE, ByAge.of(900, 600, 500, 300, 200, 100, 100))
            .use(Use.of(Use.Unit.KM, 1_000))
            .life(4)
            .fleet(List.of(new FleetRow(2, 3)))
            .build();
    private static final EquipmentClass ELECTRIC =
            Variants.electric(VANS, "Van (electric)", 2_000, Energy.of(0.05, 0.1), Step.YEAR);
    private static final Successor OPTION = new Offer(2, 300, null).of(ELECTRIC.name(), 0, null);
    private static final Scenario PLAIN = Scenario.builder("Depot", 5)
            .classes(List.of(VANS))
            .strategies(List.of(new Strategy.Optimal("Best", null)))
            .build();

    @ParameterizedTest
    @CsvSource({
        "LITRES_PER_100_KM, 10, KM, 0.2, 0.268",
        "KM_PER_LITRE, 10, KM, 0.2, 0.268",
        "MILES_PER_US_GALLON, 23.5215, KM, 0.2, 0.268",
        "MILES_PER_UK_GALLON, 28.2481, KM, 0.2, 0.268",
        "LITRES_PER_100_KM, 10, MILES, 0.3219, 0.4313",
        "US_GALLONS_PER_HOUR, 2, HOURS, 15.14, 20.29"
    })
    void fuelIsTheSameInEveryUnit(Economy economy, double figure, Use.Unit meter, double cost, double emissions) {
        assertThat(economy.energy(figure, Fuel.DIESEL.at(2 * 4.54609, Quantity.UK_GALLON), meter))
                .isEqualTo(Energy.of(cost, emissions));
    }

    @ParameterizedTest
    @CsvSource({"KWH_PER_100_MILES, 25", "MILES_PER_KWH, 4", "KWH_PER_100_KM, 15.534"})
    void soIsElectricity(Economy economy, double figure) {
        assertThat(economy.energy(figure, new Supply(0.2, 0.4), Use.Unit.MILES)).isEqualTo(Energy.of(0.05, 0.1));
    }

    @Test
    void anElectricClassStartsFromTheOldOneAndIsAllAssumed() {
        assertThat(ELECTRIC.curves().get(Curve.COST))
                .isEqualTo(
                        new ByAge(List.of(67.0, 134.0, 402.0, 603.0, 603.0, 603.0, 603.0), -1, new Growth.Rate(0.03)));
        assertThat(ELECTRIC.resale().values()).startsWith(1_800.0).endsWith(151.9, 151.9);
        assertThat(ELECTRIC.resale().observedThrough()).isEqualTo(-1);
        assertThat(ELECTRIC.assumed()).containsExactly(Assumed.LIFE);
        assertThat(ELECTRIC.energy().costGrowth()).isEqualTo(new Growth.Rate(0.03));
        assertThat(ELECTRIC.fleet()).isEmpty();
    }

    @Test
    void itsNameIsOneThatIsFree() {
        assertThat(Alternatives.electricName("Diesel van", Set.of())).isEqualTo("Electric van");
        assertThat(Alternatives.electricName("Petrol van", Set.of("Electric van")))
                .isEqualTo("Petrol van (electric)");
        assertThat(Alternatives.electricName("Van", Set.of("Van (electric)"))).isEqualTo("Van (electric) 2");
    }

    @Test
    void removingAnAlternativeUndoesAddingItAndFreesItsPins() {
        Pins pin = new Pins(null, 3, null, null);
        FleetRow row = new FleetRow(2, 3);
        EquipmentClass pinned = Alternatives.with(VANS, OPTION).toBuilder()
                .fleet(List.of(row.withPins(pin.buying(ELECTRIC.name()))))
                .build();

        assertThat(Alternatives.without(Alternatives.put(PLAIN, List.of(pinned, ELECTRIC)), pinned, OPTION)
                        .classes())
                .containsExactly(
                        VANS.toBuilder().fleet(List.of(row.withPins(pin))).build());
    }

    @Test
    void aSuccessorWithCurvesOfTheUsersOwnOutlastsItsOption() {
        EquipmentClass offering = Alternatives.with(VANS, OPTION);
        EquipmentClass known =
                ELECTRIC.toBuilder().curve(Curve.RESALE, VANS.resale()).build();

        assertThat(Alternatives.without(Alternatives.put(PLAIN, List.of(offering, known)), offering, OPTION)
                        .classes())
                .containsExactly(VANS, known);
    }

    @Test
    void unitsThatAreElectricAlreadyMoveToTheElectricClassAndANewerRegisterLeavesThemThere() {
        UnitFacts.Builder facts = UnitFacts.builder().meterUnit(Use.Unit.KM).yearlyUse(9_000.0);
        List<UnitRecord> register = List.of(
                new UnitRecord("Van", 3, 1, "A", 1_000, 8)
                        .withFacts(facts.fuel("Diesel").build()),
                new UnitRecord("Van", 2, 1, "B", 1_000, 8)
                        .withFacts(facts.fuel("Electric").build()));
        FleetImport fleet = FleetImport.of(
                Grouping.NONE.classes(register), Step.YEAR, ImportTerms.startingIn(YearMonth.of(2027, 1)));
        Scenario imported = fleet.create("Depot");
        Scenario electric = Alternatives.withElectric(
                imported, imported.classes(), each -> 2_000, Energy.of(0.05, 0.1), new Offer(1, 0, null));

        for (Scenario scenario : List.of(electric, fleet.update(electric).scenario())) {
            assertThat(scenario.classNames()).containsExactly("Van", "Van (electric)");
            assertThat(scenario.classes().get(0).fleet())
                    .extracting(FleetRow::id)
                    .containsExactly("A");
            assertThat(scenario.classes().get(1).fleet())
                    .extracting(FleetRow::id)
                    .containsExactly("B");
        }
    }

    @Test
    void levelCostsComeInParts() {
        EquipmentClass vans = Alternatives.with(VANS, new Offer(1, 50, null).of("Van", 1, 650.0)).toBuilder()
                .energy(Energy.of(0.2, 0.3))
                .overhaul(new Overhaul(List.of(120.0), 2, null, 1))
                .build();
        List<OptionCost> costs = OptionCost.of(Alternatives.put(PLAIN, List.of(vans)), vans);

        assertThat(costs).extracting(OptionCost::kept).containsExactly(2, 1, 4);
        assertThat(costs).extracting(OptionCost::purchase).containsExactly(250.0, 150.0, 155.0);
        assertThat(costs).extracting(OptionCost::upkeep).containsExactly(150.0, 200.0, 150.0);
        assertThat(costs).extracting(OptionCost::energy).containsOnly(200.0);
        assertThat(costs.get(2).overhaulAt()).isEqualTo(2);
        assertThat(costs.get(0).tonnes()).isCloseTo(0.3, within(1e-12));
    }

    @Test
    void anOverhaulThatPaysOnResaleAloneIsFound() {
        assertThat(Alternatives.lastAgeOfProfitOnResale(VANS, new Overhaul(List.of(250.0), 2, null, 1)))
                .hasValue(4);
        assertThat(Alternatives.lastAgeOfProfitOnResale(VANS, new Overhaul(List.of(250.0), 2, 5, 1)))
                .isEmpty();
    }

    @Test
    void theOwnUnitsLevelCostIsThatOfItsEconomicLife() {
        Scenario city = ElectricExample.scenario(YearMonth.of(2027, 1));
        List<Double> levelCosts = UnitCash.of(city).get(0).model().levelCosts();
        OptionCost own = OptionCost.of(city, city.classes().get(0)).get(0);

        assertThat(own.total())
                .isCloseTo(levelCosts.stream().min(Double::compare).orElseThrow(), within(1e-6))
                .isCloseTo(levelCosts.get(own.kept() - 1), within(1e-6));
    }
}
