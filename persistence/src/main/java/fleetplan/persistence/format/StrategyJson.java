package fleetplan.persistence.format;

import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Strategy;
import java.util.List;
import java.util.Optional;

/** A strategy in a document. */
final class StrategyJson {
    private static final List<String> TYPES_OWN_FIELDS =
            List.of("age", "budget", "budgetPer", "budgetGrowth", "basis", "carryOver");

    private enum Type {
        OPTIMAL,
        THRESHOLD,
        FIXED_AGE,
        OLDEST_FIRST,
        BUDGET
    }

    private StrategyJson() {}

    static Strategy read(Fields fields) {
        String name = fields.get("name").text();
        Optional<Type> type = fields.get("type").word(Type.class);
        Integer horizon = fields.get("horizon").optional(Value::whole).orElse(null);
        if (type.isEmpty()) {
            fields.allow(TYPES_OWN_FIELDS);
        }
        return switch (type.orElse(Type.OPTIMAL)) {
            case OPTIMAL -> new Strategy.Optimal(name, horizon);
            case THRESHOLD -> new Strategy.Threshold(name, horizon);
            case FIXED_AGE ->
                new Strategy.FixedAge(
                        name, horizon, fields.get("age").optional(Value::whole).orElse(null));
            case OLDEST_FIRST -> new Strategy.OldestFirst(name, horizon, readBudget(fields));
            case BUDGET -> new Strategy.WithinBudget(name, horizon, readBudget(fields));
        };
    }

    static void write(Strategy strategy, JsonOutput out) {
        out.field("name").text(strategy.name());
        out.field("type").constant(typeOf(strategy));
        out.optionalField("horizon", strategy.horizon());
        if (strategy instanceof Strategy.FixedAge fixed) {
            out.optionalField("age", fixed.age());
        } else if (strategy instanceof Strategy.Budgeted budgeted) {
            writeBudget(budgeted.budget(), out);
        }
    }

    private static Type typeOf(Strategy strategy) {
        if (strategy instanceof Strategy.Optimal) {
            return Type.OPTIMAL;
        } else if (strategy instanceof Strategy.Threshold) {
            return Type.THRESHOLD;
        } else if (strategy instanceof Strategy.FixedAge) {
            return Type.FIXED_AGE;
        } else if (strategy instanceof Strategy.OldestFirst) {
            return Type.OLDEST_FIRST;
        } else if (strategy instanceof Strategy.WithinBudget) {
            return Type.BUDGET;
        }
        throw new IllegalArgumentException("The format has no type for " + strategy);
    }

    private static Budget readBudget(Fields fields) {
        Value amounts = fields.get("budget");
        return new Budget(
                amounts.isList() ? amounts.list(Value::number) : List.of(amounts.number()),
                fields.get("budgetPer").wordOr(Budget.Per.STEP),
                fields.get("budgetGrowth").numberOr(0),
                fields.get("basis").wordOr(Budget.Basis.NET),
                fields.get("carryOver").optional(Value::flag).orElse(false));
    }

    private static void writeBudget(Budget budget, JsonOutput out) {
        if (budget.amounts().size() == 1) {
            out.field("budget").number(budget.amounts().get(0));
        } else {
            out.field("budget").numbers(budget.amounts());
        }
        out.unlessDefault("budgetPer", budget.per(), Budget.Per.STEP);
        if (budget.growth() != 0) {
            out.field("budgetGrowth").number(budget.growth());
        }
        out.unlessDefault("basis", budget.basis(), Budget.Basis.NET);
        if (budget.carryOver()) {
            out.field("carryOver").flag(true);
        }
    }
}
