package fleetplan.web.ui.form;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.fixtures.Seeded;
import fleetplan.tables.Cell;
import fleetplan.text.FieldWords;
import fleetplan.text.Figures;
import fleetplan.text.NumberStyle;
import fleetplan.text.Wording;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A figure on a page reads back as the same number when its reader types or pastes it. */
class RoundTripTest {
    /** A locale for each style that any locale has. */
    private static final Collection<Locale> READERS = Stream.of(Locale.getAvailableLocales())
            .collect(Collectors.toMap(NumberStyle::of, locale -> locale, (first, later) -> first))
            .values();

    private static final List<Wording> CURRENCIES = Stream.of("", "$", "€", "R$", "kr", "Kč", "MXN", "KRW")
            .map(currency -> new Wording(
                    PaperExample.scenario().toBuilder().currency(currency).build()))
            .toList();

    @Test
    void eachReaderGetsTheirOwnMarks() {
        assertThat(Stream.of("en-US", "de-DE", "fr-FR", "de-CH", "ar-EG")
                        .map(tag ->
                                NumberStyle.of(Locale.forLanguageTag(tag)).during(() -> Figures.fixed(-45_000.5, 1))))
                .containsExactly("−45,000.5", "−45.000,5", "−45\u00a0000,5", "−45’000.5", "−45,000.5");
        assertThat(NumberStyle.current()).isEqualTo(NumberStyle.PLAIN);
    }

    @Seeded(count = 300)
    void everyFormatReadsBackInEveryStyle(int seed) {
        Random random = new Random(seed);
        // Four to six digits and three decimals are where a mark can be misread, so these sizes come up often.
        double value = BigDecimal.valueOf(
                        random.nextLong() % (long) Math.pow(10, 1 + random.nextInt(9)), random.nextInt(5))
                .doubleValue();
        for (Locale reader : READERS) {
            Runnable leave = NumberStyle.of(reader).enter();
            try {
                assertAmountsReadBack(value, reader);
                assertRatesReadBack(value, reader);
            } finally {
                leave.run();
            }
        }
    }

    private static void assertAmountsReadBack(double value, Locale reader) {
        int decimals = Figures.decimalsFor(DoubleStream.of(value));
        assertAmount(Figures.amount(value), rounded(value, decimals), reader);
        assertAmount(Cell.amount(value).shown(decimals), rounded(value, decimals), reader);
        assertAmount(Cell.decimal(value).shown(0), rounded(value, 1), reader);
        assertAmount(FieldWords.number(value), value, reader);
        assertAmount(Form.textOf(value), value, reader);
        CURRENCIES.forEach(words -> assertAmount(words.money(value), rounded(value, decimals), reader));
        assertRead(Figures.count((int) value), (int) value, reader, form -> form.whole("field", -1));
    }

    private static void assertRatesReadBack(double percent, Locale reader) {
        double rate = BigDecimal.valueOf(percent).movePointLeft(2).doubleValue();
        for (String shown : List.of(Figures.rate(rate), FieldWords.percent(rate), Form.percentOf(rate))) {
            assertRead(shown, rate, reader, form -> form.percent("field"));
        }
        double whole = Math.rint(percent) / 100;
        assertRead(Figures.percent(whole), whole + 0.0, reader, form -> form.percent("field"));
    }

    private static void assertAmount(String shown, double expected, Locale reader) {
        assertRead(shown, expected, reader, form -> form.amount("field", Double.NaN));
        assertRead(
                shown, expected, reader, form -> form.column(List.of("field")).get(0));
        assertRead(
                shown + ", " + shown,
                expected,
                reader,
                form -> form.amounts("field", Double.NaN).get(1));
    }

    private static void assertRead(String shown, double expected, Locale reader, ToDoubleFunction<Form> read) {
        Form form = new Form(Map.of("field", shown), reader);
        assertThat(read.applyAsDouble(form)).as("%s in %s", shown, reader).isEqualTo(expected);
        assertThat(form.faults()).isEmpty();
    }

    private static double rounded(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .doubleValue();
    }
}
