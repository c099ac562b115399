package fleetplan.web.views.emissions;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.text.NumberParser;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedTargetTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "half by 2035 | en | Half the CO2 by 2035",
                "Halve  by 2035. | en | Half the CO2 by 2035",
                "40% less by 2030 | en | 40% less CO2 by 2030",
                "cut emissions by 40 percent by 2030 | en | 40% less CO2 by 2030",
                "-40 % in 2030 | en | 40% less CO2 by 2030",
                "net zero by 2040 | en | Zero emissions by 2040",
                "1,200 tonnes a year by year 6 | en | 1,200 tonnes by year 6",
                "12,5 t CO2 by 2031 | de | 12.5 tonnes by 2031"
            })
    void readsWhatPeopleSay(String text, Locale locale, String name) {
        assertThat(TypedTarget.parse(text, NumberParser.forLocale(locale)).map(TypedTarget::name))
                .contains(name);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "half",
                "by 2035",
                "40 by 2030",
                "40% more by 2030",
                "cut to 40% by 2030",
                "-5 tonnes by 2030"
            })
    void guessesAtNothingElse(String text) {
        assertThat(TypedTarget.parse(text, NumberParser.forLocale(Locale.US))).isEmpty();
    }
}
