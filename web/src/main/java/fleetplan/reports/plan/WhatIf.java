package fleetplan.reports.plan;

import fleetplan.compute.PlanCalculations;
import fleetplan.compute.Requester;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.internal.fields.Field.Bearing;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.ScenarioFields;
import fleetplan.engine.solve.StrategyResult;
import fleetplan.reports.changes.Difference;
import fleetplan.reports.changes.Differences;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What unsaved changes are, and what they do to the plan.
 *
 * @param effect empty where the saved scenario has no such plan, or that is not ready
 */
public record WhatIf(String changes, String effect) {
    private static final int MAX_CHANGES = 3;
    private static final int MAX_VALUE_LENGTH = 36;

    /** Empty where nothing that bears on a plan or its report has changed. */
    public static Optional<WhatIf> of(
            PlanReport report, Scenario saved, PlanCalculations calculations, Requester requester) {
        Scenario before = assumptionsOf(saved);
        Scenario after = assumptionsOf(report.words().scenario());
        if (before.equals(after)) {
            return Optional.empty();
        }
        // A plan that the what-if added is held against the one that was chosen.
        String name = saved.strategyNames().contains(report.entry().name())
                ? report.entry().name()
                : saved.choice().strategy();
        String effect = saved.strategies().stream()
                .filter(strategy -> strategy.name().equals(name))
                .findFirst()
                .flatMap(strategy -> calculations
                        .solve(saved, strategy, "the plan as it was saved", requester)
                        .map(StrategyResult::outcome)
                        .map(outcome -> PlanReport.of(new Wording(saved), new Standings.Entry(strategy, outcome))))
                .map(was -> new WhatIfEffect(was, report).sentences())
                .orElse("");
        return Optional.of(new WhatIf(changes(Differences.between(before, after).lines()), effect));
    }

    private static Scenario assumptionsOf(Scenario scenario) {
        return ScenarioFields.keeping(scenario, Set.of(Bearing.PLAN, Bearing.REPORT))
                .build();
    }

    private static String changes(List<Difference> differences) {
        int rest = differences.size() - MAX_CHANGES;
        return differences.stream().limit(MAX_CHANGES).map(WhatIf::change).collect(Collectors.joining("; "))
                + (rest > 0 ? "; and " + Figures.count(rest, "other change", "other changes") : "") + ".";
    }

    /** Two long values are left out, since what differs may lie past the cut. */
    private static String change(Difference difference) {
        String what =
                (difference.owner().isEmpty() ? "" : brief(difference.owner()) + ", ") + difference.assumption() + ": ";
        if (difference.before().isEmpty() || difference.before().equals(Differences.ABSENT)) {
            return what + brief(difference.after());
        }
        boolean areLong =
                Math.min(difference.before().length(), difference.after().length()) > MAX_VALUE_LENGTH;
        return what + (areLong ? "changed" : brief(difference.before()) + " → " + brief(difference.after()));
    }

    private static String brief(String text) {
        return Figures.shortened(text, MAX_VALUE_LENGTH);
    }
}
