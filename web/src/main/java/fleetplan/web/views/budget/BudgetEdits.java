package fleetplan.web.views.budget;

import fleetplan.engine.internal.advice.BudgetRules;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.reports.BudgetWords;
import fleetplan.text.Digits;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import fleetplan.web.editor.Additions;
import fleetplan.web.http.Refusal;
import fleetplan.web.ui.form.Form;
import fleetplan.web.workspace.Edit;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The changes that the Budget view's buttons make. A button's argument is a strategy's place, then perhaps an amount. */
final class BudgetEdits {
    static final String AMOUNT_FIELD = "planBudget";
    static final String GROWTH_FIELD = "planGrowth";
    static final String START = "budget-start";
    static final String CHANGE = "budget-change";
    static final String ADD_POINT = "budget-point";
    static final String USE_FLAT = "budget-flat";

    static final List<Edit> ALL = List.of(
            new Edit(START, (scenario, argument, form) -> start(scenario, form)),
            new Edit(CHANGE, (scenario, argument, form) -> change(scenario, planAt(scenario, argument), form)),
            new Edit(ADD_POINT, (scenario, argument, form) -> addPoint(scenario, argument)),
            new Edit(
                    USE_FLAT,
                    (scenario, argument, form) -> useFlat(scenario, planAt(scenario, argument), amountIn(argument))));

    private BudgetEdits() {}

    /** {@code place} is negative for a point that takes its terms from no strategy. */
    static String action(String edit, int place, double amount) {
        return edit + ":" + place + " " + Figures.exact(amount);
    }

    private static Scenario start(Scenario scenario, Form form) {
        Strategy.WithinBudget terms = BudgetRules.defaultTerms(scenario);
        return typed(scenario, terms.budget(), form, budget -> addWithBaseline(scenario, terms.horizon(), budget));
    }

    private static Scenario addWithBaseline(Scenario scenario, @Nullable Integer horizon, Budget budget) {
        Strategy.WithinBudget plan = new Strategy.WithinBudget("", horizon, budget);
        Scenario planned = Additions.strategy(scenario, "Best within budget", name -> plan.with(name, plan.horizon()));
        return BudgetRules.hasBaseline(scenario, plan)
                ? planned
                : Additions.strategy(
                        planned, "Oldest first", name -> new Strategy.OldestFirst(name, plan.horizon(), budget));
    }

    private static Scenario change(Scenario scenario, Strategy.WithinBudget plan, Form form) {
        return typed(scenario, plan.budget(), form, budget -> BudgetRules.withBudget(scenario, plan, budget));
    }

    private static Scenario typed(Scenario scenario, Budget terms, Form form, Function<Budget, Scenario> edit) {
        if (form.isBlank(AMOUNT_FIELD)) {
            form.refuse(AMOUNT_FIELD, "Enter a budget.");
        }
        Budget budget = new Budget(
                form.amounts(AMOUNT_FIELD, 0),
                terms.per(),
                form.percent(GROWTH_FIELD),
                terms.basis(),
                terms.carryOver());
        try {
            return form.isValid() ? edit.apply(budget) : scenario;
        } catch (InvalidScenarioException invalid) {
            form.refuse(invalid, path -> path.endsWith("budgetGrowth") ? GROWTH_FIELD : AMOUNT_FIELD);
            return scenario;
        }
    }

    private static Scenario useFlat(Scenario scenario, Strategy.WithinBudget plan, double amount) {
        return BudgetRules.withBudget(scenario, plan, plan.budget().withFlatAmount(amount));
    }

    private static Scenario addPoint(Scenario scenario, String argument) {
        Strategy.WithinBudget terms =
                argument.startsWith("-") ? BudgetRules.defaultTerms(scenario) : planAt(scenario, argument);
        Budget budget = terms.budget().yearly(amountIn(argument));
        String name = "Within " + new BudgetWords(new Wording(scenario), budget).describe();
        return Additions.strategy(
                scenario, name, free -> terms.withBudget(budget).with(free, terms.horizon()));
    }

    private static Strategy.WithinBudget planAt(Scenario scenario, String argument) {
        int place = Digits.parse(argument.replaceFirst("(?s) .*", "")).orElse(Integer.MAX_VALUE);
        return scenario.strategies().stream()
                .skip(place)
                .findFirst()
                .flatMap(Strategy::asSearched)
                .orElseThrow(() -> Refusal.badRequest("That strategy has changed meanwhile. Try again."));
    }

    private static double amountIn(String argument) {
        if (!argument.matches("-?\\d+ \\d{1,300}(\\.\\d+)?")) {
            throw Refusal.badRequest("There is no such budget to choose.");
        }
        return Double.parseDouble(argument.substring(argument.indexOf(' ') + 1));
    }
}
