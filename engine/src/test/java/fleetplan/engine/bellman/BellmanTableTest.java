package fleetplan.engine.bellman;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.fixtures.PlainVans;
import fleetplan.engine.internal.model.Horizon;
import fleetplan.engine.scenario.EndValue;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Overhaul;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.Successor;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Tables of one period with no end value, in which a cell is one sum. */
class BellmanTableTest {
    private static final Strategy.Optimal BEST = new Strategy.Optimal("Best", null);

    /** With S the resale value, a van brings S - 11, a cheap one S - 9, and the one not yet open would bring S - 1. */
    private final UnitCash withOptions = PlainVans.cash(
            PlainVans.van("Van", 1, 2, 9, 20)
                    .minAge(1)
                    .overhaul(new Overhaul(List.of(50.0), 1, null, 1))
                    .replaceWith(
                            List.of(Successor.of("Later").openIn(2, null), Successor.of("Van"), Successor.of("Cheap")))
                    .fleet(List.of(new FleetRow(1, 3), new FleetRow(2, 2))),
            PlainVans.van("Later", 0, 0, 0, 0).price(1),
            PlainVans.van("Cheap", 2, 2, 2, 2).price(7));

    private final BellmanTable table = BellmanTable.of(withOptions, BEST, 1, EndValue.NONE);

    @Test
    void aKeptUnitIsWeighedAgainstTheBestOptionThatIsOpen() {
        assertThat(table.explain(1, 1))
                .isEqualTo(new CellSums(
                        Decision.KEEP, new CellSums.Keep(-2, 0, -2), new CellSums.Replace(-2, 7, 6, 0, -3)));
        assertThat(table.option(1, 1)).isEmpty();
        assertThat(table.firstGap(withOptions.model().stateOfRow(0))).isEqualTo(1);
    }

    @Test
    void aReplacedUnitNamesTheOptionThatItTakes() {
        assertThat(table.explain(1, 2).replace()).isEqualTo(new CellSums.Replace(-2, 7, 4, 0, -5));
        assertThat(table.option(1, 2)).contains(Successor.of("Cheap"));
        assertThat(table.replacedFirst().countIn(withOptions.model().stateOfRow(1)))
                .isEqualTo(2);
        assertThat(table.replacedFirst().units()).isEqualTo(2);
    }

    @Test
    void aUnitTooYoungToGoIsShownWithTheFirstOpenOption() {
        assertThat(table.explain(1, 0).replace()).isEqualTo(new CellSums.Replace(-1, 10, 8, 0, -3));
    }

    @Test
    void theValueIfReplacedIsThatOfKeepingWhereNoReplacementIsAllowed() {
        ValueTable values = ValueTable.optimal(withOptions.model(), new Horizon(1, EndValue.NONE));

        assertThat(values.valueIfReplaced(1, withOptions.model().typical(1))).isEqualTo(-3);
        assertThat(values.valueIfReplaced(1, withOptions.model().typical(0))).isEqualTo(-1);
    }

    @Test
    void aPeriodThatReplacesNothingHasNoZone() {
        BellmanTable keeping =
                BellmanTable.of(PlainVans.cash(PlainVans.van("Van", 1, 1, 1, 1)), BEST, 1, EndValue.NONE);

        assertThat(keeping.letters(1)).isEqualTo("KKKK");
        assertThat(keeping.isKeptInsideZone(1, 2)).isFalse();
    }

    @Test
    void aThresholdIsSetByItsOwnClassesTypicalUnitAndBindsEveryUnit() {
        // Left to itself the dear van of 1 would go and the cheap one of 3 would stay. A fragile van goes at 1.
        UnitCash cash = PlainVans.cash(
                PlainVans.van("Van", 1, 2, 3, 20)
                        .replaceWith(List.of(Successor.of("Van"), Successor.of("Fragile")))
                        .fleet(List.of(PlainVans.row(1, 1, 10), PlainVans.row(2, 2, 1), PlainVans.row(3, 4, 0.1))),
                PlainVans.van("Fragile", 1, 20, 20, 20));

        BellmanTable threshold = BellmanTable.of(cash, new Strategy.Threshold("Threshold", null), 1, EndValue.NONE);

        assertThat(threshold.letters(1)).isEqualTo("KKKR");
        assertThat(threshold.replacedFirst().units()).isEqualTo(1 + 4);
    }
}
