package fleetplan.engine.internal.alternatives;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.budget.Progress;
import fleetplan.engine.examples.ElectricExample;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Pins;
import fleetplan.engine.scenario.RowFacts;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Successor;
import fleetplan.engine.schedule.RowMove;
import fleetplan.engine.schedule.Schedule;
import fleetplan.engine.solve.Solver;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each figure is held to the plans that the solver makes on either side of it. */
class BreakEvenTest {
    private static final Scenario CITY = ElectricExample.scenario(YearMonth.of(2027, 1));
    private static final EquipmentClass VANS = CITY.classes().get(0);
    private static final String ELECTRIC = "Electric van";

    @ParameterizedTest
    @CsvSource({"0, 1", "1, 1", "0, 4"})
    void aPositionSwitchesJustAboveTheUseAndNotJustBelow(int strategy, int from) {
        Successor option = new Offer(from, 6_000, 24_000.0).of(ELECTRIC, 0, null);
        Scenario scenario = offering(option);
        List<BreakEven.UseRange> ranges = breakEven(scenario, strategy).paysAt();

        assertThat(ranges).singleElement().extracting(BreakEven.UseRange::to).isEqualTo(24_000.0);
        assertThat(bought(scenario, strategy, ranges.get(0).from() + 1, from)).isEqualTo(ELECTRIC);
        assertThat(bought(scenario, strategy, ranges.get(0).from() - 1, from)).isEqualTo(VANS.name());
    }

    @ParameterizedTest
    @CsvSource({"0, 1, 66000, true", "0, 1, 110000, false", "1, 3, 110000, false"})
    void theTypicalPositionSwitchesJustBelowThePriceAndNotJustAbove(
            int strategy, int from, double listed, boolean pays) {
        Successor option = new Offer(from, 6_000, null).of(ELECTRIC, 0, null);
        Function<Double, Scenario> at = price -> Alternatives.put(
                offering(option),
                List.of(Alternatives.boughtBy(option, CITY).toBuilder()
                        .price(price)
                        .build()));
        BreakEven even = breakEven(at.apply(listed), strategy);

        assertThat(even.pays()).isEqualTo(pays);
        assertThat(bought(at.apply(even.evenPrice() - 2), strategy, 14_000, from))
                .isEqualTo(ELECTRIC);
        assertThat(bought(at.apply(even.evenPrice() + 2), strategy, 14_000, from))
                .isEqualTo(VANS.name());
    }

    @Test
    void aUsedUnitsOwnPriceIsTheOneThatMoves() {
        Function<Double, Scenario> usedAt = price -> offering(new Offer(1, 0, null).of(VANS.name(), 3, price));
        double even = breakEven(usedAt.apply(35_000.0), 0).evenPrice();

        assertThat(taken(usedAt.apply(even - 2), 0, 14_000, 1).age()).isEqualTo(3);
        assertThat(taken(usedAt.apply(even + 2), 0, 14_000, 1).age()).isZero();
    }

    @Test
    void aCheapUsedUnitPaysOnlyWhereItIsDrivenLittle() {
        Scenario scenario = offering(new Offer(1, 0, null).of(VANS.name(), 4, 19_000.0));
        BreakEven.UseRange range = breakEven(scenario, 0).paysAt().get(0);

        assertThat(range.from()).isZero();
        assertThat(taken(scenario, 0, range.to() - 2, 1).age()).isEqualTo(4);
        assertThat(taken(scenario, 0, range.to() + 2, 1).age()).isZero();
    }

    @Test
    void anOptionWithNoRivalOrPastTheHorizonHasNone() {
        Scenario mandated = Alternatives.put(
                CITY,
                List.of(VANS.toBuilder()
                        .replaceWith(List.of(
                                Successor.of(ELECTRIC),
                                new Offer(CITY.longestHorizon() + 1, 0, null).of("Electric car", 0, null)))
                        .build()));

        assertThat(BreakEven.of(BreakEven.inputs(mandated, 0, CITY.strategies().get(0)), Progress.IGNORED))
                .isEmpty();
    }

    @Test
    void theExampleSwitchesItsBusyVansWithinRangeAndRebuildsTrucks() {
        Projection plan = projection(CITY, 0);
        Switches vans = Switches.of(plan.classes().get(0), CITY.periods()).get(0);
        List<RowMove> moves = new ArrayList<>();
        RowMove.of(plan.only(0), CITY.periods()).forEach(moves::add);

        assertThat(vans.units())
                .isBetween(4L, 10L)
                .isEqualTo(moves.stream()
                        .filter(move -> ELECTRIC.equals(move.with()))
                        .map(RowMove::row)
                        .distinct()
                        .count());
        assertThat(vans.leastUse())
                .isGreaterThan(breakEven(CITY, 0).paysAt().get(0).from());
        assertThat(vans.mostUse()).isEqualTo(24_000);
        assertThat(Switches.of(plan.classes().get(2), CITY.periods()).get(0).units())
                .isPositive();
    }

    private static Scenario offering(Successor... options) {
        EquipmentClass vans = VANS.toBuilder().replaceWith(List.of()).build();
        for (Successor option : options) {
            vans = Alternatives.with(vans, option);
        }
        return Alternatives.put(CITY, List.of(vans));
    }

    private static BreakEven breakEven(Scenario scenario, int strategy) {
        return BreakEven.of(BreakEven.inputs(scenario, 0, scenario.strategies().get(strategy)), Progress.IGNORED)
                .get(0);
    }

    private static String bought(Scenario scenario, int strategy, double use, int period) {
        return taken(scenario, strategy, use, period).className();
    }

    private static Successor taken(Scenario scenario, int strategy, double use, int period) {
        FleetRow due =
                new FleetRow(7, 1, "V", new RowFacts(null, null, use, null, 1, new Pins(null, period, null, null)));
        Scenario one = Alternatives.put(
                scenario,
                List.of(scenario.classes().get(0).toBuilder()
                        .fleet(List.of(due))
                        .build()));
        return Objects.requireNonNull(
                Schedule.of(projection(one, strategy).only(0).classes(), period)
                        .explainedLines(0, 1)
                        .get(0)
                        .option());
    }

    private static Projection projection(Scenario scenario, int strategy) {
        return Objects.requireNonNull(new Solver(scenario)
                        .solve(scenario.strategies().get(strategy))
                        .outcome())
                .projection();
    }
}
