package fleetplan.files.register;

import fleetplan.engine.register.Ages;
import fleetplan.engine.scenario.Step;
import fleetplan.files.register.LeftOut.Reason;
import fleetplan.files.sheet.Row;
import fleetplan.text.CalendarDate;
import fleetplan.text.DateOrder;
import fleetplan.text.DateParser;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a column's years and dates into ages, and notices where the order of day and month would change one. */
final class DatedAges {
    private static final Pattern LEADING_YEAR = Pattern.compile("((?:19|20)\\d\\d)(?:[^\\d.,].*|\\.\\d{3,}|\\d{3,})");
    private static final int NEVER = 9999;

    private final ReadOptions options;
    private final Notes notes;
    private final DateParser parser;
    private final boolean orderIsKnown;
    private final Map<String, Optional<CalendarDate>> parsed = new HashMap<>();
    private @Nullable Question orderQuestion;

    DatedAges(List<String> cells, ReadOptions options, Notes notes) {
        Optional<DateOrder> order = Optional.ofNullable(options.dateOrder()).or(() -> DateParser.orderShownBy(cells));
        this.options = options;
        this.notes = notes;
        this.orderIsKnown = order.isPresent();
        this.parser = new DateParser(order.orElse(DateOrder.DAY_FIRST), Ages.latestYear(options.start()));
    }

    /** The year that leads a reference such as 2018-6001. */
    static Optional<CalendarDate> leadingYear(String cell) {
        Matcher reference = LEADING_YEAR.matcher(cell);
        return reference.matches()
                ? Optional.of(new CalendarDate(YearMonth.of(Integer.parseInt(reference.group(1)), 1), false))
                : Optional.empty();
    }

    UnitAge age(Row row, String cell) throws RowRefusal {
        CalendarDate date = parsed.computeIfAbsent(cell, parser::parse).orElse(null);
        if (date == null) {
            date = leadingYear(cell)
                    .orElseThrow(() -> new RowRefusal(
                            Labels.isNothing(cell) || cell.matches("[-0/.: ]+")
                                    ? Reason.NO_YEAR
                                    : Reason.UNREADABLE_YEAR,
                            cell));
            notes.add("A year was taken from the start of a longer text", row, cell + " was read as " + date.year());
        }
        if (standsForNone(date, cell)) {
            throw new RowRefusal(Reason.NO_YEAR, cell);
        }
        if (date.year() > Ages.latestYear(options.start())) {
            throw new RowRefusal(Reason.IMPOSSIBLE_YEAR, cell);
        }
        if (!cell.contains(Integer.toString(date.year()))) {
            notes.add("A year was not written in full", row, cell + " was read as " + date.year());
        }
        if (options.step() != Step.YEAR) {
            checkMonth(row, cell, date);
        }
        return new UnitAge(age(date), options.start().getYear() - date.year());
    }

    boolean canRead(String cell) {
        return parsed.computeIfAbsent(cell, parser::parse)
                .filter(date -> !standsForNone(date, cell) && date.year() <= Ages.latestYear(options.start()))
                .isPresent();
    }

    /** From the middle of the cell's month to the start; null where it gives no month. */
    @Nullable
    Double yearsSince(String cell) {
        return parsed.computeIfAbsent(cell, parser::parse)
                .filter(date -> date.hasMonth() && canRead(cell))
                .map(date -> Math.max(0, date.firstMonth().until(options.start(), ChronoUnit.MONTHS) - 0.5) / 12)
                .orElse(null);
    }

    List<Question> questions() {
        return orderQuestion == null ? List.of() : List.of(orderQuestion);
    }

    private boolean standsForNone(CalendarDate date, String cell) {
        return date.year() < Ages.EARLIEST_YEAR
                || date.year() == NEVER
                || (date.year() <= 1970 && parser.isEpoch(cell));
    }

    private void checkMonth(Row row, String cell, CalendarDate date) {
        if (!date.hasMonth()) {
            notes.add("A year without a month was counted from January", row, cell);
        } else if (!orderIsKnown && orderQuestion == null) {
            CalendarDate other = new DateParser(DateOrder.MONTH_FIRST, Ages.latestYear(options.start()))
                    .parse(cell)
                    .orElse(date);
            if (age(other) != age(date)) {
                orderQuestion = new Question(
                        Question.DATE_ORDER,
                        "Is " + cell + ", on line " + row.line() + ", in " + monthName(date) + " (day first) or in "
                                + monthName(other) + " (month first)?");
            }
        }
    }

    private int age(CalendarDate date) {
        return Ages.since(date.firstMonth(), options.start(), options.step());
    }

    private static String monthName(CalendarDate date) {
        return DateTimeFormatter.ofPattern("MMMM", Locale.ENGLISH).format(date.firstMonth());
    }
}
