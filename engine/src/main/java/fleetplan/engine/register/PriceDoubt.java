package fleetplan.engine.register;

import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.kinds.EquipmentKind;
import org.jspecify.annotations.Nullable;

/**
 * A price that is far out of line.
 *
 * @param atStart the price once it is brought up to the start
 * @param usual the median that it was held against, at the start's prices
 * @param kind that median's kind; null where it is of the unit's class, or of the whole register
 * @param confirmed whether it is used all the same
 */
@Internal
public record PriceDoubt(
        String className,
        UnitRecord unit,
        double atStart,
        double usual,
        @Nullable EquipmentKind kind,
        boolean confirmed) {
    /** How far out it is, either way. */
    double times() {
        return Math.max(atStart / usual, usual / atStart);
    }
}
