package fleetplan.web.ui.form;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.text.NumberStyle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            45k        | 45000
            1.2m       | 1200000
            1,2 M      | 1200000
            $1.1m      | 1100000
            (2.5K)     | -2500
            1,2 Mio. € | 1200000
            3bn EUR    | 3000000000
            """)
    void anAmountMayBeAbbreviatedAndItsReadingIsShown(String typed, long amount) {
        for (Locale locale : List.of(Locale.US, Locale.GERMANY)) {
            Form form = form(typed, locale);
            assertThat(form.amount("field", 0)).isEqualTo((double) amount);
            assertThat(form.readings()).containsEntry("field", typed + " is read as " + amount + ".");
        }
    }

    @Test
    void aLifeOf48mIsNotMillions() {
        Form form = form("48m", Locale.US);

        assertThat(form.number("field", 1)).isEqualTo(1);
        assertThat(form.isValid()).isFalse();
    }

    @Test
    void anAmountThatMayBeAThousandTimesLargerIsAskedAbout() {
        Form english = form("900.000", Locale.US);
        english.amount("field", 0);
        Form german = form("500; 12,345", Locale.GERMANY);
        NumberStyle.of(Locale.GERMANY).during(() -> german.amounts("field", 0));

        assertThat(english.faults().get(0).message()).startsWith("900.000 could be 900 or 900,000.");
        assertThat(german.faults().get(0).message()).startsWith("12,345 could be 12,3450 or 12.345.");
        assertThat(form("900.000", Locale.GERMANY).amount("field", 0)).isEqualTo(900_000);
        assertThat(form("0.5; 1.125", Locale.US).amounts("field", 0)).containsExactly(0.5, 1.125);
    }

    @Test
    void theEnginesFiguresFollowTheReaderButQuotedNamesDoNot() {
        assertThat(NumberStyle.of(Locale.GERMANY)
                        .restyleMessage("\"Lift 2,500\" has 1,200,000, at 4.1; the limit is 1,000."))
                .isEqualTo("\"Lift 2,500\" has 1.200.000, at 4.1; the limit is 1.000.");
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
