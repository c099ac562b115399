package fleetplan.reports;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.internal.fund.Charge;
import fleetplan.engine.internal.fund.FundLedger;
import fleetplan.engine.scenario.Fund;
import fleetplan.engine.scenario.Step;
import fleetplan.tables.Table;
import fleetplan.text.NumberParser;
import fleetplan.text.Wording;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class FundWordsTest {
    private static final Fund FUND = new Fund(3e6, 0, 1e6, 0, null);

    @Test
    void saysWhatTheFundNeeds() {
        assertThat(words(FUND, Step.YEAR).sentence())
                .isEqualTo("The fund needs $2.5m a year to pay for the plan through 2032 and keep its floor of $1m.");
        assertThat(words(FUND, Step.YEAR).course())
                .isEqualTo("It opens at $3m, is lowest in 2030 at $1m, and ends 2032 at $4m.");
        assertThat(words(new Fund(2e7, 0, 0, 0, null), Step.YEAR).sentence())
                .isEqualTo("The fund needs no contribution to pay for the plan through 2032.");
    }

    @Test
    void saysHowTheUsersOwnContributionFares() {
        assertThat(words(FUND.withContribution(1e6), Step.YEAR).sentence())
                .startsWith(
                        "With $1m a year the fund falls under its floor in 2028 and runs dry in 2030. It needs $2.5m");
        assertThat(words(FUND.withContribution(2.49e6), Step.YEAR).sentence())
                .contains("falls under its floor in 2030, but does not run dry. It needs $2,500,000 a year");
        assertThat(words(FUND.withContribution(3e6), Step.YEAR).sentence())
                .endsWith("keep its floor of $1m. The least that will do is $2.5m a year.");
    }

    @Test
    void aContributionThatIsSaidToBeEnoughIs() {
        for (double opening = 0; opening < 9e6; opening += 123_457) {
            Fund fund = new Fund(opening, 0.02, 1e6, 0, null);
            String said = words(fund, Step.YEAR).sentence().replaceFirst(".* needs (\\S+) a year.*", "$1");
            double typed = NumberParser.forLocale(Locale.US).parseAmount(said).orElseThrow();

            assertThat(words(fund.withContribution(typed), Step.YEAR).sentence())
                    .as(said)
                    .contains("the fund can pay for the plan");
        }
    }

    @Test
    void quartersAreAddedUpToYears() {
        assertThat(shown(words(FUND, Step.QUARTER).byYear()))
                .containsExactly(
                        "2027 10,000,000 12,000,000 1,000,000", "2028 (2 quarters) 5,000,000 2,000,000 4,000,000");
    }

    @Test
    void theLargestChargeComesFirst() {
        assertThat(shown(words(FUND, Step.YEAR).chargesTable().orElseThrow()))
                .containsExactly("Roads 9 80% 2,000,000", "No department 3 20% 500,000");
    }

    private static List<String> shown(Table table) {
        return table.rows().stream()
                .map(row ->
                        String.join(" ", row.stream().map(cell -> cell.shown(0)).toList()))
                .toList();
    }

    private static FundWords words(Fund fund, Step step) {
        return new FundWords(
                new Wording(PaperExample.scenario().toBuilder()
                        .currency("$")
                        .step(step)
                        .start(YearMonth.of(2027, 1))
                        .build()),
                FundLedger.of(fund, step, List.of(1e6, 3.5e6, 0.0, 7.5e6, 1e6, 1e6)),
                List.of(new Charge("", 3, 0.2, 5e5), new Charge("Roads", 9, 0.8, 2e6)));
    }

    @Test
    void saysWhyMoneyIsLeftIdleAndWhatWouldLetTheRateFall() {
        FundLedger ledger = FundLedger.of(Fund.EMPTY, Step.YEAR, List.of(5e6, 1e6, 1e6, 1e6, 1e6, 1e6));

        assertThat(new FundWords(words(FUND, Step.YEAR).words(), ledger, List.of()).course())
                .isEqualTo(
                        "The spending in 2027 sets that rate, so the fund ends 2032 with $20m unspent. With an opening balance of $4m, $1m a year would do.");
    }
}
