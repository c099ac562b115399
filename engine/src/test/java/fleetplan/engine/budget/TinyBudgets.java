package fleetplan.engine.budget;

import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.fixtures.SmallScenarios;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Seeded fleets under every kind of budget, with the truth about them found by trying every plan. */
final class TinyBudgets {
    final Scenario scenario;
    final Strategy.WithinBudget strategy;
    private final int horizon;

    /** One way to run one unit. */
    private record Way(double value, List<Double> chargeByPeriod) {}

    TinyBudgets(int seed, int classes) {
        Random random = new Random(seed * 7919L + classes);
        Scenario base = SmallScenarios.random(seed, random.nextBoolean(), random.nextBoolean());
        horizon = base.periods();
        List<EquipmentClass> fleet = new ArrayList<>();
        for (int i = 0; i < classes; i++) {
            EquipmentClass equipment = SmallScenarios.random(seed + 100_000 * i, false, random.nextBoolean())
                    .classes()
                    .get(0);
            fleet.add(equipment.toBuilder()
                    .name("Class " + i)
                    .fleet(List.of(
                            new FleetRow(random.nextInt(4), i == 0 ? 3 - classes : 1),
                            new FleetRow(random.nextInt(6), i == 0 ? 1 : 0)))
                    .build());
        }
        boolean single = random.nextBoolean();
        Budget budget = new Budget(
                random.ints(single ? 1 : 3, -1, 28).asDoubleStream().boxed().toList(),
                random.nextInt(3) == 0 ? Budget.Per.YEAR : Budget.Per.STEP,
                single && random.nextBoolean() ? 0.1 : 0,
                random.nextInt(3) == 0 ? Budget.Basis.GROSS : Budget.Basis.NET,
                random.nextInt(3) == 0);
        strategy = new Strategy.WithinBudget("Within budget", null, budget);
        scenario = base.toBuilder().classes(fleet).strategies(List.of(strategy)).build();
    }

    /** The highest objective within a budget; empty where nothing fits. */
    OptionalDouble best(Budget budget) {
        List<List<Way>> units = new ArrayList<>();
        for (UnitCash cash : UnitCash.of(scenario)) {
            cash.equipment()
                    .fleet()
                    .forEach(row -> units.addAll(Collections.nCopies(row.count(), ways(cash, row.age(), budget))));
        }
        return values(units, new double[horizon], budget).max();
    }

    private DoubleStream values(List<List<Way>> units, double[] charged, Budget budget) {
        if (units.isEmpty()) {
            return fits(scenario.step(), charged, budget) ? DoubleStream.of(0) : DoubleStream.empty();
        }
        return units.get(0).stream().flatMapToDouble(way -> {
            double[] total = IntStream.range(0, horizon)
                    .mapToDouble(i -> charged[i] + way.chargeByPeriod.get(i))
                    .toArray();
            return values(units.subList(1, units.size()), total, budget).map(value -> value + way.value);
        });
    }

    private List<Way> ways(UnitCash cash, int startAge, Budget budget) {
        List<Way> ways = new ArrayList<>();
        for (int replaced = 0; replaced < 1 << horizon; replaced++) {
            List<Double> charges = new ArrayList<>();
            double value = 0;
            int age = startAge;
            boolean allowed = true;
            for (int period = 1; period <= horizon; period++) {
                boolean replace = (replaced >> (period - 1) & 1) == 1;
                allowed &= replace || cash.mayKeep(period, age, horizon, scenario.endValue());
                value += Math.pow(cash.discount(), period - 1)
                        * (replace ? cash.replaceFlow(period, age) : cash.keepFlow(period, age));
                charges.add(replace ? charge(cash, period, age, budget) : 0);
                age = replace ? 1 : age + 1;
            }
            if (allowed) {
                ways.add(new Way(
                        value + Math.pow(cash.discount(), horizon) * cash.endValue(horizon, age, scenario.endValue()),
                        charges));
            }
        }
        return ways;
    }

    /** Checks a plan against a budget without the planner's own bookkeeping. */
    static boolean fits(Scenario scenario, Projection projection, Budget budget) {
        double[] charged = IntStream.rangeClosed(1, projection.plan().horizon())
                .mapToDouble(period -> projection.sum(
                        each -> each.replaced(period).sum(age -> charge(each.cash(), period, age, budget))))
                .toArray();
        return fits(scenario.step(), charged, budget);
    }

    private static double charge(UnitCash cash, int period, int age, Budget budget) {
        return cash.price(period) - (budget.basis() == Budget.Basis.NET ? cash.resale(period, age) : 0);
    }

    private static boolean fits(Step step, double[] chargeByPeriod, Budget budget) {
        int length = budget.periodsPerAmount(step);
        double left = 0;
        for (int first = 0; first < chargeByPeriod.length; first += length) {
            double amount = budget.amount(first / length, step);
            left = amount
                    + (budget.carryOver() ? left : 0)
                    - Arrays.stream(chargeByPeriod).skip(first).limit(length).sum();
            if (left < -1e-7 * Math.max(1, amount)) {
                return false;
            }
        }
        return true;
    }
}
