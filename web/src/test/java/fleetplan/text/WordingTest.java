package fleetplan.text;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.compare.Measure;
import fleetplan.engine.examples.DepotExample;
import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import java.time.YearMonth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
    private final Scenario paper = PaperExample.scenario();

    @ParameterizedTest
    @CsvSource({
        "YEAR,,Year 4",
        "YEAR,2027-01,2030",
        "YEAR,2096-07,2099/00",
        "QUARTER,2027-04,Q1 2028",
        "QUARTER,2027-02,Nov 2027",
        "MONTH,2027-11,Feb 2028"
    })
    void labelsTheFourthPeriod(Step step, YearMonth start, String label) {
        assertThat(new Wording(paper.toBuilder().step(step).start(start).build()).period(4))
                .isEqualTo(label);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|1234567.5|1,234,568",
                "$|-1200|−$1,200",
                "EUR|12.34|12.3\u00a0EUR",
                "''|0.0456|0.046",
                "''|-1e-12|0",
                "''|999|999"
            })
    void roundsMoneyForReading(String currency, double amount, String shown) {
        assertThat(new Wording(paper.toBuilder().currency(currency).build()).money(amount))
                .isEqualTo(shown);
    }

    @Test
    void aFleetThatEarnsNothingReadsAsCost() {
        Wording depot = new Wording(DepotExample.scenario(YearMonth.of(2027, 1)));
        assertThat(depot.measure(Measure.TOTAL_PROFIT, 3)).isEqualTo("Total cost");
        assertThat(depot.shown(Measure.TOTAL_PROFIT, -5)).isEqualTo(5);
        assertThat(depot.shown(Measure.TOTAL_INVESTMENT, 5)).isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"2440000|2.44m", "20000000|20m", "1250000000|1.25bn", "2444000|2,444,000", "350000|350,000"})
    void speaksASetAmountOnlyWhereNoDigitIsLost(double amount, String shown) {
        assertThat(new Wording(paper).round(amount)).isEqualTo(shown);
    }
}
