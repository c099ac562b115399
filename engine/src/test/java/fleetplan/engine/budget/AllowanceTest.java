package fleetplan.engine.budget;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AllowanceTest {
    @Test
    void aLastPartYearHasAWholeYearsAmount() {
        Allowance allowance = overTenQuarters(false);

        assertThat(allowance.isByPeriod()).isFalse();
        assertThat(IntStream.range(0, allowance.windows()).map(allowance::firstPeriod))
                .containsExactly(1, 5, 9);
        assertThat(IntStream.range(0, allowance.windows()).map(allowance::lastPeriod))
                .containsExactly(4, 8, 10);
        assertThat(IntStream.of(4, 5, 10).mapToDouble(allowance::evenShare)).containsExactly(10.0, 20.0, 20.0);
    }

    @Test
    void aFlatAmountCoversThePeakOrUnderCarryOverTheHighestRunningAverage() {
        double[] spending = {10, 50, 0};

        assertThat(overTenQuarters(false).flatAmountFor(spending)).isEqualTo(50);
        assertThat(overTenQuarters(true).flatAmountFor(spending)).isEqualTo(30);
    }

    @Test
    void carryOverHoldsRunningTotalsAgainstEachOther() {
        Allowance allowance = overTenQuarters(true);

        assertThat(allowance.excess(new double[] {10, 110, 85})).containsExactly(0, 0, 5);
        assertThat(allowance.uncounted(allowance.limits())).containsExactly(40, 80, 80);
    }

    @Test
    void moneyThatIsCarriedOverLosesOnlyTheFallInItsPrice() {
        double[] prices = {5, 3, 2};

        assertThat(overTenQuarters(false).lapsingPrice(prices, 0)).isEqualTo(5);
        assertThat(overTenQuarters(true).lapsingPrice(prices, 0)).isEqualTo(5 - 3);
        assertThat(overTenQuarters(true).lapsingPrice(prices, 2)).isEqualTo(2);
    }

    private static Allowance overTenQuarters(boolean carryOver) {
        Budget budget = new Budget(List.of(40.0, 80.0), Budget.Per.YEAR, 0, Budget.Basis.NET, carryOver);
        return Allowance.of(
                PaperExample.scenario().toBuilder().step(Step.QUARTER).build(),
                new Strategy.OldestFirst("Oldest", 10, budget));
    }
}
