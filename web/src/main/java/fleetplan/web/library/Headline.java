package fleetplan.web.library;

import fleetplan.engine.compare.Standings;
import fleetplan.engine.solve.Result;
import fleetplan.web.text.Wording;

/** A scenario's result in one line, which is stored with each revision so that the list solves nothing. */
public final class Headline {
    private Headline() {}

    public static String of(Result result) {
        Wording words = new Wording(result.scenario());
        return Standings.of(result)
                .longRunLeader()
                .map(leader -> leader.name() + ": " + words.outcome() + " of "
                        + words.money(words.shown(leader.measures().totalProfit())) + " over "
                        + words.steps(result.scenario().periods()))
                .orElse("");
    }
}
