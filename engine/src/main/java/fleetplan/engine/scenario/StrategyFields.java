package fleetplan.engine.scenario;

import fleetplan.engine.internal.fields.Decimal;
import fleetplan.engine.internal.fields.Field;
import fleetplan.engine.internal.fields.Flag;
import fleetplan.engine.internal.fields.ListOf;
import fleetplan.engine.internal.fields.Place;
import fleetplan.engine.internal.fields.Source;
import fleetplan.engine.internal.fields.Text;
import fleetplan.engine.internal.fields.Whole;
import fleetplan.engine.internal.fields.Word;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The fields of a {@link Strategy} and its {@link Budget}. {@link StrategyType} says which type has which. */
final class StrategyFields {
    private static final String NO_BUDGET = "Enter a budget.";
    private static final String NO_AMOUNT = "Enter an amount.";
    private static final Whole PERIODS = Whole.steps(1, Limits.HORIZON);

    static final Field<Strategy, String> NAME =
            Field.of("name", "Name", Text.NAME, Strategy::name).required();
    static final Field<Strategy, Integer> HORIZON = Field.of("horizon", "Horizon", PERIODS, Strategy::horizon)
            .meaning("Periods planned over; never less than periods, which is the default.")
            .whenBlank("as compared")
            .checkedBy(StrategyFields::checkHorizon)
            .optional();
    static final Field<Strategy, Integer> AGE = Field.of(
                    "age",
                    "Replace at age",
                    ClassFields.AGE_ON_CURVES,
                    (Strategy strategy) -> strategy.fixedAge().orElse(null))
            .meaning("Default: each class's life.")
            .whenBlank("service life")
            .checkedBy(StrategyFields::checkAge)
            .optional();

    private static final Field<Strategy, List<Double>> AMOUNTS = Field.of(
                    "budget", "Budget", ListOf.oneOrMore(Decimal.AMOUNT, NO_BUDGET), ofBudget(Budget::amounts))
            .meaning("One amount, or a list whose last amount repeats.")
            .hint("One amount, or one for each in turn: 500; 600; 650.")
            .optional();
    private static final Field<Strategy, Budget.Per> PER = Field.of(
                    "budgetPer",
                    "Each amount covers",
                    Word.of(Budget.Per.STEP, "One period", "Twelve months"),
                    ofBudget(Budget::per))
            .meaning("What one amount covers.")
            .byDefault(Budget.Per.STEP);
    private static final Field<Strategy, Double> GROWTH = Field.of(
                    "budgetGrowth", "Growth, % a year", Decimal.RATE, ofBudget(Budget::growth))
            .meaning("A yearly rate, for a single amount: 0.05 for 5%.")
            .whenBlank("0")
            .checkedBy(StrategyFields::checkGrowth)
            .byDefault(0.0);
    private static final Field<Strategy, Budget.Basis> BASIS = Field.of(
                    "basis",
                    "Charge each replacement at",
                    Word.of(Budget.Basis.NET, "Price less resale", "Full price"),
                    ofBudget(Budget::basis))
            .meaning("What is charged: price less resale, or price.")
            .byDefault(Budget.Basis.NET);
    private static final Field<Strategy, Boolean> CARRY_OVER = Field.of(
                    "carryOver", "Carry unspent money forward", new Flag(), ofBudget(Budget::carryOver))
            .meaning("Whether unspent money rolls forward.")
            .byDefault(false);

    static final List<Field<Strategy, ?>> BUDGET = List.of(AMOUNTS, PER, GROWTH, BASIS, CARRY_OVER);

    static final Field<Strategy, List<Double>> CARBON_PRICE = byPeriod(
                    "carbonPrice", "Price of a tonne of CO2", Strategy::carbonPrice)
            .meaning(
                    "One amount, or a list by period whose last repeats. It counts in the choices and the objective only.")
            .optional();
    static final Field<Strategy, List<Double>> EMISSION_LIMIT = byPeriod(
                    "emissionLimit", "Emission limit, tonnes of CO2 a period", Strategy::emissionLimit)
            .meaning("One amount, or a list by period whose last repeats. With it, the budget may be left out.")
            .optional();

    private StrategyFields() {}

    static List<Double> amounts(Source<Strategy> in, Field<Strategy, List<Double>> field) {
        List<Double> amounts = in.find(field);
        if (amounts != null && amounts.isEmpty()) {
            in.refuse(field.key(), field.equals(AMOUNTS) ? NO_BUDGET : NO_AMOUNT);
        }
        return Objects.requireNonNullElse(amounts, List.of());
    }

    static void checkHasLimit(Strategy strategy, Place at) {
        boolean needsOne = strategy.needsSearch() || strategy.type() == StrategyType.OLDEST_FIRST;
        if (needsOne
                && strategy.asBudgeted().isEmpty()
                && strategy.emissionLimit().isEmpty()) {
            at.field(AMOUNTS.key()).fault(NO_BUDGET);
        }
    }

    private static Field.Builder<Strategy, List<Double>> byPeriod(
            String key, String label, Function<Strategy, List<Double>> getter) {
        return Field.of(
                        key,
                        label,
                        ListOf.oneOrMore(Decimal.NOT_NEGATIVE, NO_AMOUNT),
                        (Strategy strategy) -> getter.apply(strategy).isEmpty() ? null : getter.apply(strategy))
                .whenBlank("none");
    }

    static Budget budget(Source<Strategy> in) {
        Budget budget =
                new Budget(amounts(in, AMOUNTS), in.get(PER), in.get(GROWTH), in.get(BASIS), in.get(CARRY_OVER));
        return budget.isLimit() ? budget : Budget.NONE;
    }

    private static <V> Function<Strategy, @Nullable V> ofBudget(Function<Budget, V> part) {
        return strategy ->
                strategy.asBudgeted().map(Strategy.Budgeted::budget).map(part).orElse(null);
    }

    private static void checkHorizon(int horizon, Place at) {
        int periods = at.enclosing(Scenario.class).periods();
        if (horizon < periods && periods <= Limits.HORIZON) {
            at.fault("Must be at least the %,d periods that are compared, but is %,d.", periods, horizon);
        } else {
            PERIODS.check(horizon, at);
        }
    }

    private static void checkAge(int age, Place at) {
        at.enclosing(Scenario.class).classes().stream()
                .filter(ClassChecks::hasAges)
                .min(Comparator.comparingInt(
                        each -> ClassChecks.endsAtLastAge(each) ? each.lastAge() : Integer.MAX_VALUE))
                .ifPresent(shortest -> ClassChecks.checkAge(shortest, age, at));
    }

    private static void checkGrowth(double growth, Place at) {
        Decimal.RATE.check(growth, at);
        if (growth != 0
                && at.enclosing(Strategy.Budgeted.class).budget().amounts().size() > 1) {
            at.fault("Growth applies to a single amount. Give one amount, or no growth.");
        }
    }
}
