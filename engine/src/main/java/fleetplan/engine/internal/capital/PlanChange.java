package fleetplan.engine.internal.capital;

import fleetplan.engine.cash.Tolerance;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.curves.AssumedCurves;
import fleetplan.engine.plan.Measures;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Scenario;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** One strategy's plan before and after a change of assumptions. */
public record PlanChange(Scenario before, Standings.Entry was, Scenario after, Standings.Entry is) {

    /**
     * The rise in the whole horizon's discounted value, without any carbon price. Unlike spending, it cannot be flattered
     * by putting purchases off. Empty where the two are the same, or are not counted on the same terms.
     */
    public OptionalDouble gain() {
        boolean isLikeForLike = before.step() == after.step()
                && before.horizonOf(was.strategy()) == after.horizonOf(is.strategy())
                && before.discountRate() == after.discountRate()
                && before.endValue() == after.endValue();
        double earlier = was.outcome().projection().objective(before.endValue());
        double later = is.outcome().projection().objective(after.endValue());
        return (isLikeForLike && !Tolerance.equal(earlier, later, 0))
                ? OptionalDouble.of(later - earlier)
                : OptionalDouble.empty();
    }

    /**
     * The rise in the price of today's units, in the classes whose assumed resale values moved with it. Those units gain
     * or lose value though nothing about them changed.
     */
    public double priceRiseThatResaleFollowed() {
        Map<String, EquipmentClass> old =
                before.classes().stream().collect(Collectors.toMap(EquipmentClass::name, each -> each));
        return after.classes().stream()
                .filter(each -> AssumedCurves.following(each, after.step()).contains(Curve.RESALE))
                .mapToDouble(each -> {
                    EquipmentClass earlier = old.getOrDefault(each.name(), each);
                    return earlier.resale().equals(each.resale()) ? 0 : (each.price() - earlier.price()) * each.units();
                })
                .sum();
    }

    /** Of the reported periods, undiscounted and before investment. It is negative for a fleet that earns nothing. */
    public static double operatingResult(Measures measures) {
        return measures.totalProfit() + measures.totalInvestment();
    }
}
