package fleetplan.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DateParserTest {
    private static final DateParser DAY_FIRST = new DateParser(DateOrder.DAY_FIRST, 2028);
    private static final DateParser MONTH_FIRST = new DateParser(DateOrder.MONTH_FIRST, 2028);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            28/02/2019                   | 2019-02
            2/28/2019                    | 2019-02
            28.02.19                     | 2019-02
            5/21/2013 0:00               | 2013-05
            5/21/2013 11:30:00 PM        | 2013-05
            01-Jan-96                    | 1996-01
            01JAN2019                    | 2019-01
            Sept 3, 2021                 | 2021-09
            Friday, 3rd September 2021   | 2021-09
            3. März 2020                 | 2020-03
            3 de marzo de 2020           | 2020-03
            3 березня 2020 р.            | 2020-03
            2020-04-01                   | 2020-04
            2020/4/1                     | 2020-04
            2020-04-01T08:00:00.000+02:00| 2020-04
            2020年4月1日                 | 2020-04
            20200401                     | 2020-04
            2020-04                      | 2020-04
            04/2020                      | 2020-04
            Mar-19                       | 2019-03
            Q3 2019                      | 2019-07
            43524                        | 2019-02
            """)
    void readsADateWithOneReadingInEitherOrder(String text, YearMonth month) {
        assertThat(DAY_FIRST.parse(text)).hasValue(new CalendarDate(month, true));
        assertThat(MONTH_FIRST.parse(text)).hasValue(new CalendarDate(month, true));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "2019|2019",
                "2019.0|2019",
                "2,019|2019",
                "FY19|2019",
                "'19|2019",
                "2019/20|2019",
                "2019-2020|2019",
                "00|2000",
                "28|2028",
                "29|1929",
                "9999|9999"
            })
    void readsAYear(String text, int year) {
        assertThat(DAY_FIRST.parse(text)).hasValue(new CalendarDate(YearMonth.of(year, 1), false));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "0",
                "7",
                "219",
                "Null",
                "-2019",
                "31/02/2019",
                "13/13/2019",
                "2019-25",
                "May",
                "1/2",
                "about 2019",
                "$2019"
            })
    void refusesTheRest(String text) {
        assertThat(DAY_FIRST.parse(text)).isEmpty();
    }

    @Test
    void takesTheOrderFromTheColumnBeforeTheLocale() {
        assertThat(DateParser.orderShownBy(List.of("03/04/2019", "2020-01-30", "1 May 2019")))
                .isEmpty();
        assertThat(DateParser.orderShownBy(List.of("28/02/2019", "02/28/2019"))).isEmpty();
        assertThat(DateParser.orderShownBy(List.of("03/04/19", "02/28/19"))).hasValue(DateOrder.MONTH_FIRST);
        assertThat(DateParser.orderShownBy(List.of("19-04-03", "98-02-28"))).hasValue(DateOrder.YEAR_FIRST);
        assertThat(DateParser.forColumn(List.of("03/04/2019", "28/02/2019"), 2028, Locale.US)
                        .parse("03/04/2019"))
                .hasValue(new CalendarDate(YearMonth.of(2019, 4), true));
        assertThat(DateParser.forColumn(List.of("03/04/2019"), 2028, Locale.US).parse("03/04/2019"))
                .hasValue(new CalendarDate(YearMonth.of(2019, 3), true));
    }

    @Test
    void readsBackRandomDatesInManyPatterns() {
        Random random = new Random(1);
        for (int i = 0; i < 1_000; i++) {
            LocalDate date = LocalDate.of(1930, 1, 1).plusDays(random.nextInt(36_000));
            for (String pattern :
                    List.of("d/M/uuuu", "dd.MM.uu", "dd-MMM-uu", "MMMM d, uuuu", "uuuuMMdd", "LLLL uuuu")) {
                for (Locale locale : List.of(Locale.UK, Locale.GERMANY, Locale.FRANCE, Locale.forLanguageTag("uk"))) {
                    String text = DateTimeFormatter.ofPattern(pattern, locale).format(date);
                    assertThat(DAY_FIRST.parse(text)).as(text).hasValue(new CalendarDate(YearMonth.from(date), true));
                }
            }
        }
    }

    @Test
    void readsOrRefusesAnyText() {
        Random random = new Random(2);
        List<String> pieces =
                List.of("0", "1", "2", "9", "12", "31", "2019", "/", "-", ".", " ", ":", "T", "Q", "May", "٣", "'");
        for (int i = 0; i < 50_000; i++) {
            String text = random.ints(random.nextInt(9), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            assertThat(DAY_FIRST.parse(text).isPresent())
                    .as(text)
                    .isEqualTo(MONTH_FIRST.parse(text).isPresent());
        }
    }
}
