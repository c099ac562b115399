package fleetplan.web.views.emissions;

import fleetplan.compute.Background;
import fleetplan.compute.Calculation;
import fleetplan.compute.Demand;
import fleetplan.compute.Solutions;
import fleetplan.compute.SolverFootprint;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.internal.alternatives.Alternatives;
import fleetplan.engine.internal.emissions.EmissionCurve;
import fleetplan.engine.internal.emissions.EmissionTarget;
import fleetplan.engine.internal.emissions.Tonnes;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Outcome;
import fleetplan.reports.BudgetWords;
import fleetplan.reports.BudgetedPlan;
import fleetplan.reports.EmissionReport;
import fleetplan.reports.RivalsReport;
import fleetplan.reports.plan.PlanReport;
import fleetplan.tables.Chart;
import fleetplan.tables.TimeAxis;
import fleetplan.text.Wording;
import fleetplan.web.ui.ChartView;
import fleetplan.web.ui.NotedTable;
import fleetplan.web.ui.Pickers;
import fleetplan.web.ui.Templates;
import fleetplan.web.ui.form.Field;
import fleetplan.web.workspace.Edit;
import fleetplan.web.workspace.NoFigures;
import fleetplan.web.workspace.ResultView;
import fleetplan.web.workspace.Slugs;
import fleetplan.web.workspace.ViewRequest;
import gg.jte.Content;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a plan emits, what a target costs, and the cost of each tonne saved. */
public final class EmissionsView implements ResultView {
    /**
     * The view record.
     *
     * @param findings the first is the answer
     * @param adoption null unless the strategy meets a target and another one is chosen
     * @param course null where the strategy has no plan
     * @param rivals null where the strategy has no emission limit
     * @param curve null until it is worked out
     */
    public record Model(
            Pickers pickers,
            List<String> findings,
            LivesPanel lives,
            @Nullable Adoption adoption,
            TargetForm form,
            @Nullable ChartView course,
            @Nullable NotedTable rivals,
            @Nullable CurvePanel curve) {}

    /** The name of the chosen strategy, and the edit that chooses the one on show instead. */
    public record Adoption(String chosen, String action) {}

    /** The field and the button that set a target. */
    public record TargetForm(Field target, String action, String hint) {}

    private final Calculation<Scenario, EmissionCurve> curves;

    public EmissionsView(Background background) {
        curves = background.calculation(
                (scenario, progress) -> EmissionCurve.of(scenario, scenario.longestHorizon(), progress),
                scenario -> new Demand(scenario, new SolverFootprint(scenario).toReplan(1, false), 0));
    }

    @Override
    public String slug() {
        return Slugs.EMISSIONS;
    }

    @Override
    public String title() {
        return "Emissions";
    }

    @Override
    public boolean appliesTo(Scenario scenario) {
        return scenario.hasEmissions();
    }

    @Override
    public List<Edit> edits() {
        return EmissionEdits.ALL;
    }

    @Override
    public Content render(ViewRequest request) {
        Scenario scenario = request.scenario();
        if (!appliesTo(scenario)) {
            return NoFigures.because(
                    request.pickers(), "No class has emissions. Enter them with a class's energy, under Assumptions.");
        }
        boolean added = request.refusedFields().isEmpty()
                && List.of(EmissionEdits.ADD_TARGET, EmissionEdits.ADD_POINT).contains(request.pressed());
        if (hasJustChosenARule(request)) {
            request.focus().plan();
            request.focus().forgetViewed();
        }
        Pickers pickers = request.pickers(request.focus().strategyPicker(any -> true, added), request.timeAxisPicker());
        Optional<Projection> plan = request.focus().outcome().map(Outcome::projection);
        Optional<RivalsReport> rivals = request.focus()
                .strategy()
                .asSearched()
                .filter(strategy -> !strategy.emissionLimit().isEmpty())
                .flatMap(strategy -> RivalsReport.of(request.result(), strategy, request::outcomeOf));
        double today = Tonnes.today(request.result().cash());
        LivesPanel lives =
                shown(request).map(entry -> LivesPanel.of(request, entry)).orElse(LivesPanel.NONE);
        return Templates.of(
                "views/emissions/emissions.jte",
                new Model(
                        pickers,
                        plan.map(shown -> findings(request, shown, today, rivals, lives))
                                .orElse(List.of(request.focus().whyNoOutcome())),
                        lives,
                        plan.flatMap(shown -> adoption(request)).orElse(null),
                        form(request, today),
                        plan.map(shown -> request.offer(course(request, shown))).orElse(null),
                        rivals.map(report -> new NotedTable(request.offer(report.table()), report.note()))
                                .orElse(null),
                        request.requester()
                                .ask(
                                        curves,
                                        EmissionCurve.emittingPart(
                                                Solutions.planInputs(scenario, EmissionEdits.pricedAt(scenario, 0))),
                                        "the cost of cleaner plans")
                                .map(curve -> CurvePanel.of(request, curve))
                                .orElse(null)));
    }

