package fleetplan.web.views.fund;

import fleetplan.engine.internal.advice.BudgetRules;
import fleetplan.engine.internal.fields.Field;
import fleetplan.engine.internal.fund.FundBudget;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Fund;
import fleetplan.engine.scenario.FundFields;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.text.Digits;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import fleetplan.web.editor.Additions;
import fleetplan.web.editor.RecordForm;
import fleetplan.web.http.Refusal;
import fleetplan.web.ui.form.Form;
import fleetplan.web.workspace.Edit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** The changes that the Fund view makes. */
final class FundEdits {
    static final String START = "fund-start";
    static final String REMOVE = "fund-remove";
    static final String MAKE_BUDGET = "fund-budget";
    static final String STRATEGY = "Within the fund";

    /** Its names are the format's paths, so that the scenario's own faults find their fields. */
    static final RecordForm<Fund> FORM = new RecordForm<>(
            FundFields.SHAPE,
            "fund",
            FundFields.SHAPE.fields().stream().<String>map(Field::key).toList());

    static final List<Edit> ALL = List.of(
            new Edit(Edit.AFTER_EDITOR, (scenario, argument, form) -> typed(scenario, form))
                    .clearing(FORM.keys().stream().map(FORM::nameOf).toArray(String[]::new)),
            new Edit(
                    START,
                    (scenario, argument, form) ->
                            scenario.toBuilder().fund(fundOf(scenario)).build()),
            new Edit(
                    REMOVE,
                    (scenario, argument, form) ->
                            scenario.toBuilder().fund(null).build()),
            new Edit(MAKE_BUDGET, FundEdits::makeBudget));

    private FundEdits() {}

    static Fund fundOf(Scenario scenario) {
        return Objects.requireNonNullElse(scenario.fund(), Fund.EMPTY);
    }

    /** {@code place} is that of the strategy whose terms it takes. The contribution stands in where the fund has none. */
    static String makeBudgetAction(int place, double contribution) {
        return MAKE_BUDGET + ":" + place + " " + Figures.exact(contribution);
    }

    /** The strategy that {@link #MAKE_BUDGET} added. */
    static Optional<Strategy.WithinBudget> planWithin(Scenario scenario) {
        return scenario.strategies().stream()
                .filter(each -> each.name().equals(STRATEGY))
                .findFirst()
                .flatMap(Strategy::asSearched);
    }

    /** Whether a strategy's budget is what the fund can pay. */
    static boolean follows(Scenario scenario, Strategy.WithinBudget plan) {
        return budgetOf(scenario, plan).filter(plan.budget()::equals).isPresent();
    }

    private static Optional<Budget> budgetOf(Scenario scenario, Strategy plan) {
        Fund fund = fundOf(scenario);
        return Optional.ofNullable(fund.contribution())
                .map(contribution -> FundBudget.of(fund, contribution, scenario.step(), scenario.horizonOf(plan)));
    }

    /** A budget that was made from the fund follows it, until the user edits that budget. */
    private static Scenario typed(Scenario scenario, Form form) {
        List<String> changed = FORM.keys().stream()
                .filter(key -> form.has(Edit.drawn(FORM.nameOf(key)))
                        && !form.typed(FORM.nameOf(key)).equals(form.typed(Edit.drawn(FORM.nameOf(key)))))
                .toList();
        if (changed.isEmpty()) {
            return scenario;
        }
        Fund fund = new RecordForm<>(FORM.shape(), FORM.name(), changed).read(form, fundOf(scenario));
        Scenario funded = scenario.toBuilder().fund(fund).build();
        return planWithin(scenario)
                .filter(plan -> follows(scenario, plan))
                .flatMap(plan -> budgetOf(funded, plan).map(budget -> withBudget(funded, plan, budget, form)))
                .orElse(funded);
    }

    private static Scenario makeBudget(Scenario scenario, String argument, Form form) {
        if (!argument.matches("\\d{1,3} \\d{1,300}(\\.\\d{1,300})?")) {
            throw Refusal.badRequest("There is no such budget to make.");
        }
        String[] parts = argument.split(" ", 2);
        Fund fund = fundOf(scenario);
        // The least contribution depends on the plan, so it is fixed before a plan is made to depend on it.
        Scenario funded = scenario.toBuilder()
                .fund(fund.contribution() == null ? fund.withContribution(Double.parseDouble(parts[1])) : fund)
                .build();
        Optional<Strategy.WithinBudget> existing = planWithin(funded);
        Strategy.WithinBudget terms = existing.or(() -> funded.strategies().stream()
                        .skip(Digits.parse(parts[0]).orElse(0))
                        .findFirst()
                        .flatMap(Strategy::asSearched))
                .orElseGet(() -> BudgetRules.defaultTerms(funded));
        Budget budget = budgetOf(funded, terms).orElseThrow();
        if (budget.amounts().get(0) < 0) {
            form.refuse(
                    MAKE_BUDGET,
                    "The fund is under its floor in " + new Wording(scenario).inSentence(1)
                            + " even if nothing is bought. Raise the contribution, or lower the floor.");
            return scenario;
        }
        return existing.isPresent()
                ? withBudget(funded, terms, budget, form)
                : refusingOn(
                        form,
                        funded,
                        () -> Additions.strategy(
                                funded,
                                STRATEGY,
                                name -> terms.withBudget(budget).with(name, terms.horizon())));
    }

    private static Scenario withBudget(Scenario scenario, Strategy.WithinBudget plan, Budget budget, Form form) {
        return refusingOn(form, scenario, () -> BudgetRules.withBudget(scenario, plan, budget));
    }

    private static Scenario refusingOn(Form form, Scenario unchanged, Supplier<Scenario> change) {
        try {
            return change.get();
        } catch (InvalidScenarioException invalid) {
            form.refuse(invalid, path -> MAKE_BUDGET);
            return unchanged;
        }
    }
}
