package fleetplan.engine.scenario;

import org.jspecify.annotations.Nullable;

/** A way to decide which units to replace. */
public sealed interface Strategy {
    String name();

    /** How many periods it plans over; null stands for the scenario's reported periods. */
    @Nullable
    Integer horizon();

    /** The same rule under another name or over another horizon. */
    Strategy with(String newName, @Nullable Integer newHorizon);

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
    }

    /** In each period, every age above the youngest where replacing strictly wins is replaced too. */
    record Threshold(String name, @Nullable Integer horizon) implements Tabular {
        @Override
        public Threshold with(String newName, @Nullable Integer newHorizon) {
            return new Threshold(newName, newHorizon);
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
    }

    /** Forced replacements first, then due units by age over life, while the money lasts. */
    record OldestFirst(String name, @Nullable Integer horizon, Budget budget) implements Budgeted {
        @Override
        public OldestFirst with(String newName, @Nullable Integer newHorizon) {
            return new OldestFirst(newName, newHorizon, budget);
        }
    }

    /** The whole-unit plan with the highest objective that never spends past the budget. */
    record WithinBudget(String name, @Nullable Integer horizon, Budget budget) implements Budgeted {
        @Override
        public WithinBudget with(String newName, @Nullable Integer newHorizon) {
            return new WithinBudget(newName, newHorizon, budget);
        }
    }
}
