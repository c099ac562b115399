package fleetplan.files.register;

import fleetplan.engine.register.Ages;
import fleetplan.engine.scenario.Step;
import fleetplan.files.sheet.Row;
import fleetplan.text.CalendarDate;
import fleetplan.text.DateOrder;
import fleetplan.text.DateParser;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns years and dates into ages, and notices where the order of day and month would change one. */
final class DatedAges {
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

    int age(Row row, String cell) throws RowRefusal {
        CalendarDate date = parsed.computeIfAbsent(cell, parser::parse)
                .orElseThrow(() -> new RowRefusal(
                        cell.equals("0") ? LeftOut.Reason.IMPOSSIBLE_YEAR : LeftOut.Reason.UNREADABLE_YEAR, cell));
        if (date.year() < Ages.EARLIEST_YEAR || date.year() > Ages.latestYear(options.start())) {
            throw new RowRefusal(LeftOut.Reason.IMPOSSIBLE_YEAR, cell);
        }
        if (!cell.contains(Integer.toString(date.year()))) {
            notes.add("A year was not written in full", row, cell + " was read as " + date.year());
        }
        if (options.step() != Step.YEAR) {
            checkMonth(row, cell, date);
        }
        return age(date);
    }

    List<Question> questions() {
        return orderQuestion == null ? List.of() : List.of(orderQuestion);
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
