package fleetplan.engine.internal.capital;

import fleetplan.engine.cash.Tolerance;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.curves.AssumedCurves;
import fleetplan.engine.plan.ClassProjection;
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
     * by putting purchases off, and it leaves out the {@link #windfall}. Empty where the two are the same, or are not counted on the same terms.
     */
    public OptionalDouble gain() {
        boolean isLikeForLike = before.step() == after.step()
                && before.horizonOf(was.strategy()) == after.horizonOf(is.strategy())
                && before.discountRate() == after.discountRate()
                && before.operatingAt() == after.operatingAt()
                && before.endValue() == after.endValue();
        double earlier = was.outcome().projection().objective(before.endValue());
        double later = is.outcome().projection().objective(after.endValue()) - windfall();
        return (isLikeForLike && !Tolerance.equal(earlier, later, 0))
                ? OptionalDouble.of(later - earlier)
                : OptionalDouble.empty();
    }

    /** What today's units have gained in value only because their assumed resale values followed a new price. */
    public double windfall() {
        Map<String, ClassProjection> old = was.outcome().projection().classes().stream()
                .collect(Collectors.toMap(each -> each.cash().equipment().name(), each -> each));
        return is.outcome().projection().sum(now -> {
            EquipmentClass equipment = now.cash().equipment();
            ClassProjection earlier = old.getOrDefault(equipment.name(), now);
            boolean hasFollowed = earlier.cash().equipment().price() != equipment.price()
                    && earlier.cash().equipment().fleet().equals(equipment.fleet())
                    && AssumedCurves.following(equipment, after.step()).contains(Curve.RESALE);
            return hasFollowed ? now.resaleValue(1) - earlier.resaleValue(1) : 0;
        });
    }

    /** Of the reported periods, undiscounted and before investment. It is negative for a fleet that earns nothing. */
    public static double operatingResult(Measures measures) {
        return measures.totalProfit() + measures.totalInvestment();
    }
}
