package fleetplan.engine.internal.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fleetplan.engine.fixtures.BudgetedFleets;
import fleetplan.engine.fixtures.MeteredFleets;
import fleetplan.engine.fixtures.Seeded;
import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Pins;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.schedule.GroupPurchases;
import fleetplan.engine.schedule.PeriodTotals;
import fleetplan.engine.schedule.Schedule;
import fleetplan.engine.solve.Solver;
import fleetplan.engine.solve.StrategyResult;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is said of single units, held to plans that are solved afresh. */
class SingleUnitFiguresTest {
    @Seeded(count = 300)
    void aDelayCostsWhatPinningTheUnitAYearLaterDoes(int seed) {
        Scenario scenario = MeteredFleets.tiny(seed);
        Strategy optimal = scenario.strategies().get(0);
        Projection plan = solve(scenario, 0).outcome().projection();
        Timings timings = new Timings(scenario, optimal, plan);

        for (UnitOutlook unit : UnitOutlook.of(plan, 0, scenario.periods())) {
            OptionalDouble cost = timings.costOfDelay(unit);
            if (cost.isPresent() && !unit.row().isPinned()) {
                int planned = unit.changes().get(0).replacement().period();
                Scenario delayed = RowEdits.pin(
                        scenario,
                        Set.of(unit.place()),
                        Pin.REPLACE_IN,
                        planned + scenario.step().perYear());
                assertThat(cost.getAsDouble()).isCloseTo(objective(scenario, 0) - objective(delayed, 0), within(1e-6));
                assertThat(timings.bestPeriod(unit)).hasValue(planned);
            }
        }
    }

    @Seeded(count = 200)
    void pinsCostWhatThePlanGainsWithoutThem(int seed) {
        Scenario scenario = MeteredFleets.tiny(seed);
        Scenario free = RowEdits.unpin(scenario, Set.of(new RowPlace(0, 0), new RowPlace(0, 1), new RowPlace(0, 2)));

        for (int strategy = 0; strategy < 5; strategy++) {
            double cost = PinCost.of(scenario, solve(scenario, strategy))
                    .map(PinCost::total)
                    .orElse(0.0);
            assertThat(cost).isCloseTo(objective(free, strategy) - objective(scenario, strategy), within(1e-6));
        }
    }

    @Test
    void underABudgetPinsCostAboutWhatTwoSearchesShow() {
        Scenario fleet = MeteredFleets.allDifferent(3, 4, 400, 8);
        Scenario free = BudgetedFleets.under(fleet, BudgetedFleets.budget(fleet, 0.7));
        Set<RowPlace> some =
                IntStream.range(0, 8).mapToObj(row -> new RowPlace(0, row)).collect(Collectors.toSet());
        Scenario pinned = RowEdits.pin(free, some, Pin.REPLACE_IN, 1);

        PinCost cost = PinCost.of(pinned, solve(pinned, 1)).orElseThrow();

        assertThat(cost.isEstimate()).isTrue();
        assertThat(cost.total())
                .isPositive()
                .isCloseTo(objective(free, 1) - objective(pinned, 1), withinPercentage(15));
    }

    @Seeded(count = 200)
    void theDepartmentsSchedulesAddUpToTheWhole(int seed) {
        Scenario scenario = MeteredFleets.tiny(seed);
        List<ClassProjection> classes =
                solve(scenario, 4).outcome().projection().classes();
        Schedule whole = Schedule.of(classes, scenario.periods());
        List<Schedule> parts = Stream.of("", "Depot 0", "Depot 1")
                .map(group -> Schedule.ofGroup(classes, scenario.periods(), group))
                .toList();

        assertThat(parts.stream().flatMap(Schedule::lines))
                .containsExactlyInAnyOrderElementsOf(whole.lines().toList());
        assertThat(parts.stream().mapToLong(Schedule::lineCount).sum()).isEqualTo(whole.lineCount());
        for (PeriodTotals all : whole.totals()) {
            List<PeriodTotals> byGroup = parts.stream()
                    .map(part -> part.totals().get(all.period() - 1))
                    .toList();
            assertThat(byGroup.stream().mapToLong(PeriodTotals::units).sum()).isEqualTo(all.units());
            assertThat(byGroup.stream().mapToLong(PeriodTotals::overdue).sum()).isEqualTo(all.overdue());
            assertThat(byGroup.stream().mapToDouble(PeriodTotals::netCost).sum())
                    .isCloseTo(all.netCost(), within(1e-6));
        }
        assertThat(GroupPurchases.of(whole).stream()
                        .mapToDouble(GroupPurchases::netCost)
                        .sum())
                .isCloseTo(
                        whole.totals().stream()
                                .mapToDouble(PeriodTotals::netCost)
                                .sum(),
                        within(1e-6));
    }

    @Test
    void aNewPinOverrulesOnlyThoseThatContradictIt() {
        FleetRow row = new FleetRow(3, 1).withPins(new Pins(2, 4, 8, null));

        assertThat(Pin.REPLACE_IN.on(row, 1).facts().pins()).isEqualTo(new Pins(null, 1, 8, null));
        assertThat(Pin.KEEP_THROUGH.on(row, 4).facts().pins()).isEqualTo(new Pins(4, null, 8, null));
        assertThat(Pin.KEEP_THROUGH.on(row, 8).facts().pins()).isEqualTo(new Pins(8, null, null, null));
        assertThat(Pin.RETIRE_IN.on(row, 4).facts().pins()).isEqualTo(new Pins(2, null, 4, null));
    }

    private static StrategyResult solve(Scenario scenario, int strategy) {
        return new Solver(scenario).solve(scenario.strategies().get(strategy));
    }

    private static double objective(Scenario scenario, int strategy) {
        return solve(scenario, strategy).outcome().measures().objective();
    }
}
