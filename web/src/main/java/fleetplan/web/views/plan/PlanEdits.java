package fleetplan.web.views.plan;

import fleetplan.engine.internal.capital.LifeTradeOff;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.web.editor.Additions;
import fleetplan.web.http.Refusal;
import fleetplan.web.ui.Option;
import fleetplan.web.workspace.Edit;
import java.util.List;

/** The buttons that choose a plan. A button's argument is a strategy's number. */
final class PlanEdits {

    static final List<Edit> ALL = List.of(
            new Edit(Edit.ADOPT, (scenario, number, form) -> choosing(scenario, numbered(scenario, number))),
            new Edit(
                    Edit.KEEP_TO_LIVES,
                    (scenario, number, form) -> keepingToLives(scenario, numbered(scenario, number))));

    private PlanEdits() {}

    /** Chooses the rule that keeps to service lives with the money of the strategy at this place. */
    static String keepToLives(int place) {
        return Edit.KEEP_TO_LIVES + ":" + (place + 1);
    }

    static boolean chooses(String edit) {
        return edit.equals(Edit.ADOPT) || edit.equals(Edit.KEEP_TO_LIVES);
    }

    private static Scenario keepingToLives(Scenario before, Strategy best) {
        Scenario scenario = LifeTradeOff.forRule(before, best);
        Strategy rule = LifeTradeOff.ruleFor(scenario, best);
        if (scenario.strategies().contains(rule)) {
            return choosing(scenario, rule);
        }
        Scenario added = Additions.strategy(
                scenario,
                rule.asBudgeted().isPresent() ? "Service lives within budget" : "Service-life rule",
                name -> rule.with(name, rule.horizon()));
        return choosing(added, added.strategies().get(added.strategies().size() - 1));
    }

    private static Scenario choosing(Scenario scenario, Strategy strategy) {
        return scenario.toBuilder()
                .choice(scenario.choice().withStrategy(strategy.name()))
                .build();
    }

    private static Strategy numbered(Scenario scenario, String number) {
        return Option.chosenFrom(scenario.strategies(), number)
                .orElseThrow(() -> Refusal.badRequest("That strategy has changed meanwhile. Try again."));
    }
}
