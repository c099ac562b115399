package fleetplan.engine.register;

import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.kinds.EquipmentKind;
import fleetplan.engine.scenario.Origin;
import org.jspecify.annotations.Nullable;

/**
 * The price and life that an import gives a class, and where each came from.
 *
 * @param price at the start; null where it needs a default and none was given
 * @param life in steps
 */
@Internal
public record ClassEstimate(
        RegisterClass listed,
        @Nullable EquipmentKind kind,
        @Nullable Double price,
        Basis priceBasis,
        int life,
        Basis lifeBasis) {
    /** Where a figure came from. */
    public enum Basis {
        REGISTER,
        PLANNED_YEARS,
        /** The register's other classes of the same kind. */
        SAME_KIND,
        KIND_TABLE,
        DEFAULT;

        public boolean isAssumed() {
            return source() != null;
        }

        Origin.@Nullable Source source() {
            return switch (this) {
                case REGISTER, PLANNED_YEARS -> null;
                case SAME_KIND -> Origin.Source.SAME_KIND;
                case KIND_TABLE -> Origin.Source.KIND_TABLE;
                case DEFAULT -> Origin.Source.DEFAULT;
            };
        }
    }
}
