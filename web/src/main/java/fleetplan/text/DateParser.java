package fleetplan.text;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads years and dates as registers hold them: {@code 2019}, {@code 28/02/2019}, {@code 01-Jan-96},
 * {@code Sept 3, 2021}, {@code 2020-01-01T08:00}, {@code Q3 2019}, or a spreadsheet's day number. It does not judge
 * whether the year is likely, so 1900 and 9999 are read as they stand.
 */
public final class DateParser {
    private static final int MAX_LENGTH = 60;
    private static final LocalDate SPREADSHEET_DAY_ZERO = LocalDate.of(1899, 12, 30);

    private static final YearMonth EPOCH = YearMonth.of(1970, 1);
    private static final Pattern EPOCH_AS_ONE_NUMBER = Pattern.compile("2556[89](?:[.,]\\d+)?|19700101|19691231");

    private static final Pattern YEAR = Pattern.compile("(\\d)[,.' ]?(\\d{3})(?:[.,]0+)?");
    private static final Pattern DAY_NUMBER = Pattern.compile("([1-9]\\d{4})(?:[.,]\\d+)?");
    private static final Pattern PACKED = Pattern.compile("((?:19|20|99)\\d\\d)(\\d\\d)(\\d\\d)?");
    private static final Pattern QUARTER = Pattern.compile("q([1-4])\\W?(\\d{4})|(\\d{4})\\W?q([1-4])");
    private static final Pattern TIME = Pattern.compile(
            "(?:t|,? )\\d\\d?:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)? ?(?:[ap]\\.?m\\.?)? ?(?:z|[a-z]{3,4})?(?:[-+]\\d\\d(?::?\\d\\d)?)?$");
    private static final Pattern SHAPE = Pattern.compile("[\\p{L}\\d'’][\\p{L}\\d'’ ,./-]*");
    private static final Pattern PART = Pattern.compile("\\d+|\\p{L}+");

    private final DateOrder order;
    private final int latestYear;

    /**
     * @param order decides where a date can be read in several ways; a date with one reading is read that way
     * @param latestYear a two-digit year is placed in the hundred years that end with this one
     */
    public DateParser(DateOrder order, int latestYear) {
        this.order = order;
        this.latestYear = latestYear;
    }

    /** Uses the order that the column shows, and failing that the one usual in the locale. */
    public static DateParser forColumn(List<String> cells, int latestYear, Locale fallback) {
        DateOrder usual = fallback.getCountry().equals("US") ? DateOrder.MONTH_FIRST : DateOrder.DAY_FIRST;
        return new DateParser(orderShownBy(cells).orElse(usual), latestYear);
    }

    /** The order that a column's dates prove, as 28/02/2019 does. Empty where they prove none, or disagree. */
    public static Optional<DateOrder> orderShownBy(List<String> cells) {
        DateParser any = new DateParser(DateOrder.DAY_FIRST, 2000);
        Set<DateOrder> shown = EnumSet.noneOf(DateOrder.class);
        for (String cell : new HashSet<>(cells)) {
            Parts parts = Parts.of(plain(cell));
            if (parts != null
                    && parts.month() == 0
                    && parts.numbers().size() == 3
                    && parts.numbers().get(0).length() <= 2) {
                List<DateOrder> possible = Stream.of(DateOrder.values())
                        .filter(each -> any.inOrder(parts.numbers(), each).isPresent())
                        .toList();
                // Nearly any short date can be read year first, so that counts only where nothing else can.
                if (!possible.isEmpty() && !possible.containsAll(List.of(DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST))) {
                    shown.add(possible.get(0));
                }
            }
        }
        if (shown.contains(DateOrder.YEAR_FIRST) && !shown.contains(DateOrder.MONTH_FIRST)) {
            return Optional.of(DateOrder.YEAR_FIRST)
                    .filter(yearFirst -> cells.stream().allMatch(any::fitsYearFirst));
        }
        return shown.size() == 1 ? shown.stream().findAny() : Optional.empty();
    }

    /** Empty where the text is neither a year nor a real date. */
    public Optional<CalendarDate> parse(String text) {
        String plain = plain(text);
        Matcher match = YEAR.matcher(plain);
        if (match.matches()) {
            return yearOnly(match.group(1) + match.group(2));
        }
        if (match.usePattern(DAY_NUMBER).matches()) {
            YearMonth month = YearMonth.from(SPREADSHEET_DAY_ZERO.plusDays(Integer.parseInt(match.group(1))));
            return Optional.of(new CalendarDate(month, true));
        }
        if (match.usePattern(PACKED).matches()) {
            return date(match.group(1), match.group(2), Objects.requireNonNullElse(match.group(3), "1"));
        }
        if (match.usePattern(QUARTER).matches()) {
            int quarter = Integer.parseInt(Objects.requireNonNullElse(match.group(1), match.group(4)));
            return date(Objects.requireNonNullElse(match.group(2), match.group(3)), "" + (3 * quarter - 2), "1");
        }
        Parts parts = Parts.of(plain);
        if (parts == null) {
            return Optional.empty();
        }
        return parts.month() == 0 ? fromNumbers(parts.numbers()) : withNamedMonth("" + parts.month(), parts.numbers());
    }

