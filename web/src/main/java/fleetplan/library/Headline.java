package fleetplan.library;

import fleetplan.compute.OverloadedException;
import fleetplan.compute.Requester;
import fleetplan.compute.Solutions;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.solve.Result;
import fleetplan.text.Wording;

/** The chosen or leading strategy in one line, stored with each revision so that the list solves nothing. */
public final class Headline {
    private Headline() {}

    /** From the strategies that are ready within a moment; empty if the server is busy, which must not stop a save. */
    public static String soFar(Solutions solutions, Scenario scenario) {
        try {
            return of(solutions.of(scenario, Requester.takingWhatIsReady(scenario.name())));
        } catch (OverloadedException busy) {
            return "";
        }
    }

    private static String of(Result result) {
        Wording words = new Wording(result.scenario());
        Standings standings = Standings.of(result);
        return standings.entries().stream()
                .filter(entry -> entry.name().equals(result.scenario().choice().strategy()))
                .findFirst()
                .or(standings::longRunLeader)
                .map(leader -> leader.name() + ": " + words.outcome() + " of "
                        + words.money(words.shown(leader.measures().totalProfit())) + " over "
                        + words.steps(result.scenario().periods()))
                .orElse("");
    }
}
