package fleetplan.engine.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import fleetplan.engine.fixtures.PlainVans;
import fleetplan.engine.internal.reasons.Condition;
import fleetplan.engine.internal.reasons.Reason;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.PastLastAge;
import fleetplan.engine.scenario.Pins;
import fleetplan.engine.scenario.RowFacts;
import fleetplan.engine.scenario.Successor;
import fleetplan.engine.scenario.Use;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ClassModelTest {
    private static final Use MILES = new Use(Use.Unit.MILES, 10_000, Map.of(), 0.8, 50_000.0, Use.Due.EITHER, 70_000.0);

    private static EquipmentClass.Builder van(FleetRow... rows) {
        return PlainVans.van("Van", 1, 2, 3, 4).fleet(List.of(rows));
    }

    private static ClassModel model(EquipmentClass.Builder... classes) {
        return PlainVans.cash(classes).model();
    }

    private static Condition firstRowIn(int period, EquipmentClass.Builder equipment) {
        ClassModel model = model(equipment);
        return model.condition(period, model.stateOfRow(0));
    }

    @Test
    void aMeterRunsOnAndCountsFromTheVeryReadingOfItsLifeAndItsLimit() {
        FleetRow busy = new FleetRow(2, 1, null, new RowFacts(null, null, 20_000.0, 30_000.0, 1, Pins.NONE));

        assertThat(IntStream.rangeClosed(1, 3)
                        .mapToObj(period -> firstRowIn(period, van(busy).use(MILES))))
                .extracting(Condition::meter, Condition::isPastMeterLife, Condition::compulsion)
                .containsExactly(
                        tuple(30_000.0, false, null),
                        tuple(50_000.0, true, null),
                        tuple(70_000.0, true, Reason.METER_LIMIT));
    }

    @Test
    void aUnitThatMustGoSaysWhy() {
        FleetRow row = PlainVans.row(2, 1, 2);

        assertThat(firstRowIn(2, van(row)).compulsion()).isNull();
        assertThat(firstRowIn(2, van(row).maxAge(3)).compulsion()).isEqualTo(Reason.AGE_LIMIT);
        assertThat(firstRowIn(2, van(row).pastLastAge(PastLastAge.REPLACE)).compulsion())
                .isEqualTo(Reason.END_OF_DATA);
        assertThat(firstRowIn(
                                2,
                                van(row.withPins(new Pins(null, 2, null, null))).maxAge(3))
                        .compulsion())
                .isEqualTo(Reason.PIN);
    }

    @Test
    void thereIsNoMeterWithoutAUseOrAUnit() {
        FleetRow joining = new FleetRow(0, 1).withPins(new Pins(null, null, null, 3));

        assertThat(firstRowIn(1, van(new FleetRow(2, 1))).meter()).isNull();
        assertThat(firstRowIn(1, van(joining).use(MILES)).meter()).isNull();
    }

    @Test
    void aUnitThatIsPastItsLimitWithNoPinIsNotCalledPinned() {
        assertThat(model(van(PlainVans.row(9, 1, 2)).maxAge(3)).pinsPastALimit(4))
                .isFalse();
    }

    @Test
    void whatIsLeftAfterSomePeriodsHasTheirGrowthBehindIt() {
        ClassModel model = model(
                van(new FleetRow(1, 1)).curve(Curve.RESALE, ByAge.of(8, 6, 4, 2).withGrowth(new Growth.Rate(1))));

        assertThat(model.after(2, model.start()).resale(1, model.typical(1))).isEqualTo(6 * 2 * 2);
    }

    @Test
    void aTypicalUnitPastTheOldestAgeReadsAsThatAge() {
        ClassModel model = model(van(PlainVans.row(1, 1, 2)));

        assertThat(model.age(1, model.typical(50))).isEqualTo(3);
    }

    @Test
    void aSuccessorHasOnlyItsOwnOptions() {
        ClassModel model = model(
                van().replaceWith(List.of(Successor.of("Van"), Successor.of("Car"))), PlainVans.van("Car", 1, 2, 3, 4));
        int car = model.choice(1, model.typical(1), 2, true).next();

        assertThat(model.option(2, car, 1)).contains(Successor.of("Car"));
        assertThat(model.option(2, car, 2)).isEmpty();
    }
}
