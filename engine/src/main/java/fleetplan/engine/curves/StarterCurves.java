package fleetplan.engine.curves;

import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.kinds.EquipmentKind;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.Origin;
import fleetplan.engine.scenario.PastLastAge;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Assumed cost and resale curves for someone who knows only a price and a life. Resale falls by a fixed share a step,
 * from 90% of the price when new to 15% at the end of the life, or at the pace of the class's kind. Cost starts at 5% of the price a year and rises in a
 * straight line, just steeply enough to make the economic life equal the given life.
 */
public final class StarterCurves {
    /** The longest life, in steps, that leaves room for curves which go on past it. */
    public static final int LONGEST_LIFE = Limits.AGES - 3;

    static final double RESALE_WHEN_NEW = 0.9;
    private static final double RESALE_AT_LIFE = 0.15;
    static final double YEARLY_COST_WHEN_NEW = 0.05;
    private static final int MAX_EXTRA_DIGITS = 3;

    /**
     * Jumps in cost to try at the life. Discounting can make a very long life tie with others, and a jump breaks the
     * tie.
     */
    private static final List<Double> STEPS_AT_LIFE = List.of(0.0, 0.02, 0.2, 0.9);

    private final StarterTerms terms;
    private final Step step;
    private final @Nullable EquipmentKind kind;
    private final int life;
    private final int lastAge;

    private StarterCurves(StarterTerms terms, @Nullable EquipmentKind kind, int life, int lastAge) {
        if (life < 1) {
            throw new InvalidScenarioException("life", "Must be 1 or more, but is " + life + ".");
        }
        if (life > LONGEST_LIFE) {
            throw new InvalidScenarioException(
                    "life", "Is " + life + "; the limit for starter curves is " + LONGEST_LIFE + ".");
        }
        if (lastAge <= life || lastAge >= Limits.AGES) {
            throw new InvalidScenarioException(
                    "life", "The curves must end after the life and by age " + (Limits.AGES - 1) + ".");
        }
        this.terms = terms;
        this.step = terms.step();
        this.kind = kind;
        this.life = life;
        this.lastAge = lastAge;
    }

    /**
     * A class with no units whose curves end at {@link #usualLastAge} and go on by their trend.
     *
     * @param life in steps
     * @param discountRate a year, with operating results counted at the start of a period
     * @throws InvalidScenarioException on {@code price}, {@code life} or {@code discountRate}
     */
    public static EquipmentClass equipment(String name, double price, int life, Step step, double discountRate) {
        return equipment(name, price, life, step, discountRate, usualLastAge(life));
    }

    /** The same with a chosen last age, which must lie past the life. */
    public static EquipmentClass equipment(
            String name, double price, int life, Step step, double discountRate, int lastAge) {
        return new StarterCurves(StarterTerms.of(step, discountRate), null, life, lastAge).make(name, price);
    }

    /** The same under a scenario's step and discounting, long enough for every fixed age among its strategies. */
    public static EquipmentClass equipment(String name, double price, int life, Scenario scenario) {
        return equipment(name, price, life, null, StarterTerms.of(scenario));
    }

    /** The same for a kind of equipment, which loses its value at its own pace. */
    @Internal
    public static EquipmentClass equipment(
            String name, double price, int life, @Nullable EquipmentKind kind, StarterTerms terms) {
        int lastAge = Math.min(Limits.AGES - 1, Math.max(usualLastAge(life), terms.leastLastAge()));
        return new StarterCurves(terms, kind, life, lastAge).make(name, price);
    }

    /** New curves for a class's kind, which reach its age limit. */
    static EquipmentClass remake(EquipmentClass equipment, double price, int life, StarterTerms terms) {
        return equipment(
                equipment.name(),
                price,
                life,
                equipment.origin().kind(),
                terms.reaching(Objects.requireNonNullElse(equipment.maxAge(), 0)));
    }

    /** What a unit of an age sells for, as a share of the price. */
    static double resaleShare(@Nullable EquipmentKind kind, int life, Step step, int age) {
        return RESALE_WHEN_NEW
                * (kind == null
                        ? StrictMath.pow(RESALE_AT_LIFE / RESALE_WHEN_NEW, (double) age / life)
                        : step.compound(-kind.yearlyLoss(), age));
    }

    /** Half as long again as the life, and at least two steps more, as far as the limit on ages allows. */
    public static int usualLastAge(int life) {
        return (int) Math.min(Limits.AGES - 1, life + Math.max(2, (life + 1L) / 2));
    }

    private EquipmentClass make(String name, double price) {
        if (!(price > 0 && price <= Limits.AMOUNT / 10)) {
            throw new InvalidScenarioException("price", "Must be above 0 and at most 1e14.");
        }
        double rise = balancingRise();
        for (double stepAtLife : rise > 0 ? STEPS_AT_LIFE : List.<Double>of()) {
            int coarsest = Rounding.decimalsToShow(price * Math.min(rise, YEARLY_COST_WHEN_NEW / step.perYear()), 2);
            for (int decimals = coarsest; decimals <= coarsest + MAX_EXTRA_DIGITS; decimals++) {
                EquipmentClass candidate = withCurves(price, rise, stepAtLife, decimals);
                if (terms.economicLife(candidate).periods() == life) {
                    return candidate.toBuilder().name(name).build();
                }
            }
        }
        throw new InvalidScenarioException(
                "life", "At this discount rate no rising cost makes so long a life the cheapest. Use a shorter life.");
    }

    /**
     * The rise in cost a step, as a share of the price. Each level cost is a straight line in the rise, so the rises
     * that favour the life over both its neighbours form a range, and this is the middle of it.
     */
    private double balancingRise() {
        int exact = 17;
        List<Double> flat = terms.economicLife(withCurves(1, 0, 0, exact)).levelCosts();
        List<Double> steep = terms.economicLife(withCurves(1, 1, 0, exact)).levelCosts();
        IntToDoubleFunction riseThatTies = owned -> {
            double saved = flat.get(owned - 1) - flat.get(owned);
            return saved / (steep.get(owned) - steep.get(owned - 1) + saved);
        };
        double least = riseThatTies.applyAsDouble(life);
        double rise = life == 1 ? 1.25 * least : (least + riseThatTies.applyAsDouble(life - 1)) / 2;
        return Double.isFinite(rise) ? rise : 0;
    }

    private EquipmentClass withCurves(double price, double rise, double stepAtLife, int decimals) {
        double[] cost = new double[lastAge + 1];
        double[] resale = new double[lastAge + 1];
        for (int age = 0; age <= lastAge; age++) {
            double wear = rise * age * (age < life ? 1 - stepAtLife : 1 + stepAtLife);
            cost[age] = Rounding.toDecimals(price * (YEARLY_COST_WHEN_NEW / step.perYear() + wear), decimals);
            resale[age] = Rounding.toDecimals(price * resaleShare(kind, life, step, age), decimals);
        }
        return EquipmentClass.builder("Starter", price)
                .curve(Curve.COST, ByAge.of(cost).withObservedThrough(-1))
                .curve(Curve.RESALE, ByAge.of(resale).withObservedThrough(-1))
                .pastLastAge(PastLastAge.TREND)
                .origin(new Origin(kind, null, null, Set.of(Curve.RESALE, Curve.COST), null))
                .life(life)
                .build();
    }
}
