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
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The fields of a {@link Strategy} and its {@link Budget}. {@link StrategyType} says which type has which. */
final class StrategyFields {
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
                    "budget", "Budget", ListOf.oneOrMore(Decimal.AMOUNT, "Enter a budget."), ofBudget(Budget::amounts))
            .meaning("One amount, or a list whose last amount repeats.")
            .hint("One amount, or one for each in turn: 500; 600; 650.")
            .required();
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

    private StrategyFields() {}

    static Budget budget(Source<Strategy> in) {
        return new Budget(in.get(AMOUNTS), in.get(PER), in.get(GROWTH), in.get(BASIS), in.get(CARRY_OVER));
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
