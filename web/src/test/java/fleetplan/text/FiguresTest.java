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
}
