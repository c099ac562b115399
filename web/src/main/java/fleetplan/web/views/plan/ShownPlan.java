package fleetplan.web.views.plan;

import fleetplan.compute.PlanCalculations;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Outcome;
import fleetplan.reports.RivalsReport;
import fleetplan.reports.plan.PlanReport;
import fleetplan.text.Wording;
import fleetplan.web.ui.Pickers;
import fleetplan.web.workspace.Focus;
import fleetplan.web.workspace.NoFigures;
import fleetplan.web.workspace.ViewRequest;
import gg.jte.Content;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Finds the plan that the Plan tab and the brief are about. */
final class ShownPlan {
    private ShownPlan() {}

    /** Says why not, where the strategy has no plan. */
    static Content show(ViewRequest request, Function<Standings.Entry, Content> view) {
        Strategy strategy = request.focus().plan();
        if (PlanEdits.chooses(request.pressed())) {
            request.focus().forgetViewed();
        }
        if (!request.scenario().anyRow(row -> row.count() > 0)) {
            return NoFigures.because(request.pickers(), Wording.NO_UNITS);
        }
        return request.focus()
                .outcome()
                .map(outcome -> view.apply(new Standings.Entry(strategy, outcome)))
                .orElseGet(
                        () -> NoFigures.because(request.pickers(strategyPicker(request)), whyNone(request, strategy)));
    }

    private static String whyNone(ViewRequest request, Strategy strategy) {
        return request.focus().solved().isPending()
                ? request.focus().whyNoOutcome()
                : strategy.name() + " has no plan within its "
                        + (strategy.emissionLimit().isEmpty() ? "budget" : "limits")
                        + ". The Money tab says what it would take.";
    }

    static boolean isChosen(ViewRequest request) {
        return request.scenario().choice().strategy() != null;
    }

    /** It offers nothing once a strategy is chosen. */
    static Pickers.Picker strategyPicker(ViewRequest request) {
        return isChosen(request)
                ? new Pickers.Picker(Focus.STRATEGY, "Strategy", List.of(), "")
                : request.focus().strategyPicker();
    }

    /** Empty for a plan with no budget. */
    static Optional<RivalsReport> rivals(ViewRequest request, Standings.Entry entry) {
        return entry.strategy()
                .asBudgeted()
                .flatMap(budgeted -> RivalsReport.of(request.result(), budgeted, request::outcomeOf));
    }

    /** The backlog's course, and whether it is kept by choice. */
    static String backlog(ViewRequest request, PlanReport report) {
        Strategy strategy = report.entry().strategy();
        Outcome unlimited = strategy.needsSearch()
                ? request.outcomeOf(strategy.withNoLimit())
                : report.entry().outcome();
        return report.backlog()
                + report.backlogByChoice(unlimited).map(why -> " " + why).orElse("");
    }

    /** What clearing the backlog by a year, from 0, would take; empty until that is worked out. */
    static Optional<String> clearing(ViewRequest request, PlanReport report, int year, PlanCalculations calculations) {
        int lastPeriod = report.plan().years().get(year).lastPeriod();
        return calculations
                .clearingBudget(
                        request.scenario(), report.department(), report.basis(), lastPeriod, request.requester())
                .map(amount -> report.clearing(year, amount));
    }
}
