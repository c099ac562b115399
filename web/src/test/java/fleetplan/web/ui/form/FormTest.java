package fleetplan.web.ui.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormTest {
    @ParameterizedTest
    @ValueSource(strings = {"500; 1,200.5 ;650", "500, 1,200.5,  650", "500\t1,200.5\n\n650;"})
    void aListIsSplitWithoutBreakingItsNumbers(String typed) {
        assertThat(form(typed, Locale.US).numbers("field", 0)).containsExactly(500.0, 1200.5, 650.0);
    }

    @Test
    void commasSplitSmallNumbersUnlessTheyMayBeDecimalMarks() {
        assertThat(form("2,5 7", Locale.US).smallNumbers("field")).containsExactly(2.0, 5.0, 7.0);
        assertThat(form("2,5 7", Locale.GERMANY).smallNumbers("field")).containsExactly(2.5, 7.0);
        assertThat(form("2,5,7", Locale.GERMANY).smallNumbers("field")).containsExactly(2.0, 5.0, 7.0);
    }

    @Test
    void aPercentageMayHaveItsSign() {
        assertThat(form("3.5 %", Locale.US).percent("field")).isEqualTo(0.035);
    }

    /** A pattern that starts with optional spaces takes hours over this. */
    @Test
    void aMillionSpacesInsideAFieldAreRefused() {
        Form form = form("1" + " ".repeat(1_000_000) + "2", Locale.US);

        assertThat(form.numbers("field", 7)).containsExactly(7.0);
        assertThat(form.percent("field")).isZero();
        assertThat(form.isValid()).isFalse();
    }

    @Test
    void aQuotedTextIsCutBetweenCharacters() {
        Form form = form("x" + "🚚".repeat(40), Locale.US);
        form.number("field", 0);

        assertThat(form.faults().get(0).message()).isEqualTo("\"x" + "🚚".repeat(29) + "…\" is not a number.");
    }

    private static Form form(String typed, Locale locale) {
        return new Form(Map.of("field", typed), locale);
    }
}
