package fleetplan.web.pages.history;

import fleetplan.engine.compare.Standings;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.solve.Result;
import fleetplan.persistence.scenarios.RevisionInfo;
import fleetplan.text.Wording;
import java.util.Optional;

/**
 * One of the two revisions that are compared.
 *
 * @param label the short name that tells it from the other
 * @param title the label, with the scenario's name where that helps
 */
record Side(String label, String title, RevisionInfo revision, Result result) {
    Scenario scenario() {
        return result.scenario();
    }

    Wording words() {
        return new Wording(scenario());
    }

    /** Empty where it has no such strategy, or that has no plan. */
    Optional<Standings.Entry> strategy(String name) {
        return Standings.of(result).entry(name);
    }

    Optional<Standings.Entry> strategyOrLeader(String name) {
        return strategy(name).or(Standings.of(result)::longRunLeader);
    }
}
