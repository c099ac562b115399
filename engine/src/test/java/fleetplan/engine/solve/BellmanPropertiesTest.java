package fleetplan.engine.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fleetplan.engine.bellman.BellmanTable;
import fleetplan.engine.bellman.CellSums;
import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.fixtures.Seeded;
import fleetplan.engine.fixtures.SmallScenarios;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EndValue;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.OperatingAt;
import fleetplan.engine.scenario.PastLastAge;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

class BellmanPropertiesTest {
    @Seeded
    void theOptimalTableEqualsBruteForceOverAllPlans(int seed) {
        Scenario scenario = SmallScenarios.random(seed, true, true);
        BellmanTable table = table(scenario, 0);
        for (int age = 0; age <= table.lastAge() + 1; age++) {
            int startAge = age;
            double best = IntStream.range(0, 1 << table.horizon())
                    .mapToDouble(plan -> valueOfPlan(scenario, table.horizon(), startAge, plan))
                    .max()
                    .orElseThrow();
            assertThat(table.value(1, age)).isCloseTo(best, within(1e-7));
        }
    }

    @Seeded
    void formula1EqualsTheCashFlow(int seed) {
        Scenario scenario = SmallScenarios.random(seed, false, true);
        Result result = Solver.solve(scenario);
        for (int strategy = 0; strategy < 3; strategy++) {
            BellmanTable table = table(scenario, strategy);
            Outcome outcome = result.strategies().get(strategy).outcome();
            IntToDoubleFunction worth =
                    period -> outcome.projection().fleet(period).sum(age -> table.value(period, age));
            for (int period = 1; period <= scenario.periods(); period++) {
                assertThat(outcome.measures().profit().get(period - 1))
                        .isCloseTo(worth.applyAsDouble(period) - worth.applyAsDouble(period + 1), within(1e-7));
            }
        }
    }

    @Seeded
    void theObjectiveIsTheFleetAtTheFirstRowAndTheSumsExplainEachCell(int seed) {
        Scenario scenario = SmallScenarios.random(seed, true, true);
        Result result = Solver.solve(scenario);
        for (int strategy = 0; strategy < 3; strategy++) {
            BellmanTable table = table(scenario, strategy);
            Outcome outcome = result.strategies().get(strategy).outcome();
            assertThat(outcome.measures().objective())
                    .isCloseTo(outcome.projection().fleet(1).sum(age -> table.value(1, age)), within(1e-7));
            // With no end value, a last period may keep a unit that the long-run table must replace.
            if (scenario.endValue() == EndValue.RESALE || table.horizon() > scenario.periods()) {
                assertThat(outcome.measures().longRunLoss()).isGreaterThan(-1e-7);
            }
            for (int age = 0; age <= table.lastAge(); age++) {
                CellSums sums = table.explain(1, age);
                CellSums.Replace replace = sums.replace();
                assertThat(
                                sums.decision().replaces()
                                        ? replace.total()
                                        : sums.keep().total())
                        .isEqualTo(table.value(1, age));
                assertThat(sums.keep().operating() + sums.keep().later())
                        .isCloseTo(sums.keep().total(), within(1e-9));
                assertThat(replace.operating() - replace.price() + replace.resale() + replace.later())
                        .isCloseTo(replace.total(), within(1e-9));
            }
        }
    }

    @Seeded
    void aShorterHorizonIsTheTailOfALongerOne(int seed) {
        Scenario scenario = SmallScenarios.random(seed, true, false);
        UnitCash cash = UnitCash.of(scenario, 12).get(0);
        for (Strategy strategy : scenario.strategies()) {
            BellmanTable longer = BellmanTable.of(cash, (Strategy.Tabular) strategy, 12, scenario.endValue());
            BellmanTable shorter = BellmanTable.of(cash, (Strategy.Tabular) strategy, 5, scenario.endValue());
            for (int period = 1; period <= 5; period++) {
                assertThat(shorter.letters(period)).isEqualTo(longer.letters(period + 7));
                for (int age = 0; age <= cash.lastAge(); age++) {
                    assertThat(shorter.value(period, age)).isEqualTo(longer.value(period + 7, age));
                }
            }
        }
    }

