package fleetplan.engine.internal.editing;

import fleetplan.engine.scenario.Assumed;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Use;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalDouble;

/** A figure that can be set or raised for many classes at once. */
public enum ClassFigure {
    PRICE,
    /** In steps. */
    LIFE,
    /** The typical use a year. */
    USE;

    /** Empty where the class has none. */
    public OptionalDouble of(EquipmentClass equipment) {
        Integer life = equipment.life();
        Use use = equipment.use();
        return switch (this) {
            case PRICE -> OptionalDouble.of(equipment.price());
            case LIFE -> life == null ? OptionalDouble.empty() : OptionalDouble.of(life);
            case USE -> use == null ? OptionalDouble.empty() : OptionalDouble.of(use.perYear());
        };
    }

    public boolean isAssumed(EquipmentClass equipment) {
        return switch (this) {
            case PRICE -> equipment.assumed().contains(Assumed.PRICE);
            case LIFE -> equipment.assumed().contains(Assumed.LIFE);
            case USE -> false;
        };
    }

    /** A life or a use comes out whole, and a price of 1 or more to two decimals. */
    public double raised(double figure, double rate) {
        BigDecimal raised = BigDecimal.valueOf(figure).multiply(BigDecimal.ONE.add(BigDecimal.valueOf(rate)));
        if (this == PRICE && raised.compareTo(BigDecimal.ONE) < 0) {
            return raised.doubleValue();
        }
        return raised.setScale(this == PRICE ? 2 : 0, RoundingMode.HALF_UP).doubleValue();
    }
}
