package fleetplan.engine.internal.capital;

import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Assumed;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How much of a plan's money rests on figures that are assumed, over the reported periods and undiscounted.
 *
 * @param gaps the most money first
 */
public record Guesswork(List<Gap> gaps) {
    /** A kind of figure that records would replace. */
    public enum Fact {
        PRICE,
        LIFE,
        AGE,
        RUNNING,
        RESALE
    }

    /**
     * One kind of figure that some classes lack.
     *
     * @param classes the most money first
     * @param money those classes' purchases, or for running costs and resale values their own sums
     * @param share of the same sum over all classes
     */
    public record Gap(Fact fact, List<String> classes, double money, double share) {}

    public Guesswork {
        gaps = List.copyOf(gaps);
    }

    public static Guesswork of(Projection projection, int periods) {
        return new Guesswork(Arrays.stream(Fact.values())
                .flatMap(fact -> gap(fact, projection, periods).stream())
                .sorted(Comparator.comparingDouble(Gap::money).reversed())
                .toList());
    }

    /** Whether most of the money that this kind of figure bears on rests on an assumed one. */
    public boolean mostlyAssumes(Fact fact) {
        return gaps.stream().anyMatch(gap -> gap.fact == fact && gap.share > 0.5);
    }

    private static Optional<Gap> gap(Fact fact, Projection projection, int periods) {
        ToDoubleFunction<ClassProjection> money = each -> money(fact, each, periods);
        List<ClassProjection> lacking = projection.classes().stream()
                .filter(each -> lacks(each.cash().equipment(), fact) && money.applyAsDouble(each) > 0)
                .sorted(Comparator.comparingDouble(money).reversed())
                .toList();
        double atStake = new Projection(lacking).sum(money);
        return lacking.isEmpty()
                ? Optional.empty()
                : Optional.of(new Gap(
                        fact,
                        lacking.stream()
                                .map(each -> each.cash().equipment().name())
                                .toList(),
                        atStake,
                        atStake / projection.sum(money)));
    }

    private static boolean lacks(EquipmentClass equipment, Fact fact) {
        return switch (fact) {
            case PRICE -> equipment.assumed().contains(Assumed.PRICE);
            case LIFE -> equipment.assumed().contains(Assumed.LIFE);
            case AGE -> equipment.assumed().contains(Assumed.AGE);
            case RUNNING ->
                equipment.curves().entrySet().stream()
                        .anyMatch(curve -> curve.getKey() != Curve.RESALE
                                && curve.getValue().observedThrough() < 0);
            case RESALE -> equipment.resale().observedThrough() < 0;
        };
    }

    private static double money(Fact fact, ClassProjection projection, int periods) {
        return IntStream.rangeClosed(1, periods)
                .mapToObj(projection.trajectory()::step)
                .mapToDouble(step -> switch (fact) {
                    case PRICE, LIFE, AGE -> step.paid();
                    case RUNNING -> Math.abs(step.operating());
                    case RESALE -> step.sold();
                })
                .sum();
    }
}
