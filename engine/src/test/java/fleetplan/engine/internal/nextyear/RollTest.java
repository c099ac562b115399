package fleetplan.engine.internal.nextyear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fleetplan.engine.fixtures.FleetsWithChoices;
import fleetplan.engine.fixtures.Seeded;
import fleetplan.engine.internal.fund.FundLedger;
import fleetplan.engine.internal.shift.PeriodShift;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Fund;
import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.Pins;
import fleetplan.engine.scenario.RowFacts;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.Successor;
import fleetplan.engine.scenario.Use;
import fleetplan.engine.schedule.Change;
import fleetplan.engine.schedule.GroupTotals;
import fleetplan.engine.schedule.RowMove;
import fleetplan.engine.solve.Solver;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RollTest {
    private static final int SEEDS = 300;
    private static final int PERIODS_LEFT = 5;
    private static final EquipmentClass VAN = EquipmentClass.builder("Van", 100)
            .life(3)
            .priceGrowth(new Growth.Rate(0.03))
            .curve(
                    Curve.RESALE,
                    ByAge.of(80, 60, 40, 20, 10).withGrowth(new Growth.Multipliers(List.of(1.0, 0.5, 0.25))))
            .curve(Curve.COST, ByAge.of(1, 2, 3, 4, 5))
            .fleet(List.of(new FleetRow(3, 3), new FleetRow(1, 2)))
            .build();

    @Seeded(count = SEEDS)
    void theOptimalPlanAYearOnIsTheRestOfTheOldOne(int seed) {
        Scenario scenario = random(seed);
        int year = scenario.step().perYear();
        Projection plan = planOf(scenario);

        Scenario rolled =
                Roll.of(scenario, plan).toBuilder().periods(PERIODS_LEFT).build();
        Projection rest = planOf(rolled);

        for (int period = 1; period <= PERIODS_LEFT; period++) {
            assertThat(rest.fleet(period)).isEqualTo(plan.fleet(year + period));
            assertThat(rest.investment(period)).isCloseTo(plan.investment(year + period), within(1e-7));
            assertThat(rest.profit(period)).isCloseTo(plan.profit(year + period), within(1e-7));
            assertThat(rest.emissions(period)).isCloseTo(plan.emissions(year + period), within(1e-7));
            assertThat(spentBy("Depot 0", rest, period))
                    .isCloseTo(spentBy("Depot 0", plan, year + period), within(1e-7));
        }
        assertThat(plan.sum(each -> each.presentValue(year))
                        + scenario.step().compound(scenario.discountRate(), -year) * rest.objective(rolled.endValue()))
                .isCloseTo(plan.objective(scenario.endValue()), within(1e-7));
        assertThat(balances(rolled, rest))
                .zipSatisfy(
                        balances(scenario, plan).subList(year, year + PERIODS_LEFT),
                        (now, was) -> assertThat(now).isCloseTo(was, within(1e-7)));
    }

    @Test
    void theSeedsMakeEveryKindOfMoveInTheFirstYearAtEveryStep() {
        Set<String> met = new HashSet<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            Scenario scenario = random(seed);
            RowMove.of(planOf(scenario), scenario.step().perYear())
                    .forEach(
                            move -> met.add(scenario.step() + " " + move.change() + " " + "Clean".equals(move.with())));
        }

        assertThat(met).hasSize(Step.values().length * (Change.values().length + 1));
    }

    @Test
    void amountsTakeTheYearsGrowthAndARowSplitsWhereItsUnitsFareDifferently() {
        Scenario rolled = rolled(depot(VAN, new Strategy.OldestFirst("Plan", null, Budget.flat(170))));

        EquipmentClass van = rolled.classes().get(0);
        assertThat(rolled.start()).isEqualTo(YearMonth.of(2028, 7));
        assertThat(rolled.periods()).isEqualTo(4);
        assertThat(van.price()).isEqualTo(103);
        assertThat(van.resale())
                .isEqualTo(ByAge.of(40, 30, 20, 10, 5).withGrowth(new Growth.Multipliers(List.of(1.0, 0.5))));
        assertThat(van.fleet()).containsExactly(new FleetRow(1, 2), new FleetRow(4, 1), new FleetRow(2, 2));
    }

    @Test
    void aSuccessorKeepsWhatBelongsToThePosition() {
        RowFacts old = new RowFacts("Ford", "Parks", null, 90.0, 2, new Pins(null, 1, 4, null), 0, "Diesel");
        EquipmentClass electric = VAN.toBuilder()
                .name("Electric")
                .use(Use.of(Use.Unit.KM, 20))
                .fleet(List.of())
                .build();
        EquipmentClass diesel = VAN.toBuilder()
                .use(Use.of(Use.Unit.KM, 30))
                .replaceWith(List.of(Successor.of("Electric")))
                .fleet(List.of(new FleetRow(2, 1, "V7", old)))
                .build();

        Scenario rolled = rolled(depot(VAN, new Strategy.Optimal("Plan", null)).toBuilder()
                .classes(List.of(diesel, electric))
                .build());

        assertThat(rolled.classes().get(0).fleet()).isEmpty();
        assertThat(rolled.classes().get(1).fleet())
                .containsExactly(new FleetRow(
                        1, 1, "V7", new RowFacts(null, "Parks", 30.0, null, 1, new Pins(null, null, 3, null))));
    }

    @Test
    void budgetsGrowAndTakeWhatIsCarriedOver() {
        Budget growing = new Budget(List.of(250.0), Budget.Per.YEAR, 0.1, Budget.Basis.NET, false);
        Budget carried = new Budget(List.of(250.0), Budget.Per.YEAR, 0.1, Budget.Basis.NET, true);
        Budget gross = new Budget(List.of(320.0), Budget.Per.STEP, 0, Budget.Basis.GROSS, true);
        Budget overrun = new Budget(List.of(50.0, 60.0, 70.0), Budget.Per.STEP, 0, Budget.Basis.NET, true);

        // The plan buys three vans for 300, and sells three for 60.
        Scenario rolled = rolled(depot(
                VAN,
                new Strategy.OldestFirst("Plan", null, growing),
                new Strategy.OldestFirst("Carried", null, carried),
                new Strategy.WithinBudget("Gross", null, gross),
                new Strategy.OldestFirst("Overrun", null, overrun)));

        assertThat(rolled.strategies().stream()
                        .map(each -> each.asBudgeted().orElseThrow().budget()))
                .containsExactly(
                        new Budget(List.of(275.0), Budget.Per.YEAR, 0.1, Budget.Basis.NET, false),
                        new Budget(
                                List.of(285.0, 302.5, 332.75, 366.025, 402.6275),
                                Budget.Per.YEAR,
                                0,
                                Budget.Basis.NET,
                                true),
                        new Budget(List.of(340.0, 320.0), Budget.Per.STEP, 0, Budget.Basis.GROSS, true),
                        new Budget(List.of(60.0, 70.0), Budget.Per.STEP, 0, Budget.Basis.NET, true));
    }

    @Test
    void aFundWithNoContributionOfItsOwnWasPaidTheLeast() {
        Scenario scenario = depot(VAN, new Strategy.FixedAge("Plan", null, null)).toBuilder()
                .fund(new Fund(0, 0.1, 100, 0, null))
                .build();

        assertThat(rolled(scenario).fund()).isEqualTo(new Fund(110, 0.1, 100, 0, null));
    }

    private static Scenario depot(EquipmentClass equipment, Strategy... strategies) {
        return Scenario.builder("Depot", 4)
                .start(YearMonth.of(2027, 7))
                .classes(List.of(equipment))
                .strategies(List.of(strategies))
                .build();
    }

    private static Scenario rolled(Scenario scenario) {
        return Roll.of(scenario, planOf(scenario));
    }

    /** Meters, pins, options, overhauls, growth, progress, a carbon price and a fund, by year, quarter or month. */
    private static Scenario random(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Scenario tiny = FleetsWithChoices.tiny(seed);
        Step step = List.of(Step.values()).get(seed % 3);
        int periods = step.perYear() + PERIODS_LEFT;
        EquipmentClass dirty = tiny.classes().get(0);
        EquipmentClass clean = tiny.classes().get(1);
        int later = random.nextBoolean() ? 0 : step.perYear() - 1;
        List<FleetRow> rows = new ArrayList<>(dirty.fleet());
        dirty.fleet().forEach(row -> rows.add(postponed(row, later + 1)));
        rows.add(new FleetRow(1, 1).withPins(new Pins(null, null, 1 + random.nextInt(periods), null)));
        List<Successor> options = new ArrayList<>(dirty.replaceWith());
        options.add(new Successor("Clean", 0, 0.8 * clean.price(), 1, 1, later + 1 + random.nextInt(3), null));
        return tiny.toBuilder()
                .step(step)
                .periods(periods)
                .classes(List.of(
                        dirty.toBuilder().fleet(rows).replaceWith(options).build(),
                        clean.toBuilder()
                                .priceGrowth(new Growth.Multipliers(random.doubles(periods, 0.7, 1.3)
                                        .boxed()
                                        .toList()))
                                .build()))
                .strategies(List.of(new Strategy.Optimal(
                        "Best", null, random.doubles(periods - 2, 0, 2).boxed().toList())))
                .fund(new Fund(50, 0.04, 10, 0.02, 5.0))
                .build();
    }

    private static FleetRow postponed(FleetRow row, int steps) {
        Pins pins = new PeriodShift(-steps).move(row.facts().pins());
        return new FleetRow(row.age(), 2, null, row.facts().withPins(pins));
    }

    private static Projection planOf(Scenario scenario) {
        return new Solver(scenario)
                .solve(scenario.strategies().get(0))
                .outcome()
                .projection();
    }

    private static double spentBy(String group, Projection plan, int period) {
        return GroupTotals.of(plan, period).stream()
                .filter(each -> each.name().equals(group))
                .mapToDouble(each -> each.investment().get(period - 1))
                .sum();
    }

    private static List<Double> balances(Scenario scenario, Projection plan) {
        return FundLedger.of(
                        scenario.fund(),
                        scenario.step(),
                        IntStream.rangeClosed(1, scenario.periods())
                                .mapToObj(plan::investment)
                                .toList())
                .balances();
    }
}
