package fleetplan.web.views.emissions;

import fleetplan.engine.compare.Standings;
import fleetplan.engine.internal.alternatives.Alternatives;
import fleetplan.engine.internal.alternatives.RuleOptions;
import fleetplan.engine.internal.capital.FleetState;
import fleetplan.engine.internal.capital.LifeTradeOff;
import fleetplan.engine.internal.emissions.EmissionTarget;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.reports.EmissionReport;
import fleetplan.reports.plan.LifeTradeOffWords;
import fleetplan.reports.plan.PlanReport;
import fleetplan.reports.plan.RuleSwitch;
import fleetplan.text.Figures;
import fleetplan.web.ui.Proposal;
import fleetplan.web.workspace.Edit;
import fleetplan.web.workspace.ViewRequest;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How to cut emissions and still keep to service lives.
 *
 * @param againstChosen empty unless a target's plan is on show and a rule is chosen
 */
public record LivesPanel(String againstChosen, @Nullable Proposal proposal) {
    static final LivesPanel NONE = new LivesPanel("", null);

    private static final String AS_DUE = " to the cleaner alternatives as units fall due";

    static LivesPanel of(ViewRequest request, Standings.Entry shown) {
        if (!Alternatives.areWeighedBy(shown.strategy())) {
            return new LivesPanel(
                    "", switching(request, shown, EmissionTarget.latestIn(request.scenario()), "Switching" + AS_DUE));
        } else if (!LifeTradeOff.weighsEmissions(shown.strategy())) {
            return NONE;
        }
        PlanReport report = PlanReport.of(request.words(), shown);
        Optional<Strategy> target = Optional.of(shown.strategy())
                .filter(strategy -> !strategy.emissionLimit().isEmpty());
        return Optional.ofNullable(request.scenario().choice().strategy())
                .flatMap(Standings.of(request.result())::entry)
                .filter(chosen -> !Alternatives.areWeighedBy(chosen.strategy()))
                .map(chosen -> new LivesPanel(
                        againstChosen(report, chosen, target),
                        switching(request, chosen, target, "Keeping that choice and switching" + AS_DUE)))
                .orElseGet(() -> new LivesPanel("", keepingToLives(request, report)));
    }

    private static String againstChosen(PlanReport report, Standings.Entry chosen, Optional<Strategy> target) {
        FleetState own = report.plan().closing();
        long left = PlanReport.of(report.words(), chosen).plan().closing().overdue();
        Optional<String> verdict = target.flatMap(each -> EmissionReport.againstTarget(report.words(), chosen, each));
        String choice = "Your choice, " + chosen.name() + ", ";
        if (own.overdue() <= left) {
            return verdict.map(words -> choice + words + ".").orElse("");
        }
        return "This plan lets the fleet age: it leaves " + Figures.units(own.overdue()) + " overdue after "
                + report.lastYear() + ", a backlog of " + report.words().spoken(own.backlog()) + ". " + choice
                + "leaves " + (left == 0 ? "none" : Figures.count(left)) + "."
                + verdict.map(words -> " It " + words + ".").orElse("");
    }

    /** Null where the rule takes every cleaner alternative already. */
    private static @Nullable Proposal switching(
            ViewRequest request, Standings.Entry rule, Optional<Strategy> target, String change) {
        Scenario cleanest = RuleOptions.takingCleanest(request.scenario());
        if (cleanest.equals(request.scenario())) {
            return null;
        }
        return new Proposal(
                new RuleSwitch(PlanReport.of(request.words(), rule), request.outcomeOf(cleanest, rule.strategy()))
                        .sentence(change, target),
                "Switch as units fall due",
                Edit.TAKE_CLEANEST + ":");
    }

    private static @Nullable Proposal keepingToLives(ViewRequest request, PlanReport report) {
        return LifeTradeOff.of(request.result(), report.entry(), request::outcomeOf)
                .map(tradeOff -> new Proposal(
                        new LifeTradeOffWords(report, tradeOff).ofBest(),
                        "Keep to service lives",
                        Edit.KEEP_TO_LIVES + ":" + (request.focus().strategyIndex() + 1)))
                .orElse(null);
    }
}