    /** From a target's plan, these buttons are about the chosen rule. */
    private static boolean hasJustChosenARule(ViewRequest request) {
        return List.of(Edit.KEEP_TO_LIVES, Edit.TAKE_CLEANEST).contains(request.pressed())
                && Alternatives.areWeighedBy(request.focus().strategy());
    }

    private static Optional<Standings.Entry> shown(ViewRequest request) {
        return request.focus()
                .outcome()
                .map(outcome -> new Standings.Entry(request.focus().strategy(), outcome));
    }

    private static List<String> findings(
            ViewRequest request, Projection plan, double today, Optional<RivalsReport> rivals, LivesPanel lives) {
        Wording words = request.words();
        Strategy strategy = request.focus().strategy();
        int last = lastShown(request.scenario(), strategy);
        List<String> findings = new ArrayList<>();
        TimeAxis axis = request.timeAxis().over(last);
        // The last point that is whole, so that it can be held against today's rate.
        int point = last / axis.periodsEach() - 1;
        String when = axis.labels().get(point);
        findings.add("Under " + strategy.name() + " the fleet emits "
                + EmissionReport.tonnes(axis.sums(plan::emissions).get(point)) + " of CO2 in "
                + (words.scenario().start() == null ? when.toLowerCase(Locale.ROOT) : when) + ", against "
                + EmissionReport.tonnes(today * axis.periodsEach()) + " a " + axis.unit() + " today.");
        shown(request)
                .flatMap(entry -> PlanReport.of(words, entry).ruleAgainstTarget())
                .ifPresent(findings::add);
        EmissionReport.leftOut(request.scenario()).ifPresent(findings::add);
        if (!strategy.emissionLimit().isEmpty()) {
            findings.add("Its limit is " + EmissionReport.limit(words, strategy) + ".");
            // That cost is against a best plan, which says nothing to someone who chose a rule.
            rivals.filter(any -> lives.againstChosen().isEmpty())
                    .flatMap(RivalsReport::emissionLimitCost)
                    .ifPresent(findings::add);
            rivals.map(RivalsReport::searched).map(BudgetedPlan::proof).ifPresent(findings::add);
        }
        return findings;
    }

    private static Optional<Adoption> adoption(ViewRequest request) {
        Strategy shown = request.focus().strategy();
        return Optional.ofNullable(request.scenario().choice().strategy())
                .filter(chosen -> !shown.emissionLimit().isEmpty() && !chosen.equals(shown.name()))
                .map(chosen ->
                        new Adoption(chosen, Edit.adopting(request.focus().strategyIndex())));
    }

    /** A target may lie past the reported periods. */
    private static int lastShown(Scenario scenario, Strategy strategy) {
        return Math.min(
                scenario.horizonOf(strategy),
                Math.max(scenario.periods(), strategy.emissionLimit().size()));
    }

    private static Chart course(ViewRequest request, Projection plan) {
        Strategy strategy = request.focus().strategy();
        TimeAxis axis = request.timeAxis().over(lastShown(request.scenario(), strategy));
        List<Chart.Series> series = new ArrayList<>();
        series.add(new Chart.Series(
                strategy.name(), request.focus().strategyIndex(), Chart.Look.BAR, axis.sums(plan::emissions)));
        Optional<Strategy> limited = Alternatives.areWeighedBy(strategy)
                ? Optional.of(strategy).filter(own -> !own.emissionLimit().isEmpty())
                : EmissionTarget.latestIn(request.scenario());
        limited.ifPresent(target -> series.add(new Chart.Series(
                "Limit", Chart.NEUTRAL, Chart.Look.STEPS, axis.sums(period -> Tonnes.allowed(target, period)))));
        return new Chart("emissions", "Emissions by " + axis.unit() + " (tonnes of CO2)", axis.labels(), series);
    }

    private static TargetForm form(ViewRequest request, double today) {
        Strategy strategy = request.focus().strategy();
        Wording words = request.words();
        return new TargetForm(
                request.field(EmissionEdits.TARGET_FIELD, "Emission target", "")
                        .placeholder(EmissionEdits.example(request.scenario())),
                EmissionEdits.ADD_TARGET + ":" + request.focus().strategyIndex(),
                "Half, a percentage less than today's "
                        + EmissionReport.tonnes(today * words.scenario().step().perYear())
                        + " a year, or tonnes a year, and by when. This adds the best plan that meets the target from then on, "
                        + strategy.asBudgeted()
                                .map(Strategy.Budgeted::budget)
                                .filter(Budget::isLimit)
                                .map(budget -> "with a budget of " + new BudgetWords(words, budget).describe() + ".")
                                .orElse("with no limit on money."));
    }
}
