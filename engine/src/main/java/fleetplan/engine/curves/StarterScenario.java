package fleetplan.engine.curves;

import static java.util.Objects.requireNonNull;

import fleetplan.engine.internal.Digits;
import fleetplan.engine.internal.Internal;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.EndValue;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import java.math.RoundingMode;
import java.util.List;

/** The settings and strategies that a new scenario starts with, so that it has something to compare at once. */
public final class StarterScenario {
    /** The yearly rate. Starter curves for such a scenario are made at this rate. */
    public static final double DISCOUNT_RATE = 0.05;

    /** With only two lives, the end of the horizon still changes best timing's decisions in the reported periods. */
    private static final int LIVES_AHEAD = 3;

    /** Keeps one very long life from lengthening the tables of every class. */
    @Internal
    public static final int MAX_LOOK_AHEAD_IN_YEARS = 60;

    private StarterScenario() {}

    /**
     * Best timing, planned three lives past the report so that the fleet is not run down at its end; replacing at the end
     * of life; and a way to spend less soon. For one class that is keeping units longer, and for several an even budget.
     *
     * @param classes at least one, each with a life
     */
    public static Scenario.Builder of(String name, Step step, int periods, List<EquipmentClass> classes) {
        return of(name, step, periods, classes, MAX_LOOK_AHEAD_IN_YEARS);
    }

    /** The same, looking at most so many years past the report. */
    @Internal
    public static Scenario.Builder of(
            String name, Step step, int periods, List<EquipmentClass> classes, int yearsAhead) {
        int longestLife = classes.stream().mapToInt(StarterScenario::life).max().orElse(1);
        int horizon =
                Math.min(Limits.HORIZON, periods + Math.min(LIVES_AHEAD * longestLife, yearsAhead * step.perYear()));
        Strategy thrifty = classes.size() == 1
                ? new Strategy.FixedAge(
                        "Longer-life rule",
                        null,
                        Math.min(classes.get(0).lastAge(), longestLife + Math.max(1, longestLife / 3)))
                : new Strategy.OldestFirst("Even budget", horizon, evenBudget(classes, step));
        return Scenario.builder(name, periods)
                .step(step)
                .discountRate(DISCOUNT_RATE)
                .endValue(EndValue.RESALE)
                .classes(classes)
                .strategies(List.of(
                        new Strategy.Optimal("Best timing", horizon),
                        new Strategy.FixedAge("Service-life rule", null, null),
                        thrifty));
    }

    /** What it takes a year, on average, to replace every unit once in its life, rounded up to two digits. */
    private static Budget evenBudget(List<EquipmentClass> classes, Step step) {
        double yearly = 0;
        for (EquipmentClass each : classes) {
            yearly += each.units()
                    * (each.price() - each.resale().values().get(life(each)))
                    * step.perYear()
                    / life(each);
        }
        double amount = Digits.rounded(Math.min(Limits.AMOUNT, yearly), 2, RoundingMode.UP);
        return new Budget(List.of(amount), Budget.Per.YEAR, 0, Budget.Basis.NET, true);
    }

    private static int life(EquipmentClass equipment) {
        return requireNonNull(equipment.life(), "a starter class has a life");
    }
}
