package fleetplan.web.views.budget;

import fleetplan.compute.Background;
import fleetplan.compute.Calculation;
import fleetplan.compute.Demand;
import fleetplan.compute.Solutions;
import fleetplan.compute.SolverFootprint;
import fleetplan.engine.compare.BudgetCurve;
import fleetplan.engine.internal.advice.BudgetRules;
import fleetplan.engine.internal.capital.LifeTradeOff;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.reports.BudgetWords;
import fleetplan.reports.BudgetedPlan;
import fleetplan.reports.RivalsReport;
import fleetplan.web.ui.ChartView;
import fleetplan.web.ui.NotedTable;
import fleetplan.web.ui.Pickers;
import fleetplan.web.ui.Templates;
import fleetplan.web.ui.form.Field;
import fleetplan.web.ui.form.Form;
import fleetplan.web.workspace.Edit;
import fleetplan.web.workspace.Focus;
import fleetplan.web.workspace.ResultView;
import fleetplan.web.workspace.ViewRequest;
import gg.jte.Content;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a budget costs, and what more or less money would buy. */
public final class BudgetView implements ResultView {
    /**
     * The view record.
     *
     * @param findings the first is the answer
     * @param scope which plan and what period the page is about, where either may surprise; may be empty
     * @param rivals null where there is no plan within a budget
     * @param curve null until it is worked out
     */
    public record Model(
            Pickers pickers,
            List<String> findings,
            String scope,
            BudgetForm form,
            List<ChartView> charts,
            @Nullable NotedTable rivals,
            @Nullable CurvePanel curve) {}

    /** The fields and the button that set a budget. */
    public record BudgetForm(Field amount, Field growth, String button, String action, String hint) {}

    private final Calculation<Scenario, BudgetCurve> curves;

    public BudgetView(Background background) {
        curves = background.calculation(
                (scenario, progress) -> BudgetCurve.of(
                        scenario, scenario.strategies().get(0).asSearched().orElseThrow(), progress),
                scenario -> new Demand(scenario, new SolverFootprint(scenario).toReplan(2, true), 0));
    }

    @Override
    public String slug() {
        return "budget";
    }

    @Override
    public String title() {
        return "Budget";
    }

    @Override
    public List<Edit> edits() {
        return BudgetEdits.ALL;
    }

    @Override
    public List<Content> notices(ViewRequest request) {
        return NoPlanNotice.of(request).stream()
                .map(notice -> Templates.of("views/budget/noPlan.jte", notice))
                .toList();
    }

    @Override
    public Content render(ViewRequest request) {
        int cameWith = request.focus().strategyIndex();
        Model model = model(request);
        if (chosenRule(request)
                .filter(request.scenario().strategies().get(cameWith)::equals)
                .isPresent()) {
            // The page is about another plan, but the fund and the other tabs are still about the chosen one.
            request.focus().pin(Focus.STRATEGY, Integer.toString(cameWith + 1));
        }
        return Templates.of("views/budget/budget.jte", model);
    }

    private Model model(ViewRequest request) {
        Pickers.Picker strategies = request.focus()
                .strategyPicker(
                        each -> each.needsSearch() && each.asBudgeted().isPresent(),
                        request.pressed().equals(BudgetEdits.START)
                                || request.pressed().equals(BudgetEdits.ADD_POINT));
        Strategy.WithinBudget strategy = request.focus().strategy().asSearched().orElse(null);
        if (strategy == null || !strategy.budget().isLimit()) {
            Strategy.WithinBudget terms = BudgetRules.defaultTerms(request.scenario());
            UnlimitedSpending unlimited = UnlimitedSpending.of(request, terms);
            return new Model(
                    request.pickers(strategies),
                    List.of(unlimited.sentence()),
                    RivalsReport.lookAhead(request.words(), terms).orElse(""),
                    startForm(request),
                    List.of(unlimited.chart(request)),
                    null,
                    curve(request, terms, -1));
        }
        int place = request.focus().strategyIndex();
        Optional<RivalsReport> rivals = RivalsReport.of(request.result(), strategy, request::outcomeOf);
        Optional<BudgetedPlan> plan = rivals.map(RivalsReport::searched);
        return new Model(
                strategy.budget().per() == Budget.Per.STEP
                        ? request.pickers(strategies, request.timeAxisPicker())
                        : request.pickers(strategies),
                plan.map(shown -> findings(shown, rivals.orElseThrow()))
                        .orElse(List.of(request.focus().whyNoOutcome())),
                scope(request, strategy),
                changeForm(request, strategy, place),
                plan.map(shown -> PlanCharts.of(request, shown)).orElse(List.of()),
                rivals.map(report -> new NotedTable(request.offer(report.comparableTable()), report.columnsNote()))
                        .orElse(null),
                curve(request, strategy, place));
    }

