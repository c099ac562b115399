package fleetplan.engine.scenario;

import fleetplan.engine.internal.Internal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A way to decide which units to replace. */
public sealed interface Strategy {
    String name();

    /** How many periods it plans over; null stands for the scenario's reported periods. */
    @Nullable
    Integer horizon();

    /** The same rule under another name or over another horizon. */
    Strategy with(String newName, @Nullable Integer newHorizon);

    /** For an exhaustive {@code switch} that needs none of the strategy's own fields. */
    @Internal
    StrategyType type();

    /** Applies the function for this strategy's type. A new type breaks every caller, as a pattern switch would. */
    @Internal
    default <T> T match(
            Function<Optimal, T> optimal,
            Function<Threshold, T> threshold,
            Function<FixedAge, T> fixedAge,
            Function<OldestFirst, T> oldestFirst,
            Function<WithinBudget, T> withinBudget) {
        return switch (type()) {
            case OPTIMAL -> optimal.apply((Optimal) this);
            case THRESHOLD -> threshold.apply((Threshold) this);
            case FIXED_AGE -> fixedAge.apply((FixedAge) this);
            case OLDEST_FIRST -> oldestFirst.apply((OldestFirst) this);
            case WITHIN_BUDGET -> withinBudget.apply((WithinBudget) this);
        };
    }

    /** This strategy, if it has a Bellman table. */
    @Internal
    default Optional<Tabular> asTabular() {
        return this instanceof Tabular tabular ? Optional.of(tabular) : Optional.empty();
    }

    /** This strategy, if it has a budget. */
    @Internal
    default Optional<Budgeted> asBudgeted() {
        return this instanceof Budgeted budgeted && budgeted.budget().isLimit()
                ? Optional.of(budgeted)
                : Optional.empty();
    }

    /** Money a tonne of CO2, by period, the last repeating. It counts in the choices and the objective only. */
    @Internal
    default List<Double> carbonPrice() {
        return List.of();
    }

    /** Tonnes of CO2, by period, the last repeating. */
    @Internal
    default List<Double> emissionLimit() {
        return List.of();
    }

    /** The best timing over the same horizon and at the same carbon price, under no limit. */
    @Internal
    default Optimal withNoLimit() {
        return new Optimal(name(), horizon(), carbonPrice());
    }

    /** This strategy, if its plan is found by a search, which can take seconds. */
    @Internal
    default Optional<WithinBudget> asSearched() {
        return this instanceof WithinBudget searched ? Optional.of(searched) : Optional.empty();
    }

    @Internal
    default boolean needsSearch() {
        return asSearched().isPresent();
    }

    /** The age that this strategy sets for replacing the units of every class, if it sets one. */
    @Internal
    default Optional<Integer> fixedAge() {
        return this instanceof FixedAge fixed ? Optional.ofNullable(fixed.age()) : Optional.empty();
    }

    /** A strategy that decides by period and age alone, and so has a Bellman table. */
    sealed interface Tabular extends Strategy {}

    /** A strategy whose classes compete for money. */
    sealed interface Budgeted extends Strategy {
        Budget budget();

        @Internal
        Budgeted withBudget(Budget newBudget);
    }

    /** The better choice in each cell. */
    record Optimal(
            String name,
            @Nullable Integer horizon,
            @Internal List<Double> carbonPrice) implements Tabular {
        @Internal
        public Optimal {
            carbonPrice = List.copyOf(carbonPrice);
        }

        public Optimal(String name, @Nullable Integer horizon) {
            this(name, horizon, List.of());
        }

        @Override
        public Optimal with(String newName, @Nullable Integer newHorizon) {
            return new Optimal(newName, newHorizon, carbonPrice);
        }

        @Internal
        @Override
        public StrategyType type() {
            return StrategyType.OPTIMAL;
        }
    }

    /** In each period, every age above the youngest where replacing strictly wins is replaced too. */
    record Threshold(
            String name,
            @Nullable Integer horizon,
            @Internal List<Double> carbonPrice) implements Tabular {
        @Internal
        public Threshold {
            carbonPrice = List.copyOf(carbonPrice);
        }

        public Threshold(String name, @Nullable Integer horizon) {
            this(name, horizon, List.of());
        }

        @Override
        public Threshold with(String newName, @Nullable Integer newHorizon) {
            return new Threshold(newName, newHorizon, carbonPrice);
        }

        @Internal
        @Override
        public StrategyType type() {
            return StrategyType.THRESHOLD;
        }
    }

    /** Replaces at a set age; null stands for each class's life. */
    record FixedAge(
            String name,
            @Nullable Integer horizon,
            @Nullable Integer age) implements Tabular {
        @Override
        public FixedAge with(String newName, @Nullable Integer newHorizon) {
            return new FixedAge(newName, newHorizon, age);
        }

        @Internal
        @Override
        public StrategyType type() {
            return StrategyType.FIXED_AGE;
        }
    }

    /** Forced replacements first, then due units by age over life, while the money lasts. */
    record OldestFirst(String name, @Nullable Integer horizon, Budget budget) implements Budgeted {
        @Override
        public OldestFirst with(String newName, @Nullable Integer newHorizon) {
            return new OldestFirst(newName, newHorizon, budget);
        }

        @Override
        @Internal
        public OldestFirst withBudget(Budget newBudget) {
            return new OldestFirst(name, horizon, newBudget);
        }

        @Internal
        @Override
        public StrategyType type() {
            return StrategyType.OLDEST_FIRST;
        }
    }

    /** The whole-unit plan with the highest objective that never spends past the budget. Under a limit on
     * emissions, its budget may have no amounts, and then money is no limit. */
    record WithinBudget(
            String name,
            @Nullable Integer horizon,
            Budget budget,
            @Internal List<Double> carbonPrice,
            @Internal List<Double> emissionLimit)
            implements Budgeted {
        @Internal
        public WithinBudget {
            carbonPrice = List.copyOf(carbonPrice);
            emissionLimit = List.copyOf(emissionLimit);
        }

        public WithinBudget(String name, @Nullable Integer horizon, Budget budget) {
            this(name, horizon, budget, List.of(), List.of());
        }

        @Override
        public WithinBudget with(String newName, @Nullable Integer newHorizon) {
            return new WithinBudget(newName, newHorizon, budget, carbonPrice, emissionLimit);
        }

        @Override
        @Internal
        public WithinBudget withBudget(Budget newBudget) {
            return new WithinBudget(name, horizon, newBudget, carbonPrice, emissionLimit);
        }

        @Internal
        @Override
        public StrategyType type() {
            return StrategyType.WITHIN_BUDGET;
        }
    }
}
