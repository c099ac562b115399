package fleetplan.engine.budget;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Solver;
import fleetplan.engine.solve.StrategyResult;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The paper's six machines over eight years; the figures were proved by HiGHS on the plain integer program. */
class PaperBudgetTest {
    private static StrategyResult solve(double amount, Budget.Basis basis, boolean carryOver) {
        Budget budget = new Budget(List.of(amount), Budget.Per.STEP, 0, basis, carryOver);
        return new Solver(PaperExample.scenario()).solve(new Strategy.WithinBudget("Budget", 8, budget));
    }

    @ParameterizedTest
    @CsvSource({
        "12, NET, false, 241",
        "22, NET, false, 242",
        "24, NET, false, 243",
        "9, NET, true, 236",
        "28, GROSS, false, 243"
    })
    void provesTheBestPlan(double amount, Budget.Basis basis, boolean carryOver, double objective) {
        StrategyResult result = solve(amount, basis, carryOver);

        assertThat(result.report().status()).isEqualTo(BudgetReport.Status.OPTIMAL);
        assertThat(result.outcome().measures().objective()).isEqualTo(objective);
        assertThat(((BudgetReport.Planned) result.report()).bound()).isEqualTo(objective);
    }

    @Test
    void elevenAYearIsProvedTooLittleAndTwelveIsOffered() {
        assertThat(solve(11, Budget.Basis.NET, false).report()).isEqualTo(new BudgetReport.NoPlan(true, 12));
    }
}
