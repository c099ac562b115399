package fleetplan.engine.register;

import fleetplan.engine.scenario.Step;
import java.time.YearMonth;

/** Ages in whole steps at the start of a plan. */
public final class Ages {
    /** 1900 and before are what spreadsheets and databases write for "no date". */
    public static final int EARLIEST_YEAR = 1901;

    private Ages() {}

    /** Next year's model is already on sale; anything later is a fault. */
    public static int latestYear(YearMonth start) {
        return start.getYear() + 1;
    }

    /** The calendar years, quarters or months from one month to the start, and 0 for a month after it. */
    public static int since(YearMonth month, YearMonth start, Step step) {
        return Math.max(0, index(start, step) - index(month, step));
    }

    /** The steps that an age in months has completed. */
    public static int completed(double months, Step step) {
        return (int) Math.floor(months / step.months() + 1e-9);
    }

    private static int index(YearMonth month, Step step) {
        return month.getYear() * step.perYear() + (month.getMonthValue() - 1) / step.months();
    }
}
