package fleetplan.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberParserTest {
    private static final NumberParser ENGLISH = NumberParser.forLocale(Locale.US);
    private static final NumberParser GERMAN = NumberParser.forLocale(Locale.GERMANY);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1,234.5      | 1234.5
            1.234,5      | 1234.5
            1 234,5      | 1234.5
            1 234,567    | 1234.567
            1'234.5      | 1234.5
            1’234        | 1234
            1,234,567    | 1234567
            1.234.567    | 1234567
            12,34,567.5  | 1234567.5
            $1,200.00    | 1200
            -$5          | -5
            $-5          | -5
            (300)        | -300
            ($ 300.50)   | -300.5
            300-         | -300
            −7,5         | -7.5
            +7           | 7
            12.450,- €   | 12450
            Fr. 12'450.– | 12450
            EUR 5        | 5
            5 EUR        | 5
            R$ 5,50      | 5.5
            100 zł       | 100
            0.125        | 0.125
            0,125        | 0.125
            1234.567     | 1234.567
            .5           | 0.5
            5.           | 5
            007          | 7
            1.234E7      | 12340000
            1,5e-3       | 0.0015
            1.23E+05     | 123000
            １２．５     | 12.5
            """)
    void readsWhatHasOneReadingInAnyLocale(String text, double expected) {
        assertThat(ENGLISH.parse(text)).hasValue(expected);
        assertThat(GERMAN.parse(text)).hasValue(expected);
        assertThat(ENGLISH.isAmbiguous(text)).isFalse();
    }

    @Test
    void readsNoBreakSpaces() {
        assertThat(ENGLISH.parse("\u00a01\u202f234\u00a0567,5\u00a0€ ")).hasValue(1234567.5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                " ",
                "-",
                "$",
                ".",
                "abc",
                "NaN",
                "Infinity",
                "1e999",
                "0x10",
                "5d",
                "12k",
                "5%",
                "1,2,3",
                "1.2.3",
                "12 34",
                "1,23.4",
                "1.234,567.8",
                "--5",
                "(5",
                "(-5)",
                "1-2",
                "1/2",
                "28.02.2019",
                "5 vans",
                "$5€"
            })
    void refusesTheRest(String text) {
        assertThat(ENGLISH.parse(text)).isEmpty();
        assertThat(ENGLISH.isAmbiguous(text)).isFalse();
    }

    @Test
    void settlesALoneMarkBeforeThreeDigitsByLocale() {
        assertThat(ENGLISH.parse("$1,234")).hasValue(1234);
        assertThat(ENGLISH.parse("1.234")).hasValue(1.234);
        assertThat(GERMAN.parse("1,234")).hasValue(1.234);
        assertThat(GERMAN.parse("1.234")).hasValue(1234);
        assertThat(List.of("1,234", "-1.234", "$999,000")).allMatch(ENGLISH::isAmbiguous);
    }

    @Test
    void letsTheColumnOverruleTheLocale() {
        assertThat(NumberParser.forColumn(List.of("1.234", "n/a", "7,5"), Locale.US)
                        .parse("1.234"))
                .hasValue(1234);
        assertThat(NumberParser.forColumn(List.of("1,234,567"), Locale.GERMANY).parse("1,234"))
                .hasValue(1234);
        assertThat(NumberParser.forColumn(List.of("1.234", "12"), Locale.GERMANY)
                        .parse("1.234"))
                .hasValue(1234);
    }

    @Test
    void readsBackWhatLocalesAndJavaPrint() {
        Random random = new Random(1);
        for (int i = 0; i < 2_000; i++) {
            double cents = Math.round(random.nextGaussian() * Math.pow(10, random.nextInt(12))) / 100.0;
            for (String tag : List.of("en-US", "de-DE", "fr-FR", "de-CH", "sv-SE", "pt-BR", "en-IN", "uk-UA")) {
                Locale locale = Locale.forLanguageTag(tag);
                String money = NumberFormat.getCurrencyInstance(locale).format(cents);
                assertThat(NumberParser.forLocale(locale).parse(money))
                        .as(money)
                        .hasValue(cents);
            }
            double any = random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20);
            assertThat(ENGLISH.parse(Double.toString(any))).hasValue(any);
            double thousandths = random.nextInt(1_000_000) / 1000.0;
            assertThat(GERMAN.parse(NumberParser.unambiguous(thousandths))).hasValue(thousandths);
        }
    }

    @Test
    void readsOrRefusesAnyText() {
        Random random = new Random(2);
        String alphabet = "00112345789..,, '-+()eE$€r−\u00a0";
        for (int i = 0; i < 50_000; i++) {
            StringBuilder built = new StringBuilder();
            random.ints(random.nextInt(10), 0, alphabet.length()).forEach(at -> built.append(alphabet.charAt(at)));
            String text = built.toString();
            boolean agreed = ENGLISH.parse(text).equals(GERMAN.parse(text));
            assertThat(agreed).as(text).isNotEqualTo(ENGLISH.isAmbiguous(text));
        }
    }

    @Test
    void inAFileThousandsAndMillionsCountOnlyBesideACurrency() {
        assertThat(Stream.of("45 k€", "45 T€", "$45k", "0,045 M€", "45 kEUR", "45000 kr", "45000 MX$", "45000 MNT"))
                .allSatisfy(text -> assertThat(ENGLISH.parse(text)).hasValue(45_000));
        assertThat(Stream.of("48m", "12 m", "4K"))
                .allSatisfy(text -> assertThat(ENGLISH.parse(text)).isEmpty());
        assertThat(Stream.of("5 km", "5 mi", "5 mile", "6 mo", "6 months", "3t", "1e3k"))
                .allSatisfy(text -> assertThat(ENGLISH.parseAmount(text)).isEmpty());
    }
}
