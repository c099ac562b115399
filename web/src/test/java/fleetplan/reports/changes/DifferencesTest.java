package fleetplan.reports.changes;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.Driver;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.RiskSettings;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.StressTest;
import fleetplan.engine.scenario.Uncertainty;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DifferencesTest {
    private static final Scenario PAPER = PaperExample.scenario();
    private static final EquipmentClass MACHINE = PAPER.classes().get(0);

    @Test
    void equalScenariosHaveNone() {
        assertThat(between(PAPER, PaperExample.scenario())).isEmpty();
    }

    @Test
    void followsARenamedClassAndGroupsAges() {
        EquipmentClass changed = MACHINE.toBuilder()
                .name("Press")
                .price(1_400.001)
                .priceGrowth(new Growth.Rate(0.035))
                .curve(Curve.RESALE, ByAge.of(12, 9, 7, 5, 2, 2, 2, 2, 2, 2, 1).withObservedThrough(6))
                .fleet(Stream.concat(MACHINE.fleet().stream(), Stream.of(new FleetRow(9, 4)))
                        .toList())
                .build();

        assertThat(between(
                        PAPER,
                        PAPER.toBuilder()
                                .discountRate(0.05)
                                .classes(List.of(changed))
                                .build()))
                .containsExactly(
                        new Difference("", "Discount, % a year", "0", "5"),
                        new Difference("Press", "Name", "Machine", "Press"),
                        new Difference("Press", "Price of a new unit", "14", "1,400.001"),
                        new Difference("Press", "Price, % a year", "–", "3.5"),
                        new Difference("Press", "Units at age 9", "0", "4"),
                        new Difference("Press", "Resale at ages 1 to 3", "8; 6; 4", "9; 7; 5"));
    }

    @Test
    void matchesStrategiesByNameWhereverTheyMoved() {
        List<Strategy> strategies = new ArrayList<>(PAPER.strategies().subList(1, 5));
        strategies.set(0, new Strategy.Optimal("Strategy 4.1", 12));
        strategies.add(new Strategy.OldestFirst("Capped", null, Budget.flat(20)));

        assertThat(between(PAPER, PAPER.toBuilder().strategies(strategies).build()))
                .containsExactly(
                        new Difference(
                                "Strategy 4.1", "Rule", "Best timing, 10 years ahead", "Best timing, 12 years ahead"),
                        new Difference("Capped", "Strategy", "–", "Added"),
                        new Difference("Strategy 3", "Strategy", "Included", "Removed"));
    }

    @Test
    void wordsRiskSettingsAndAssumedCurves() {
        Scenario before = PAPER.toBuilder().risk(RiskSettings.DEFAULT).build();
        Scenario after = PAPER.toBuilder()
                .risk(new RiskSettings(
                        List.of(new StressTest(Driver.PRICE, -0.4, 3)),
                        new Uncertainty(0.075, 0.1, 0.05, 0.2),
                        500,
                        1,
                        null))
                .classes(List.of(MACHINE.toBuilder()
                        .curve(Curve.RESALE, MACHINE.resale().withObservedThrough(-1))
                        .build()))
                .build();

        assertThat(between(before, after))
                .containsExactly(
                        new Difference("", "Stress tests", "–", "Price down 40% from period 3"),
                        new Difference("", "Margin on prices", "5%", "7.5%"),
                        new Difference("", "Futures to simulate", "10,000", "500"),
                        new Difference("Machine", "Resale observed to age", "6", "None: all assumed"));
    }

    @Test
    void showsWhatChangedInRowsWhateverElseChanged() {
        Scenario before = withFleet(List.of(
                new FleetRow(1, 1, "A"),
                new FleetRow(2, 1, "B"),
                new FleetRow(3, 1, "C"),
                new FleetRow(3, 2, "D"),
                new FleetRow(4, 1)));
        Scenario after = withFleet(List.of(
                new FleetRow(2, 1, "A"),
                new FleetRow(1, 1, "B"),
                new FleetRow(3, 1, "D"),
                new FleetRow(3, 2, "X"),
                new FleetRow(4, 1, "Y")));

        assertThat(between(before, after.toBuilder().currency("EUR").build()))
                .containsExactly(
                        new Difference("", "Currency", "–", "EUR"),
                        new Difference("Machine", "Unit ids", "C", "X, Y"),
                        new Difference("Machine", "Age of A", "1", "2"),
                        new Difference("Machine", "Age of B", "2", "1"),
                        new Difference("Machine", "Count of D", "2", "1"));
    }

    @Test
    void showsANewOrderOfUnitsAndARepeatedId() {
        FleetRow first = new FleetRow(3, 1, "A");
        FleetRow second = new FleetRow(3, 1, "B");

        assertThat(between(withFleet(List.of(first, second)), withFleet(List.of(second, first, first))))
                .containsExactly(
                        new Difference("Machine", "Units at age 3", "2", "3"),
                        new Difference("Machine", "Unit ids", "–", "A (2)"),
                        new Difference("Machine", "Order of units", "A, B", "B, A"));
    }

    @Test
    void staysShortForThousandsOfUnits() {
        List<Difference> found = between(
                withFleet(IntStream.range(0, 6_000)
                        .mapToObj(i -> new FleetRow(1, 1, "U" + i))
                        .toList()),
                withFleet(IntStream.range(3_000, 9_000)
                        .mapToObj(i -> new FleetRow(2, 1, "U" + i))
                        .toList()));

        assertThat(found)
                .hasSize(3)
                .allSatisfy(each -> assertThat(each.toString()).hasSizeLessThan(400));
        assertThat(found.get(1).after()).startsWith("U6000, U6001").endsWith("U6011 and 2,988 more");
    }

    private static List<Difference> between(Scenario before, Scenario after) {
        return Differences.between(before, after).lines();
    }

    private static Scenario withFleet(List<FleetRow> fleet) {
        return PAPER.toBuilder()
                .classes(List.of(MACHINE.toBuilder().fleet(fleet).build()))
                .build();
    }

    @Test
    void neverCallsUnequalScenariosTheSame() {
        List<Strategy> reversed = new ArrayList<>(PAPER.strategies());
        Collections.reverse(reversed);
        assertThat(between(PAPER, PAPER.toBuilder().strategies(reversed).build()))
                .hasSize(1);
    }
}
