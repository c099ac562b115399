package fleetplan.web.views.plan;

import fleetplan.engine.compare.Standings;
import fleetplan.engine.internal.capital.LifeTradeOff;
import fleetplan.reports.plan.LifeTradeOffWords;
import fleetplan.reports.plan.PlanReport;
import fleetplan.web.workspace.Edit;
import fleetplan.web.workspace.ViewRequest;
import java.util.Optional;

/**
 * The view of the choice between the cheapest plan and keeping to service lives, with the button that takes the other.
 *
 * @param letsFleetAge whether the plan on show is the cheapest
 */
public record LivesChoice(LifeTradeOff tradeOff, boolean letsFleetAge, String sentence, String button, String action) {
    /** Empty where the two differ little, and for a department, since the choice is the whole fleet's. */
    static Optional<LivesChoice> of(ViewRequest request, PlanReport report) {
        return report.department().isPresent()
                ? Optional.empty()
                : LifeTradeOff.of(request.result(), report.entry(), request::outcomeOf)
                        .map(tradeOff -> of(new LifeTradeOffWords(report, tradeOff)));
    }

    private static LivesChoice of(LifeTradeOffWords words) {
        Standings.Entry best = words.tradeOff().best().entry();
        int place = words.report().words().scenario().strategyNames().indexOf(best.name());
        return best.name().equals(words.report().entry().name())
                ? new LivesChoice(
                        words.tradeOff(), true, words.ofBest(), "Keep to service lives", PlanEdits.keepToLives(place))
                : new LivesChoice(
                        words.tradeOff(), false, words.ofRule(), "Choose " + words.bestName(), Edit.adopting(place));
    }
}
