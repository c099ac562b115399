package fleetplan.reports;

import fleetplan.engine.compare.BudgetRivals;
import fleetplan.engine.internal.advice.DecisionRules;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Outcome;
import fleetplan.engine.solve.Result;
import java.util.Optional;
import java.util.function.Function;

/**
 * The strategies that a choice is between. Beside a plan with a budget, they are those that fit the same budget.
 *
 * @param result has a plan for these alone
 * @param rivals empty where every strategy contends
 */
public record Contenders(Result result, Optional<RivalsReport> rivals) {
    public static Contenders all(Result result) {
        return new Contenders(result, Optional.empty());
    }

    public static Contenders of(Result result, Function<Strategy, Outcome> outcomeOf) {
        return BudgetRivals.leading(result.scenario())
                .flatMap(plan -> RivalsReport.of(result, plan, outcomeOf))
                .map(rivals -> new Contenders(DecisionRules.among(result, rivals.contenders()), Optional.of(rivals)))
                .orElse(all(result));
    }

    public String answer(TradeOffReport tradeOffs) {
        return rivals.map(each -> tradeOffs.ranking().size() == 1
                        ? "No other strategy keeps to the budget of "
                                + each.rivals().plan().name() + "."
                        : "With the same budget, " + tradeOffs.answer())
                .orElseGet(tradeOffs::answer);
    }

    /** What is left out; empty where nothing is. */
    public String footnote() {
        return rivals.map(RivalsReport::footnote).orElse("");
    }
}