    /** Whether this is 1970-01-01 or the day before it, which is how a time of zero shows, and so means no date. */
    public boolean isEpoch(String text) {
        YearMonth month = parse(text).map(CalendarDate::firstMonth).orElse(null);
        boolean january = EPOCH.equals(month);
        if (!january && !EPOCH.minusMonths(1).equals(month)) {
            return false;
        }
        Parts parts = Parts.of(plain(text));
        if (parts == null) {
            return EPOCH_AS_ONE_NUMBER.matcher(plain(text)).matches();
        }
        List<Integer> numbers = parts.numbers().stream().map(Integer::parseInt).toList();
        return january ? Collections.frequency(numbers, 1) == (parts.month() == 0 ? 2 : 1) : numbers.contains(31);
    }

    private boolean fitsYearFirst(String cell) {
        Parts parts = Parts.of(plain(cell));
        return parts == null
                || parts.numbers().size() != 3
                || inOrder(parts.numbers(), DateOrder.YEAR_FIRST).isPresent();
    }

    private Optional<CalendarDate> fromNumbers(List<String> numbers) {
        return switch (numbers.size()) {
            case 1 -> yearOnly(numbers.get(0));
            case 2 -> fromPair(numbers.get(0), numbers.get(1));
            case 3 ->
                Stream.concat(Stream.of(order), Stream.of(DateOrder.values()))
                        .flatMap(each -> inOrder(numbers, each).stream())
                        .findFirst();
            default -> Optional.empty();
        };
    }

    /**
     * 2019-03, 03/2019, a financial year such as 2019/20, or a build and model year such as 2019/2019.
     * Two years count as the first.
     */
    private Optional<CalendarDate> fromPair(String first, String second) {
        if (first.length() != 4) {
            return second.length() == 4 ? date(second, first, "1") : Optional.empty();
        }
        boolean spansTwoYears = second.length() >= 2
                && (first.endsWith(second) || Integer.parseInt(second) % 100 == (Integer.parseInt(first) + 1) % 100);
        return date(first, second, "1").or(() -> spansTwoYears ? yearOnly(first) : Optional.empty());
    }

    private Optional<CalendarDate> withNamedMonth(String month, List<String> numbers) {
        if (numbers.size() == 1) {
            return date(numbers.get(0), month, "1");
        }
        if (numbers.size() != 2) {
            return Optional.empty();
        }
        Optional<CalendarDate> yearLast = date(numbers.get(1), month, numbers.get(0));
        Optional<CalendarDate> yearFirst = date(numbers.get(0), month, numbers.get(1));
        return order == DateOrder.YEAR_FIRST ? yearFirst.or(() -> yearLast) : yearLast.or(() -> yearFirst);
    }

    private Optional<CalendarDate> inOrder(List<String> numbers, DateOrder tried) {
        return switch (tried) {
            case DAY_FIRST -> date(numbers.get(2), numbers.get(1), numbers.get(0));
            case MONTH_FIRST -> date(numbers.get(2), numbers.get(0), numbers.get(1));
            case YEAR_FIRST -> date(numbers.get(0), numbers.get(1), numbers.get(2));
        };
    }

    private Optional<CalendarDate> yearOnly(String digits) {
        if (digits.length() != 2 && digits.length() != 4) {
            return Optional.empty();
        }
        int written = Integer.parseInt(digits);
        int year = digits.length() == 4 ? written : latestYear - Math.floorMod(latestYear - written, 100);
        return Optional.of(new CalendarDate(YearMonth.of(year, 1), false));
    }

    private Optional<CalendarDate> date(String year, String month, String day) {
        int monthOfYear = Integer.parseInt(month);
        if (month.length() > 2 || day.length() > 2 || monthOfYear < 1 || monthOfYear > 12) {
            return Optional.empty();
        }
        return yearOnly(year)
                .map(found -> YearMonth.of(found.year(), monthOfYear))
                .filter(found -> found.isValidDay(Integer.parseInt(day)))
                .map(found -> new CalendarDate(found, true));
    }

    private static String plain(String text) {
        String lower = text.length() > MAX_LENGTH ? "" : Spacing.tidy(text).toLowerCase(Locale.ROOT);
        return lower.indexOf(':') < 0 ? lower : TIME.matcher(lower).replaceFirst("");
    }

    /** @param month the month that was named, or 0 */
    private record Parts(int month, List<String> numbers) {
        /** Null where the text holds something that no date does. */
        static @Nullable Parts of(String plain) {
            if (!SHAPE.matcher(plain).matches()) {
                return null;
            }
            int month = 0;
            List<String> numbers = new ArrayList<>();
            for (Matcher parts = PART.matcher(plain); parts.find(); ) {
                String part = parts.group();
                if (Character.isDigit(part.charAt(0)) && part.length() <= 4) {
                    numbers.add(part);
                } else if (month == 0 && DateWords.month(part) > 0) {
                    month = DateWords.month(part);
                } else if (!DateWords.isFiller(part)) {
                    return null;
                }
            }
            return new Parts(month, numbers);
        }
    }
}
