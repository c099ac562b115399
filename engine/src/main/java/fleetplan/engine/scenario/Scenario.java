package fleetplan.engine.scenario;

import fleetplan.engine.internal.Internal;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A fleet, its assumptions and the strategies to compare. Every instance is valid and within {@link Limits}:
 * construction throws {@link InvalidScenarioException} with all faults at once. Make one with {@link #builder}.
 *
 * @param start the first month of period 1, for calendar labels
 * @param periods how many periods are reported and compared
 * @param discountRate a year: 0.05 for 5%
 * @param risk null where the user has set none
 * @param fund null where there is none
 */
public record Scenario(
        String name,
        String notes,
        String currency,
        Step step,
        @Nullable YearMonth start,
        int periods,
        double discountRate,
        OperatingAt operatingAt,
        EndValue endValue,
        List<EquipmentClass> classes,
        List<Strategy> strategies,
        @Nullable RiskSettings risk,
        Choice choice,
        @Internal @Nullable Fund fund) {

    public Scenario(
            String name,
            String notes,
            String currency,
            Step step,
            @Nullable YearMonth start,
            int periods,
            double discountRate,
            OperatingAt operatingAt,
            EndValue endValue,
            List<EquipmentClass> classes,
            List<Strategy> strategies,
            @Nullable RiskSettings risk,
            Choice choice) {
        this(
                name,
                notes,
                currency,
                step,
                start,
                periods,
                discountRate,
                operatingAt,
                endValue,
                classes,
                strategies,
                risk,
                choice,
                null);
    }

    // Not a compact constructor, since the checks read the assigned fields.
    @Internal
    public Scenario(
            String name,
            String notes,
            String currency,
            Step step,
            @Nullable YearMonth start,
            int periods,
            double discountRate,
            OperatingAt operatingAt,
            EndValue endValue,
            List<EquipmentClass> classes,
            List<Strategy> strategies,
            @Nullable RiskSettings risk,
            Choice choice,
            @Nullable Fund fund) {
        this.name = Objects.requireNonNull(name);
        this.notes = notes;
        this.currency = currency;
        this.step = step;
        this.start = start;
        this.periods = periods;
        this.discountRate = discountRate;
        this.operatingAt = operatingAt;
        this.endValue = endValue;
        this.classes = List.copyOf(classes);
        this.strategies = List.copyOf(strategies);
        this.risk = risk;
        this.choice = Objects.requireNonNull(choice);
        this.fund = fund;
        ScenarioChecks.check(this);
    }

    public static Builder builder(String name, int periods) {
        return new Builder(name, periods);
    }

    public Builder toBuilder() {
        return builder(name, periods)
                .notes(notes)
                .currency(currency)
                .step(step)
                .start(start)
                .discountRate(discountRate)
                .operatingAt(operatingAt)
                .endValue(endValue)
                .classes(classes)
                .strategies(strategies)
                .risk(risk)
                .choice(choice)
                .fund(fund);
    }

    public int horizonOf(Strategy strategy) {
        return Objects.requireNonNullElse(strategy.horizon(), periods);
    }

    /** The furthest that any strategy plans. */
    public int longestHorizon() {
        return strategies.stream().mapToInt(this::horizonOf).reduce(periods, Math::max);
    }

    public List<String> classNames() {
        return classes.stream().map(EquipmentClass::name).toList();
    }

    public List<String> strategyNames() {
        return strategies.stream().map(Strategy::name).toList();
    }

    /** d, what money one step later is worth now. */
    public double discountFactor() {
        return step.compound(discountRate, -1);
    }

    /** Whether no class earns anything, so that profit is best read as cost. */
    public boolean isCostOnly() {
        return classes.stream().allMatch(EquipmentClass::isCostOnly);
    }

    @Internal
    public boolean hasEmissions() {
        return classes.stream().anyMatch(equipment -> equipment.energy().emissions() > 0);
    }

    @Internal
    public boolean hasEnergyCosts() {
        return classes.stream().anyMatch(equipment -> equipment.energy().cost() > 0);
    }

    public long units() {
        return classes.stream().mapToLong(EquipmentClass::units).sum();
    }

    /** Whether any class has such a row of units. */
    @Internal
    public boolean anyRow(Predicate<FleetRow> test) {
        return classes.stream().anyMatch(equipment -> equipment.fleet().stream().anyMatch(test));
    }

    /** Starts from the format's defaults. */
    public static final class Builder {
        private String name;
        private String notes = ScenarioFields.NOTES.standIn();
        private String currency = ScenarioFields.CURRENCY.standIn();
        private Step step = ScenarioFields.STEP.standIn();
        private @Nullable YearMonth start;
        private int periods;
        private double discountRate = ScenarioFields.DISCOUNT_RATE.standIn();
        private OperatingAt operatingAt = ScenarioFields.OPERATING_AT.standIn();
        private EndValue endValue = ScenarioFields.END_VALUE.standIn();
        private List<EquipmentClass> classes = List.of();
        private List<Strategy> strategies = List.of();
        private @Nullable RiskSettings risk;
        private Choice choice = Choice.NONE;
        private @Nullable Fund fund;
        private final References references = new References();

        private Builder(String name, int periods) {
            this.name = name;
            this.periods = periods;
        }

        public Builder name(String name) {
            this.name = name;
            return this;
        }

        public Builder notes(String notes) {
            this.notes = notes;
            return this;
        }

        public Builder currency(String currency) {
            this.currency = currency;
            return this;
        }

        public Builder step(Step step) {
            this.step = step;
            return this;
        }

        public Builder start(@Nullable YearMonth start) {
            this.start = start;
            return this;
        }

        public Builder periods(int periods) {
            this.periods = periods;
            return this;
        }

        public Builder discountRate(double discountRate) {
            this.discountRate = discountRate;
            return this;
        }

        public Builder operatingAt(OperatingAt operatingAt) {
            this.operatingAt = operatingAt;
            return this;
        }

        public Builder endValue(EndValue endValue) {
            this.endValue = endValue;
            return this;
        }

        public Builder classes(List<EquipmentClass> classes) {
            this.classes = classes;
            return this;
        }

        public Builder strategies(List<Strategy> strategies) {
            this.strategies = strategies;
            return this;
        }

        public Builder risk(@Nullable RiskSettings risk) {
            this.risk = risk;
            return this;
        }

        public Builder choice(Choice choice) {
            this.choice = choice;
            return this;
        }

        @Internal
        public Builder fund(@Nullable Fund fund) {
            this.fund = fund;
            return this;
        }

        /** Updates the references to a class, not the class itself. All renames take effect together, at {@link #build}, so names may be swapped. */
        public Builder renameClass(String oldName, String newName) {
            references.renameClass(oldName, newName);
            return this;
        }

        /** As {@link #renameClass}, for the references to a strategy. */
        public Builder renameStrategy(String oldName, String newName) {
            references.renameStrategy(oldName, newName);
            return this;
        }

        /** Has {@link #build} drop references to classes and strategies that are gone, where it would refuse them. */
        public Builder dropDanglingReferences() {
            references.dropDangling();
            return this;
        }

        public Scenario build() {
            return new Scenario(
                    name,
                    notes,
                    currency,
                    step,
                    start,
                    periods,
                    discountRate,
                    operatingAt,
                    endValue,
                    references.update(classes),
                    strategies,
                    risk == null ? null : references.update(risk, classes),
                    references.update(choice, strategies),
                    fund);
        }
    }
}