    private static String scope(ViewRequest request, Strategy plan) {
        return Stream.of(
                        chosenRule(request)
                                .map(
                                        rule -> "This page is about " + plan.name() + ". Your choice, " + rule.name()
                                                + ", replaces the oldest first with the same budget, and follows any change to it."),
                        RivalsReport.lookAhead(request.words(), plan))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" "));
    }

    /** The chosen strategy, where it replaces the oldest first with the budget of the plan on show. */
    private static Optional<Strategy> chosenRule(ViewRequest request) {
        Scenario scenario = request.scenario();
        Strategy shown = request.focus().strategy();
        return scenario.strategies().stream()
                .filter(each -> each.name().equals(scenario.choice().strategy()))
                .filter(chosen -> shown.needsSearch()
                        && shown.asBudgeted().isPresent()
                        && LifeTradeOff.isRuleOf(scenario, shown, chosen))
                .findFirst();
    }

    private static List<String> findings(BudgetedPlan plan, RivalsReport rivals) {
        return Stream.of(
                        Optional.of(plan.limitCost()),
                        rivals.againstOldestFirst(),
                        Optional.of(plan.proof()),
                        plan.whereMoneyHelps())
                .flatMap(Optional::stream)
                .toList();
    }

    private static BudgetForm startForm(ViewRequest request) {
        return form(
                request,
                "year",
                "",
                "",
                "Find the best plan",
                BudgetEdits.START,
                "This adds two strategies: the best plan within the budget, and oldest first as the yardstick.");
    }

    private static BudgetForm changeForm(ViewRequest request, Strategy.WithinBudget strategy, int place) {
        Budget budget = strategy.budget();
        return form(
                request,
                new BudgetWords(request.words(), budget).window(),
                budget.amounts().stream().map(Form::textOf).collect(Collectors.joining("; ")),
                budget.growth() == 0 ? "" : Form.percentOf(budget.growth()),
                "Change the budget",
                BudgetEdits.CHANGE + ":" + place,
                "Carry-over and what is charged are set under Assumptions, Strategies.");
    }

    private static BudgetForm form(
            ViewRequest request,
            String window,
            String amount,
            String growth,
            String button,
            String action,
            String hint) {
        return new BudgetForm(
                request.field(BudgetEdits.AMOUNT_FIELD, request.words().inCurrency("Budget a " + window), amount)
                        .number(),
                request.field(BudgetEdits.GROWTH_FIELD, "Growing by, % a year", growth)
                        .number()
                        .placeholder("0"),
                button,
                action,
                "One amount, or one for each " + window + " in turn: 500; 600; 650. " + hint);
    }

    private @Nullable CurvePanel curve(ViewRequest request, Strategy.WithinBudget terms, int place) {
        Strategy anyAmount = terms.withBudget(terms.budget().yearly(0));
        return request.requester()
                .ask(curves, Solutions.planInputs(request.scenario(), anyAmount), "what other budgets buy")
                .filter(curve -> !curve.points().isEmpty())
                .map(curve -> CurvePanel.of(request, curve, terms, place))
                .orElse(null);
    }
}
