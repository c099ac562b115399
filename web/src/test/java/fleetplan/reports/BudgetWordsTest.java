package fleetplan.reports;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.budget.Allowance;
import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import fleetplan.tables.Chart;
import fleetplan.tables.TimeAxis;
import fleetplan.text.Wording;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BudgetWordsTest {
    private static final Budget YEARLY = Budget.flat(0).yearly(120);

    private static Wording monthly(YearMonth start) {
        return new Wording(PaperExample.scenario().toBuilder()
                .step(Step.MONTH)
                .start(start)
                .periods(18)
                .strategies(List.of(new Strategy.WithinBudget("Plan", null, YEARLY)))
                .build());
    }

    @ParameterizedTest
    @CsvSource({", Year 2", "2027-01, 2028", "2027-07, The year from Jul 2028"})
    void namesTheSecondYearOfAMonthlyScenario(YearMonth start, String label) {
        Wording words = monthly(start);
        Allowance allowance = Allowance.of(words.scenario(), (Strategy.Budgeted)
                words.scenario().strategies().get(0));

        assertThat(new BudgetWords(words, YEARLY).label(allowance, 1)).isEqualTo(label);
    }

    @Test
    void aLeastBudgetNeverReadsAsLessThanItIs() {
        assertThat(new BudgetWords(monthly(null), YEARLY).rateRoundedUp(8.429)).isEqualTo("8.5 a year");
    }

    @Test
    void aYearlyBudgetIsDrawnSpreadOverItsMonths() {
        TimeAxis years = TimeAxis.of(monthly(null));
        List<Strategy> plans = years.words().scenario().strategies();
        Chart.Series line = BudgetLines.of(years.byPeriod(), plans, 12).get(0);

        assertThat(line.name()).isEqualTo("Budget (average a month)");
        assertThat(line.values()).hasSize(18).containsOnly(10.0);
        assertThat(BudgetLines.of(years.byPeriod(), plans, 1)).isEmpty();
        assertThat(BudgetLines.of(years, plans, 120).get(0).values()).containsExactly(120.0, 60.0);
    }
}
