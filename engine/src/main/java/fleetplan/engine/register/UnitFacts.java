package fleetplan.engine.register;

import fleetplan.engine.internal.Internal;
import fleetplan.engine.scenario.Use;
import org.jspecify.annotations.Nullable;

/**
 * What a register says of a unit besides its class, age, price and life. A null figure is unknown.
 *
 * @param group the department or site
 * @param label the make and model
 * @param yearlyCost of running one unit, over the last twelve months
 * @param lifetimeCost the same since it was new
 * @param plannedLife the years from the unit's own year to that of its planned replacement
 * @param yearsInService to the start, where the register gives a date and not only a year
 */
@Internal
public record UnitFacts(
        @Nullable String group,
        @Nullable String label,
        @Nullable String fuel,
        Use.@Nullable Unit meterUnit,
        @Nullable Double meter,
        @Nullable Double yearlyUse,
        @Nullable Double yearlyCost,
        @Nullable Double lifetimeCost,
        @Nullable Double plannedLife,
        @Nullable Double yearsInService,
        PriceBasis priceBasis) {
    public static final UnitFacts NONE = builder().build();

    /** What a unit's price is. */
    public enum PriceBasis {
        /** What it cost when it was bought. */
        PAID,
        /** What it would cost today. */
        CURRENT,
        /** The user's own figure for today, which is never doubted. */
        SET
    }

    public static Builder builder() {
        return new Builder();
    }

    UnitFacts withPriceBasis(PriceBasis basis) {
        return new UnitFacts(
                group,
                label,
                fuel,
                meterUnit,
                meter,
                yearlyUse,
                yearlyCost,
                lifetimeCost,
                plannedLife,
                yearsInService,
                basis);
    }

    /** Starts with nothing known. */
    public static final class Builder {
        private @Nullable String group;
        private @Nullable String label;
        private @Nullable String fuel;
        private Use.@Nullable Unit meterUnit;
        private @Nullable Double meter;
        private @Nullable Double yearlyUse;
        private @Nullable Double yearlyCost;
        private @Nullable Double lifetimeCost;
        private @Nullable Double plannedLife;
        private @Nullable Double yearsInService;
        private PriceBasis priceBasis = PriceBasis.PAID;

        private Builder() {}

        public Builder group(@Nullable String group) {
            this.group = group;
            return this;
        }

        public Builder label(@Nullable String label) {
            this.label = label;
            return this;
        }

        public Builder fuel(@Nullable String fuel) {
            this.fuel = fuel;
            return this;
        }

        public Builder meterUnit(Use.@Nullable Unit meterUnit) {
            this.meterUnit = meterUnit;
            return this;
        }

        public Builder meter(@Nullable Double meter) {
            this.meter = meter;
            return this;
        }

        public Builder yearlyUse(@Nullable Double yearlyUse) {
            this.yearlyUse = yearlyUse;
            return this;
        }

        public Builder yearlyCost(@Nullable Double yearlyCost) {
            this.yearlyCost = yearlyCost;
            return this;
        }

        public Builder lifetimeCost(@Nullable Double lifetimeCost) {
            this.lifetimeCost = lifetimeCost;
            return this;
        }

        public Builder plannedLife(@Nullable Double plannedLife) {
            this.plannedLife = plannedLife;
            return this;
        }

        public Builder yearsInService(@Nullable Double yearsInService) {
            this.yearsInService = yearsInService;
            return this;
        }

        public Builder priceBasis(PriceBasis priceBasis) {
            this.priceBasis = priceBasis;
            return this;
        }

        public UnitFacts build() {
            return new UnitFacts(
                    group,
                    label,
                    fuel,
                    meterUnit,
                    meter,
                    yearlyUse,
                    yearlyCost,
                    lifetimeCost,
                    plannedLife,
                    yearsInService,
                    priceBasis);
        }
    }
}
