package fleetplan.reports.plan;

import fleetplan.engine.compare.Standings;
import fleetplan.engine.internal.capital.FleetState;
import fleetplan.engine.internal.emissions.Tonnes;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Outcome;
import fleetplan.reports.EmissionReport;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a rule's plan would come to if it bought other options. */
public record RuleSwitch(PlanReport now, Outcome switched) {
    /** {@code change} is the subject, such as "Switching as units fall due". */
    public String sentence(String change, Optional<Strategy> target) {
        Wording words = now.words();
        Standings.Entry after = new Standings.Entry(now.entry().strategy(), switched);
        int periods = words.scenario().periods();
        List<String> effects = new ArrayList<>();
        double gain = after.measures().totalProfit() - now.entry().measures().totalProfit();
        if (gain != 0) {
            effects.add(words.gain(gain) + (words.costOnly() ? " to buy and run" : ""));
        }
        double saved = Tonnes.through(now.entry().outcome().projection(), periods)
                - Tonnes.through(switched.projection(), periods);
        if (saved != 0) {
            effects.add((saved > 0 ? "saves " : "adds ") + EmissionReport.tonnes(Math.abs(saved)) + " of CO2");
        }
        if (effects.isEmpty()) {
            return change + " changes nothing " + words.overPeriods() + ".";
        }
        return change + " " + Figures.names(effects) + " " + words.overPeriods() + "."
                + overdue(PlanReport.of(words, after).plan().closing())
                + target.flatMap(each -> EmissionReport.againstTarget(words, after, each))
                        .map(verdict -> " The plan then " + verdict + ".")
                        .orElse("");
    }

    /** Dearer units can take more than the budget has. */
    private String overdue(FleetState after) {
        long before = now.plan().closing().overdue();
        return after.overdue() == before
                ? ""
                : (now.budget().isPresent() ? " With the same budget it leaves " : " It leaves ")
                        + (after.overdue() == 0 ? "no unit" : Figures.units(after.overdue()))
                        + " overdue after " + now.lastYear() + ", against "
                        + (before == 0 ? "none" : Figures.count(before)) + ".";
    }
}
