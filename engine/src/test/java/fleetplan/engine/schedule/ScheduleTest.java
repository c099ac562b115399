package fleetplan.engine.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.fixtures.Seeded;
import fleetplan.engine.fixtures.SyntheticFleets;
import fleetplan.engine.plan.AgeCounts;
import fleetplan.engine.plan.ClassPlan;
import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Outcome;
import fleetplan.engine.solve.Result;
import fleetplan.engine.solve.Solver;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScheduleTest {
    @Test
    void namesUnitsOldestFirstAndTracesTheirReplacements() {
        Scenario scenario = scenario(
                5,
                List.of(
                        new FleetRow(1, 1, "B"),
                        new FleetRow(2, 3),
                        new FleetRow(7, 1, "007"),
                        new FleetRow(2, 0, "X")));

        Schedule schedule = scheduleOf(scenario, (period, age, count) -> age >= 2 ? count : 0);

        assertThat(schedule.between(1, 4).lines())
                .extracting(Replacement::period, Replacement::label, Replacement::count, Replacement::age)
                .containsExactly(
                        tuple(1, "007", 1, 7),
                        tuple(1, "", 3, 2),
                        tuple(2, "B", 1, 2),
                        tuple(3, "007 (replacement 1)", 1, 2),
                        tuple(3, "", 3, 2),
                        tuple(4, "B (replacement 1)", 1, 2));
        assertThat(schedule.between(5, 9).lines())
                .containsExactly(
                        new Replacement(5, "Van", "007", 2, 1, 2, 100, 40),
                        new Replacement(5, "Van", null, 0, 3, 2, 300, 120));
    }

    @Test
    void ofOneAgeEarlierRowsGoFirstAndTheRestAreOverdue() {
        Scenario scenario =
                scenario(3, List.of(new FleetRow(2, 1, "Z"), new FleetRow(2, 2, "M"), new FleetRow(2, 1, "A")));

        Schedule schedule = scheduleOf(scenario, (period, age, count) -> age >= 2 && period < 3 ? 2 : 0);

        assertThat(schedule.lines())
                .extracting(Replacement::period, Replacement::label, Replacement::count)
                .containsExactly(tuple(1, "Z", 1), tuple(1, "M", 1), tuple(2, "M", 1), tuple(2, "A", 1));
        assertThat(schedule.totals())
                .containsExactly(
                        new PeriodTotals(1, 2, 200, 80, 120, 2, 120),
                        new PeriodTotals(2, 2, 200, 40, 160, 0, 0),
                        new PeriodTotals(3, 0, 0, 0, 0, 2, 120));
    }

    @Seeded(first = 1, count = 10)
    void anyPlanAddsUpToItsInvestmentAndEachUnitAgesTruly(int seed) {
        Random random = new Random(seed);
        List<FleetRow> fleet = IntStream.range(0, 40)
                .mapToObj(i -> random.nextBoolean()
                        ? new FleetRow(random.nextInt(6), 1, "U" + i)
                        : new FleetRow(random.nextInt(6), random.nextInt(5)))
                .toList();
        ClassProjection projection = project(scenario(12, fleet), (period, age, count) -> random.nextInt(count + 1));
        Schedule schedule = Schedule.of(List.of(projection), 12);
        List<Replacement> lines = schedule.lines().toList();

        for (PeriodTotals totals : schedule.totals()) {
            int period = totals.period();
            assertThat(schedule.between(period, period)
                            .lines()
                            .mapToDouble(Replacement::netCost)
                            .sum())
                    .isEqualTo(projection.investment(period))
                    .isEqualTo(totals.netCost())
                    .isEqualTo(totals.price() - totals.resale());
        }
        for (FleetRow row : fleet.stream().filter(each -> each.id() != null).toList()) {
            int periodNew = 1 - row.age();
            int generation = 0;
            for (Replacement line :
                    lines.stream().filter(each -> row.id().equals(each.id())).toList()) {
                assertThat(line.age()).isEqualTo(line.period() - periodNew);
                assertThat(line.generation()).isEqualTo(generation++);
                periodNew = line.period();
            }
        }
        assertThat(schedule.lineCount()).isEqualTo(lines.size());
        for (int skip = 0; skip < lines.size() + 7; skip += 7) {
            assertThat(schedule.lines(skip, 7))
                    .isEqualTo(lines.stream().skip(skip).limit(7).toList());
        }
    }

    @Test
    void totalsEqualTheInvestmentTableForTenMillionUnits() {
        Scenario scenario = SyntheticFleets.scenario(1, 20, Limits.UNITS, 15);
        Outcome outcome = Solver.solve(scenario).strategies().get(0).outcome();

        Schedule schedule = Schedule.of(outcome.projection().classes(), 15);

        assertThat(schedule.totals().stream().map(PeriodTotals::netCost))
                .containsExactlyElementsOf(outcome.measures().investment());
        assertThat(schedule.lines().mapToDouble(Replacement::netCost).sum())
                .isCloseTo(outcome.measures().totalInvestment(), within(1.0));
        assertThat(schedule.lineCount()).isLessThan(1_000);
    }

    @Test
    void pagesToTheEndOfAHundredMillionLinesWithoutMakingThem() {
        List<FleetRow> fleet = IntStream.range(0, 200_000)
                .mapToObj(i -> new FleetRow(1 + i % 3, 1, "U" + i))
                .toList();

        Schedule schedule = scheduleOf(scenario(500, fleet), (period, age, count) -> count);

        assertThat(schedule.lineCount()).isEqualTo(100_000_000);
        assertThat(schedule.lines(99_999_999, 50))
                .extracting(Replacement::label)
                .containsExactly("U199998 (replacement 499)");
    }

    @Test
    void aRowWithNoUnitsHasNoLine() {
        Scenario paper = PaperExample.scenario();
        EquipmentClass worn = paper.classes().get(0).toBuilder()
                .fleet(List.of(new FleetRow(10, 1, "A"), new FleetRow(10, 0, "Sold"), new FleetRow(10, 1, "B")))
                .build();
        Result result = Solver.solve(paper.toBuilder().classes(List.of(worn)).build());

        assertThat(Schedule.of(result.strategies().get(0).outcome().projection().classes(), 1)
                        .lines())
                .extracting(Replacement::label)
                .containsExactly("A", "B");
    }

    private static Schedule scheduleOf(Scenario scenario, ClassPlan.Policy policy) {
        return Schedule.of(List.of(project(scenario, policy)), scenario.periods());
    }

    private static ClassProjection project(Scenario scenario, ClassPlan.Policy policy) {
        AgeCounts start = AgeCounts.of(scenario.classes().get(0).fleet());
        return new ClassProjection(
                UnitCash.of(scenario).get(0), start, ClassPlan.following(start, scenario.periods(), policy));
    }

    private static Scenario scenario(int periods, List<FleetRow> fleet) {
        return Scenario.builder("Test", periods)
                .classes(List.of(EquipmentClass.builder("Van", 100)
                        .curve(Curve.COST, ByAge.of(1, 2, 3, 4))
                        .curve(Curve.RESALE, ByAge.of(90, 60, 40, 20))
                        .life(2)
                        .fleet(fleet)
                        .build()))
                .strategies(List.of(new Strategy.Optimal("Best", null)))
                .build();
    }
}
