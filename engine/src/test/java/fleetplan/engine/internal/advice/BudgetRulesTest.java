package fleetplan.engine.internal.advice;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import java.util.List;
import org.junit.jupiter.api.Test;

class BudgetRulesTest {
    @Test
    void aFirstBudgetLooksAsFarAsOtherStrategiesButAtMostHalfAsFarAgain() {
        assertThat(BudgetRules.defaultTerms(sixYears(new Strategy.Optimal("A", 6)))
                        .horizon())
                .isNull();
        assertThat(BudgetRules.defaultTerms(sixYears(new Strategy.Optimal("A", 8)))
                        .horizon())
                .isEqualTo(8);
        assertThat(BudgetRules.defaultTerms(sixYears(new Strategy.Optimal("A", 10)))
                        .horizon())
                .isEqualTo(9);
    }

    @Test
    void onlyOldestFirstWithTheSameMoneyFollowsAChangeOfBudget() {
        Strategy.WithinBudget plan = new Strategy.WithinBudget("Plan", null, yearly(20));
        Strategy poorer = new Strategy.OldestFirst("Poorer", null, yearly(10));
        Strategy twin = new Strategy.WithinBudget("Twin", null, yearly(20));
        Scenario scenario = sixYears(plan, new Strategy.OldestFirst("Baseline", null, yearly(20)), poorer, twin);

        assertThat(BudgetRules.hasBaseline(scenario, plan)).isTrue();
        assertThat(BudgetRules.hasBaseline(sixYears(plan, poorer, twin), plan)).isFalse();
        assertThat(BudgetRules.withBudget(scenario, plan, yearly(30)).strategies())
                .containsExactly(
                        new Strategy.WithinBudget("Plan", null, yearly(30)),
                        new Strategy.OldestFirst("Baseline", null, yearly(30)),
                        poorer,
                        twin);
    }

    @Test
    void bindingWindowsComeByShadowPriceWithoutNegligibleOnes() {
        assertThat(BudgetRules.bindingWindows(List.of(0.1, 0.0009, 0.4, 0.0, 0.001)))
                .containsExactly(2, 0, 4);
    }

    private static Scenario sixYears(Strategy... strategies) {
        return PaperExample.scenario().toBuilder()
                .strategies(List.of(strategies))
                .build();
    }

    private static Budget yearly(double amount) {
        return new Budget(List.of(amount), Budget.Per.YEAR, 0, Budget.Basis.NET, false);
    }
}
