package fleetplan.engine.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.fixtures.PlainVans;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Overhaul;
import fleetplan.engine.scenario.Successor;
import fleetplan.engine.scenario.Use;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Owning the van for 1, 2, 3 or 4 years costs 500, 400, 533 or 650 a year. */
class OwnershipTest {
    private static final Successor NEW = Successor.of("Van");
    private static final Successor USED = new Successor("Van", 2, 500.0, 0, 1, null, null);
    private static final Overhaul OVERHAUL = new Overhaul(List.of(50.0), 1, null, 1);

    private static EquipmentClass.Builder van() {
        return EquipmentClass.builder("Van", 1_000)
                .curve(Curve.COST, ByAge.of(100, 200, 600, 900, 900, 900, 900))
                .curve(Curve.RESALE, ByAge.of(900, 600, 500, 300, 200, 100, 100));
    }

    private static Ownership owning(EquipmentClass.Builder equipment, Successor option) {
        return new Ownership(PlainVans.scenario(equipment), equipment.build(), option, 1_000);
    }

    @ParameterizedTest
    @CsvSource({",, 2", "2,, 2", "3,, 3", ", 1, 1", "5, 3, 3"})
    void theCheapestLengthKeepsToTheYoungestAndTheOldestAge(Integer minAge, Integer maxAge, int kept) {
        assertThat(owning(van().minAge(minAge).maxAge(maxAge), NEW).cheapest().kept())
                .isEqualTo(kept);
    }

    @Test
    void ofEqualCostsTheShortestIsTakenAndAFallingCostEndsWithTheCurves() {
        EquipmentClass.Builder flat = PlainVans.van("Van", 1, 1, 1, 1);

        assertThat(owning(flat, NEW).cheapest().kept()).isEqualTo(3);
        assertThat(owning(flat.price(8), NEW).cheapest().kept()).isEqualTo(1);
    }

    @Test
    void aUsedUnitWorksItsFirstYearThoughItsMeterIsPastTheLimit() {
        Use limited = new Use(Use.Unit.KM, 1_000, Map.of(), 0.8, null, Use.Due.EITHER, 1_500.0);

        assertThat(owning(van().use(limited), USED).cheapest()).isEqualTo(new Ownership.Level(null, 1, 200, 600, 0, 0));
    }

    @Test
    void aUnitMayBeSoldAYearAfterItsOverhaul() {
        assertThat(owning(van().maxAge(1).overhaul(OVERHAUL), NEW).cheapestWithOverhaul())
                .contains(new Ownership.Level(1, 2, (1_000 + 50 - 600) / 2.0, 100, 0, 0));
    }

    @Test
    void aUsedUnitIsOverhauledOnlyOnceItHasBeenOwned() {
        assertThat(owning(van().overhaul(OVERHAUL), USED).cheapestWithOverhaul())
                .contains(new Ownership.Level(3, 2, (500 + 50 - 300) / 2.0, 600, 0, 0));
    }
}
