package fleetplan.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
    @ParameterizedTest
    @CsvSource({"0.03125, 3.125%", "0.07, 7%", "-0.015, −1.5%", "0, 0%", "10, 1000%"})
    void aRateKeepsItsDigitsAndGainsNone(double rate, String shown) {
        assertThat(Figures.rate(rate)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "711234567|711m", "2243275|2.2m", "20000000|20m", "20449999|20.4m", "-45049|−45,000", "55300|55,300",
                "9999|9,999", "12.34|12.3", "999499|999,000", "999500|1m", "99960000|100m", "999500000|1bn",
                "1234567890|1.23bn", "2.5e12|2,500bn"
            })
    void speaksAnAmountAsPeopleDo(double amount, String spoken) {
        assertThat(Figures.spoken(amount)).isEqualTo(spoken);
    }
}
