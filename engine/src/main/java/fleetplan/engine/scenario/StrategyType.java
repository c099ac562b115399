package fleetplan.engine.scenario;

import static fleetplan.engine.scenario.StrategyFields.AGE;
import static fleetplan.engine.scenario.StrategyFields.BUDGET;
import static fleetplan.engine.scenario.StrategyFields.CARBON_PRICE;
import static fleetplan.engine.scenario.StrategyFields.EMISSION_LIMIT;
import static fleetplan.engine.scenario.StrategyFields.HORIZON;
import static fleetplan.engine.scenario.StrategyFields.NAME;

import fleetplan.engine.internal.Internal;
import fleetplan.engine.internal.fields.Field;
import fleetplan.engine.internal.fields.Shape;
import fleetplan.engine.internal.fields.Source;
import fleetplan.engine.internal.fields.Word;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one description of each type of {@link Strategy}. */
@Internal
@SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable and the makers hold no state.
public enum StrategyType {
    OPTIMAL(
            "optimal",
            "Best timing",
            "Keeps or replaces each unit, whichever is worth more.",
            List.of(CARBON_PRICE),
            (name, horizon, in) -> new Strategy.Optimal(name, horizon, StrategyFields.amounts(in, CARBON_PRICE))),
    THRESHOLD(
            "threshold",
            "Age threshold",
            "Replaces every unit from the youngest age at which that pays.",
            List.of(CARBON_PRICE),
            (name, horizon, in) -> new Strategy.Threshold(name, horizon, StrategyFields.amounts(in, CARBON_PRICE))),
    FIXED_AGE(
            "fixedAge",
            "Fixed age",
            "",
            List.of(AGE),
            (name, horizon, in) -> new Strategy.FixedAge(name, horizon, in.find(AGE))),
    OLDEST_FIRST(
            "oldestFirst",
            "Oldest first",
            "Replaces the most overdue units while the money lasts.",
            BUDGET,
            (name, horizon, in) -> new Strategy.OldestFirst(name, horizon, StrategyFields.budget(in))),
    WITHIN_BUDGET(
            "budget",
            "Best within budget",
            "",
            Stream.concat(BUDGET.stream(), Stream.of(CARBON_PRICE, EMISSION_LIMIT))
                    .toList(),
            (name, horizon, in) -> new Strategy.WithinBudget(
                    name,
                    horizon,
                    StrategyFields.budget(in),
                    StrategyFields.amounts(in, CARBON_PRICE),
                    StrategyFields.amounts(in, EMISSION_LIMIT)));

    private static final Field<Strategy, StrategyType> TYPE = Field.of(
                    "type",
                    "Rule",
                    new Word<>(
                            OPTIMAL,
                            Stream.of(values()).map(StrategyType::key).toList(),
                            Stream.of(values()).map(StrategyType::label).toList()),
                    Strategy::type)
            .required();

    /** The fields of every type. A strategy has no value for those of another type. */
    public static final Shape<Strategy> SHAPE = new Shape<>(
            allFields(),
            in -> {
                String name = in.get(NAME);
                return in.get(TYPE).maker.make(name, in.find(HORIZON), in);
            },
            StrategyFields::checkHasLimit);

    private interface Maker {
        Strategy make(String name, @Nullable Integer horizon, Source<Strategy> in);
    }

    private final String key;
    private final String label;
    private final String hint;
    private final List<Field<Strategy, ?>> ownFields;
    private final Maker maker;

    StrategyType(String key, String label, String hint, List<Field<Strategy, ?>> ownFields, Maker maker) {
        this.key = key;
        this.label = label;
        this.hint = hint;
        this.ownFields = ownFields;
        this.maker = maker;
    }

    /** Its name in documents. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    /** A sentence on what it does; empty where its own fields say that. */
    public String hint() {
        return hint;
    }

    public List<Field<Strategy, ?>> fields() {
        return Stream.concat(Stream.of(NAME, TYPE, HORIZON), ownFields.stream()).toList();
    }

    /** Whether it weighs the periods ahead, so that its decisions depend on its horizon. */
    public boolean looksAhead() {
        return switch (this) {
            case OPTIMAL, THRESHOLD, WITHIN_BUDGET -> true;
            case FIXED_AGE, OLDEST_FIRST -> false;
        };
    }

    /** What a strategy does, in a few words. {@code steps} words a length of time, such as "8 years". */
    public static String rule(Strategy strategy, int horizon, IntFunction<String> steps) {
        String label = strategy.emissionLimit().isEmpty()
                ? strategy.type().label
                : "Best within " + (strategy.asBudgeted().isPresent() ? "budget and " : "") + "emission limit";
        return switch (strategy.type()) {
            case OPTIMAL, THRESHOLD, WITHIN_BUDGET ->
                label + ", " + steps.apply(horizon) + " ahead"
                        + (strategy.carbonPrice().isEmpty() ? "" : ", with a carbon price");
            case FIXED_AGE ->
                "Replace at " + strategy.fixedAge().map(steps::apply).orElse("end of life");
            case OLDEST_FIRST -> label + ", within budget";
        };
    }

    private static List<Field<Strategy, ?>> allFields() {
        Map<String, Field<Strategy, ?>> byKey = new LinkedHashMap<>();
        for (StrategyType type : values()) {
            for (Field<Strategy, ?> field : type.fields()) {
                byKey.put(field.key(), field);
            }
        }
        return List.copyOf(byKey.values());
    }
}
