package fleetplan.engine.risk;

import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a plan's present value over the reported periods gains or loses when one assumption is a little out, from
 * period 1, and the plan stays as it is.
 *
 * @param bars the widest first: those for all classes together, and the widest of the single classes
 */
public record Tornado(double presentValue, List<Bar> bars) {
    /** How far each amount is moved, down and up. */
    public static final double SHARE = 0.1;

    /** How far the yearly discount rate is moved, down and up. */
    private static final double RATE_POINTS = 0.01;

    private static final int CLASS_BARS = 8;
    private static final Comparator<Bar> WIDEST_FIRST =
            Comparator.comparingDouble(Bar::swing).reversed();

    public Tornado {
        bars = List.copyOf(bars);
    }

    /** What is moved. Prices move alone here, so that each bar is one assumption. */
    public enum Assumption {
        PRICE,
        RESALE,
        RUNNING,
        UNOBSERVED_RESALE,
        UNOBSERVED_RUNNING,
        DISCOUNT_RATE,
        ENERGY
    }

    /**
     * The change in present value when an assumption is lower, and when it is higher.
     *
     * @param className null for all classes
     */
    public record Bar(Assumption assumption, @Nullable String className, double whenLower, double whenHigher) {
        public double swing() {
            return Math.abs(whenHigher - whenLower);
        }
    }

    public static Tornado of(Scenario scenario, Projection projection) {
        int periods = scenario.periods();
        List<Bar> bars = new ArrayList<>();
        List<Bar> classBars = new ArrayList<>();
        for (Shock shock : Shock.values()) {
            Assumption assumption = Assumption.valueOf(shock.name());
            double total = 0;
            for (ClassProjection each : projection.classes()) {
                double gain =
                        shock.canMove(each.cash()) ? gain(each, shock.applyTo(each.cash(), 1 + SHARE), periods) : 0;
                classBars.add(new Bar(assumption, each.cash().equipment().name(), -gain, gain));
                total += gain;
            }
            bars.add(new Bar(assumption, null, -total, total));
        }
        discountBar(scenario, projection).ifPresent(bars::add);
        if (projection.classes().size() > 1) {
            classBars.stream().sorted(WIDEST_FIRST).limit(CLASS_BARS).forEach(bars::add);
        }
        return new Tornado(
                projection.sum(each -> each.presentValue(periods)),
                bars.stream()
                        .filter(bar -> bar.swing() > 0)
                        .sorted(WIDEST_FIRST)
                        .toList());
    }

    private static double gain(ClassProjection planned, UnitCash moved, int periods) {
        return planned.repriced(moved, periods).presentValue(periods) - planned.presentValue(periods);
    }

    private static Optional<Bar> discountBar(Scenario scenario, Projection projection) {
        try {
            return Optional.of(new Bar(
                    Assumption.DISCOUNT_RATE,
                    null,
                    gainAtRate(scenario, projection, scenario.discountRate() - RATE_POINTS),
                    gainAtRate(scenario, projection, scenario.discountRate() + RATE_POINTS)));
        } catch (InvalidScenarioException rateAtItsLimit) {
            return Optional.empty();
        }
    }

    private static double gainAtRate(Scenario scenario, Projection projection, double rate) {
        List<UnitCash> cash =
                UnitCash.of(scenario.toBuilder().discountRate(rate).build());
        return IntStream.range(0, cash.size())
                .mapToDouble(i -> gain(projection.classes().get(i), cash.get(i), scenario.periods()))
                .sum();
    }
}
