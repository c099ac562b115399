package fleetplan.web.pages.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fleetplan.engine.scenario.Curve;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextbookTableTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Age\tCost\tResale\n0\t1,200\t\n1\t1,500\t8,000\n2\t\t6,000\n",
                "Age,Cost,Resale\r\n0,1200,\r\n1,1500,8000\r\n2,,6000",
                "Age, Cost, Resale\n0, 1,200, -\n1, 1,500, 8,000\n2, -, 6,000",
                "\nAge Cost Scrap\n0 $1,200 —\n1 $1,500 $8,000\n2 — $6,000\n\n",
                "Age, t (yr)\tOperating cost, c(t) ($)\tSalvage value, s(t) ($)\n0\t1200\t–\n1\t1500\t8000\n2\t–\t6000",
                "Age   Operating cost   Salvage value\n0   1200   -\n1   1500   8000\n2   -   6000",
                "t;c(t);s(t)\n0;1200;-\n1;1500;8000\n2;-;6000",
                "Age 0 1 2\nCost 1200 1500 -\nResale - 8000 6000"
            })
    void readsATableHoweverItIsTyped(String text) {
        assertThat(TextbookTable.read(text, Locale.US))
                .isEqualTo(Map.of(
                        Curve.COST, Arrays.asList(1200.0, 1500.0, null),
                        Curve.RESALE, Arrays.asList(null, 8000.0, 6000.0)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "' '|Paste or type the table",
                "0,5,9/1,6,8|Start with a row of headings",
                "Age,Cost/0,5|from 2 to 600 rows",
                "Age,Cost/1,5/2,6|Line 2, Age: \"1\" should be 0",
                "Age,Cost/0,5/2,6|Line 3, Age: \"2\" should be 1",
                "Age,Cost,Resale/0,5,9/1,,8/2,7,6|Line 3, Cost: the empty cell is not a number.",
                "Age,Cost,Resale/0,5,9/1,six,8|Line 3, Cost: \"six\" is not a number.",
                "Age,Cost,Worth/0,5,9/1,6,8|It is not clear what \"Worth\" holds.",
                "Age,Resale/0,9/1,8|Give either a Profit column",
                "Age,Cost,Profit/0,5,9/1,6,8|Give either a Profit column"
            })
    void refusesWhatItWouldHaveToGuess(String lines, String message) {
        assertThatThrownBy(() -> TextbookTable.read(lines.replace('/', '\n'), Locale.US))
                .hasMessageContaining(message);
    }
}
