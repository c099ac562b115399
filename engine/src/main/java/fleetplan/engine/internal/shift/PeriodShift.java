package fleetplan.engine.internal.shift;

import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Growth;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.Pins;
import fleetplan.engine.scenario.RiskSettings;
import fleetplan.engine.scenario.RowFacts;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.StressTest;
import fleetplan.engine.scenario.Successor;
import fleetplan.engine.scenario.Use;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A move of period 1 by whole steps, under which whatever is counted from period 1 keeps its date. It leaves the first
 * month, prices, curves and yearly rates to the caller.
 *
 * @param steps how much later period 1 starts; negative for earlier
 */
public record PeriodShift(int steps) {
    /** No period past this one is ever read, so a list needs no more entries put before it. */
    private static final int MAX_PADDING = Limits.longRunHorizon(Limits.HORIZON, Limits.AGES);

    /** The nearest whole number of steps between two first months. Half a step is not enough to move. */
    public static PeriodShift between(YearMonth from, YearMonth to, Step step) {
        return new PeriodShift(nearest(Math.toIntExact(ChronoUnit.MONTHS.between(from, to)), step.months()));
    }

    /** Moves the ages and the lists. */
    public Scenario applyTo(Scenario scenario) {
        return moveLists(moveAges(scenario));
    }

    /**
     * Moves ages, and meters by their yearly use. A unit that is bought after the new start cannot have a negative age,
     * so it stays in the fleet as new.
     */
    public Scenario moveAges(Scenario scenario) {
        return scenario.toBuilder()
                .classes(scenario.classes().stream()
                        .map(equipment -> equipment.toBuilder()
                                .fleet(equipment.fleet().stream()
                                        .map(row -> age(row, equipment.use(), scenario.step()))
                                        .toList())
                                .build())
                        .toList())
                .build();
    }

    /** How many units {@link #moveAges} holds at age 0. */
    public long unitsNotYetBought(Scenario scenario) {
        return scenario.classes().stream()
                .flatMap(equipment -> equipment.fleet().stream())
                .filter(row -> !row.joinsLater() && (long) row.age() + steps < 0)
                .mapToLong(FleetRow::count)
                .sum();
    }

    /**
     * Moves pins, the dates of options, lists of budgets, limits and carbon prices, growth multipliers and the first periods of stress tests. A list loses the entries that are
     * now past, but never its last, which repeats. Periods before its first entry take that entry. A stress test that
     * has already begun starts in period 1. A list of yearly budgets moves by the nearest whole number of years.
     */
    public Scenario moveLists(Scenario scenario) {
        RiskSettings risk = scenario.risk();
        return scenario.toBuilder()
                .classes(scenario.classes().stream().map(this::moveLists).toList())
                .strategies(scenario.strategies().stream()
                        .map(strategy -> moveBudget(strategy, scenario.step()))
                        .toList())
                .risk(risk == null ? null : move(risk))
                .dropDanglingReferences()
                .build();
    }

    /** A replacement, retirement or addition whose date has passed is due at once. Keeping through a past date lapses. */
    public Pins move(Pins pins) {
        Integer keepThrough =
                pins.keepThrough() == null || pins.keepThrough() <= steps ? null : dated(pins.keepThrough());
        Integer replaceIn = pins.replaceIn() == null ? null : dated(pins.replaceIn());
        Integer joinsIn = pins.joinsIn() == null ? null : dated(pins.joinsIn());
        Integer leavesIn = pins.leavesIn() == null ? null : dated(pins.leavesIn());
        if (leavesIn != null && leavesIn.equals(joinsIn)) {
            return new Pins(null, null, leavesIn + 1, joinsIn);
        }
        return new Pins(
                        keepThrough,
                        leavesIn != null && leavesIn.equals(replaceIn) ? null : replaceIn,
                        leavesIn,
                        joinsIn)
                .buying(pins.with());
    }

    private int dated(int period) {
        return clamp((long) period - steps, 1, Limits.UNIT_AGE);
    }

