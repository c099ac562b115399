package fleetplan.engine.budget;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AllowanceTest {
    private static final Scenario BY_QUARTER =
            PaperExample.scenario().toBuilder().step(Step.QUARTER).build();

    @Test
    void aLastPartYearHasAWholeYearsAmount() {
        Allowance allowance = Allowance.of(BY_QUARTER, new Strategy.OldestFirst("Oldest", 10, budget(false)));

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
        Constraints constraints = overTenQuarters(true);

        assertThat(constraints.excess(new double[] {10, 110, 85})).containsExactly(0, 0, 5);
        assertThat(constraints.differenced(constraints.byRow(constraints::bound)))
                .containsExactly(40, 80, 80);
    }

    @Test
    void moneyThatIsCarriedOverLosesOnlyTheFallInItsPrice() {
        double[] prices = {5, 3, 2};

        assertThat(overTenQuarters(false).slackPrice(prices, 0)).isEqualTo(5);
        assertThat(overTenQuarters(true).slackPrice(prices, 0)).isEqualTo(5 - 3);
        assertThat(overTenQuarters(true).slackPrice(prices, 2)).isEqualTo(2);
    }

    @Test
    void nothingIsCarriedFromOneLimitToTheNext() {
        Limit limit = Limit.of(BY_QUARTER, budget(true), 10);
        Constraints both = new Constraints(List.of(limit, limit), 10);

        assertThat(both.byRow(both::bound)).containsExactly(40, 120, 200, 40, 120, 200);
        assertThat(both.row(1, 5)).isEqualTo(4);
        assertThat(both.lastPeriod(5)).isEqualTo(10);
    }

    private static Constraints overTenQuarters(boolean carryOver) {
        return new Constraints(List.of(Limit.of(BY_QUARTER, budget(carryOver), 10)), 10);
    }

    private static Budget budget(boolean carryOver) {
        return new Budget(List.of(40.0, 80.0), Budget.Per.YEAR, 0, Budget.Basis.NET, carryOver);
    }
}
