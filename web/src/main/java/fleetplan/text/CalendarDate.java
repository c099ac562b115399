package fleetplan.text;

import java.time.YearMonth;

/**
 * As much of a date as an age depends on.
 *
 * @param firstMonth January where only the year was given
 */
public record CalendarDate(YearMonth firstMonth, boolean hasMonth) {
    public int year() {
        return firstMonth.getYear();
    }
}