    /** One row of {@link #moveAges}. */
    public FleetRow age(FleetRow row, @Nullable Use classUse, Step step) {
        RowFacts facts = row.facts();
        if (facts.meter() != null && classUse != null) {
            double use = Objects.requireNonNullElse(facts.use(), classUse.perYear());
            facts = facts.withMeter(Math.max(0, facts.meter() + use * steps / step.perYear()));
        }
        return new FleetRow(clamp((long) row.age() + steps, 0, Limits.UNIT_AGE), row.count(), row.id(), facts);
    }

    private EquipmentClass moveLists(EquipmentClass equipment) {
        EquipmentClass.Builder moved = equipment.toBuilder()
                .priceGrowth(move(equipment.priceGrowth()))
                .energy(equipment
                        .energy()
                        .withGrowth(
                                move(equipment.energy().costGrowth()),
                                move(equipment.energy().emissionsGrowth())))
                .replaceWith(moveOptions(equipment))
                .fleet(equipment.fleet().stream()
                        .map(row -> row.withPins(move(row.facts().pins())))
                        .toList());
        equipment.curves().forEach((curve, byAge) -> moved.curve(curve, move(byAge)));
        return moved.build();
    }

    /** An option that has closed goes, unless a pin names its class, since a pin takes it open or not. */
    private List<Successor> moveOptions(EquipmentClass equipment) {
        List<Successor> moved = new ArrayList<>();
        for (Successor option : equipment.replaceWith()) {
            if (!option.isClosed() && (option.until() == null || option.until() > steps)) {
                moved.add(option.openIn(
                        option.from() == 1 ? 1 : dated(option.from()),
                        option.until() == null ? null : dated(option.until())));
            } else if (equipment.fleet().stream()
                    .anyMatch(
                            row -> option.className().equals(row.facts().pins().with()))) {
                moved.add(option.closed());
            }
        }
        return moved;
    }

    private ByAge move(ByAge byAge) {
        return byAge.withGrowth(move(byAge.growth()));
    }

    private Growth move(Growth growth) {
        return growth instanceof Growth.Multipliers listed
                ? new Growth.Multipliers(move(listed.byPeriod(), steps))
                : growth;
    }

    private Strategy moveBudget(Strategy strategy, Step step) {
        return strategy.<Strategy>match(
                optimal -> new Strategy.Optimal(optimal.name(), optimal.horizon(), move(optimal.carbonPrice(), steps)),
                threshold -> new Strategy.Threshold(
                        threshold.name(), threshold.horizon(), move(threshold.carbonPrice(), steps)),
                fixedAge -> fixedAge,
                oldest -> oldest.withBudget(move(oldest.budget(), step)),
                within -> new Strategy.WithinBudget(
                        within.name(),
                        within.horizon(),
                        move(within.budget(), step),
                        move(within.carbonPrice(), steps),
                        move(within.emissionLimit(), steps)));
    }

    private Budget move(Budget budget, Step step) {
        List<Double> amounts = move(budget.amounts(), nearest(steps, budget.periodsPerAmount(step)));
        return new Budget(amounts, budget.per(), budget.growth(), budget.basis(), budget.carryOver());
    }

    /** Tests that differed only in a first period that is now past become one. */
    private RiskSettings move(RiskSettings risk) {
        return risk.withStressTests(risk.stressTests().stream()
                .map(test -> new StressTest(
                        test.driver(),
                        test.change(),
                        clamp((long) test.fromPeriod() - steps, 1, Limits.HORIZON),
                        test.className(),
                        test.resaleFollows()))
                .distinct()
                .toList());
    }

    private static List<Double> move(List<Double> list, int places) {
        if (list.size() <= 1) {
            return list;
        } else if (places >= 0) {
            return list.subList(clamp(places, 0, list.size() - 1), list.size());
        }
        List<Double> before = Collections.nCopies(clamp(-(long) places, 0, MAX_PADDING), list.get(0));
        return Stream.concat(before.stream(), list.stream()).toList();
    }

    private static int nearest(int amount, int unit) {
        return Integer.signum(amount) * (int) ((Math.abs((long) amount) + (unit - 1) / 2) / unit);
    }

    private static int clamp(long value, int min, int max) {
        return (int) Math.max(min, Math.min(max, value));
    }
}
