package fleetplan.engine.scenario;

import fleetplan.engine.internal.Internal;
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
        return this instanceof Budgeted budgeted ? Optional.of(budgeted) : Optional.empty();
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
    }

    /** The better choice in each cell. */
    record Optimal(String name, @Nullable Integer horizon) implements Tabular {
        @Override
        public Optimal with(String newName, @Nullable Integer newHorizon) {
            return new Optimal(newName, newHorizon);
        }

        @Internal
        @Override
        public StrategyType type() {
            return StrategyType.OPTIMAL;
        }
    }

    /** In each period, every age above the youngest where replacing strictly wins is replaced too. */
    record Threshold(String name, @Nullable Integer horizon) implements Tabular {
        @Override
        public Threshold with(String newName, @Nullable Integer newHorizon) {
            return new Threshold(newName, newHorizon);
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

        @Internal
        @Override
        public StrategyType type() {
            return StrategyType.OLDEST_FIRST;
        }
    }

    /** The whole-unit plan with the highest objective that never spends past the budget. */
    record WithinBudget(String name, @Nullable Integer horizon, Budget budget) implements Budgeted {
        @Override
        public WithinBudget with(String newName, @Nullable Integer newHorizon) {
            return new WithinBudget(newName, newHorizon, budget);
        }

        @Internal
        @Override
        public StrategyType type() {
            return StrategyType.WITHIN_BUDGET;
        }
    }
}
