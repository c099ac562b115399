package fleetplan.engine.internal.editing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassFigureTest {
    @ParameterizedTest
    @CsvSource({
        "PRICE, 30000, 0.1, 33000",
        "PRICE, 1001, 0.035, 1036.04",
        "PRICE, 0.042, 0.1, 0.0462",
        "LIFE, 10, 0.15, 12",
        "LIFE, 10, -0.04, 10",
        "USE, 12345, -0.5, 6173"
    })
    void raisesAFigureToWhatCouldHaveBeenTyped(ClassFigure figure, double from, double rate, double to) {
        assertThat(figure.raised(from, rate)).isEqualTo(to);
    }
}
