package fleetplan.library;

import fleetplan.compute.OverloadedException;
import fleetplan.compute.Requester;
import fleetplan.compute.Solutions;
import fleetplan.engine.compare.BudgetRivals;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.internal.textbook.TextbookProblem;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Result;
import fleetplan.text.NumberStyle;
import fleetplan.text.Wording;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The chosen or leading strategy in one line, stored with each revision so that the list solves nothing. */
public final class Headline {
    /** The figures come after the strategy's name, which may hold anything. */
    private static final Pattern NAME_AND_FIGURES = Pattern.compile("(?s)(.*: (?:profit|cost|value|budget) of )(.*)");

    private Headline() {}

    /** A stored headline, which is in the plain style, in the reader's. */
    public static String shown(String stored) {
        Matcher parts = NAME_AND_FIGURES.matcher(stored);
        return parts.matches() ? parts.group(1) + NumberStyle.current().restyle(parts.group(2)) : stored;
    }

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
        if (TextbookProblem.isWhole(result.scenario())) {
            Standings.Entry only = standings.entries().get(0);
            return only.name() + ": " + (words.costOnly() ? "cost" : "value") + " of "
                    + words.money(words.shown(only.measures().objective())) + words.inTodaysMoney() + " "
                    + words.overPeriods();
        }
        Optional<Strategy.Budgeted> budgeted = BudgetRivals.leading(result.scenario());
        Optional<Standings.Entry> subject = budgeted.map(Strategy::name)
                .or(() -> Optional.ofNullable(result.scenario().choice().strategy()))
                .flatMap(standings::entry);
        if (subject.isEmpty() && budgeted.isPresent()) {
            // Its plan is still being searched for, and another strategy's figures would mislead.
            Budget budget = budgeted.get().budget();
            return budgeted.get().name() + ": budget of "
                    + words.round(budget.amounts().get(0)) + " in the first " + words.window(budget);
        }
        return subject.or(standings::longRunLeader)
                .map(leader -> leader.name() + ": " + words.outcome() + " of "
                        + words.spoken(words.shown(leader.measures().totalProfit())) + words.inCash() + " "
                        + words.overPeriods())
                .orElse("");
    }
}