    @Seeded
    void scalingAllMoneyChangesNoDecision(int seed) {
        Scenario scenario = SmallScenarios.random(seed, seed % 2 == 0, seed % 3 == 0);
        for (double factor : new double[] {1e-7, 0.1, 12_345_678.9}) {
            for (int strategy = 0; strategy < 3; strategy++) {
                assertThat(letters(table(scaled(scenario, factor), strategy)))
                        .isEqualTo(letters(table(scenario, strategy)));
            }
        }
    }

    private static BellmanTable table(Scenario scenario, int strategy) {
        return Solver.solve(scenario)
                .table((Strategy.Tabular) scenario.strategies().get(strategy), 0);
    }

    private static List<String> letters(BellmanTable table) {
        return IntStream.rangeClosed(1, table.horizon())
                .mapToObj(table::letters)
                .toList();
    }

    private static Scenario scaled(Scenario scenario, double factor) {
        EquipmentClass equipment = scenario.classes().get(0);
        EquipmentClass.Builder scaled = equipment.toBuilder().price(equipment.price() * factor);
        equipment
                .curves()
                .forEach((curve, byAge) -> scaled.curve(
                        curve,
                        ByAge.of(byAge.values().stream()
                                        .map(value -> value * factor)
                                        .toList())
                                .withGrowth(byAge.growth())));
        return scenario.toBuilder().classes(List.of(scaled.build())).build();
    }

    /** Values one unit's plan, a bit a period, straight from the scenario and with none of the engine's arithmetic. */
    private static double valueOfPlan(Scenario scenario, int horizon, int startAge, int plan) {
        EquipmentClass equipment = scenario.classes().get(0);
        double discount =
                Math.pow(1 + scenario.discountRate(), -1.0 / scenario.step().perYear());
        double weight = scenario.operatingAt() == OperatingAt.END ? discount : 1;
        double value = 0;
        int age = startAge;
        for (int period = 1; period <= horizon; period++, age++) {
            double flow = 0;
            boolean needsNoLaterValue = period == horizon && scenario.endValue() == EndValue.NONE;
            if (((plan >> (period - 1)) & 1) == 1) {
                flow = amount(scenario, Curve.RESALE, period, age)
                        - equipment.price() * grown(scenario, equipment.priceGrowth(), period);
                age = 0;
            } else if ((equipment.maxAge() != null && age >= equipment.maxAge())
                    || (age >= equipment.lastAge()
                            && equipment.pastLastAge() == PastLastAge.REPLACE
                            && !needsNoLaterValue)) {
                return Double.NEGATIVE_INFINITY;
            }
            flow += weight
                    * (amount(scenario, Curve.PROFIT, period, age)
                            + amount(scenario, Curve.REVENUE, period, age)
                            - amount(scenario, Curve.COST, period, age));
            value += Math.pow(discount, period - 1) * flow;
        }
        return value
                + (scenario.endValue() == EndValue.RESALE
                        ? Math.pow(discount, horizon) * amount(scenario, Curve.RESALE, horizon + 1, age)
                        : 0);
    }

    private static double amount(Scenario scenario, Curve curve, int period, int age) {
        ByAge byAge = scenario.classes().get(0).curves().get(curve);
        return byAge == null
                ? 0
                : byAge.values().get(Math.min(age, byAge.lastAge())) * grown(scenario, byAge.growth(), period);
    }

    private static double grown(Scenario scenario, Growth growth, int period) {
        return growth instanceof Growth.Multipliers list
                ? list.byPeriod().get(Math.min(period - 1, list.byPeriod().size() - 1))
                : Math.pow(
                        1 + ((Growth.Rate) growth).yearly(),
                        (period - 1.0) / scenario.step().perYear());
    }
}
